import type { Logger } from '@podstead/logging';
import { errorMessage } from '@podstead/problems';
import type { EachBatchPayload, KafkaMessage } from 'kafkajs';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { AnyEvent, Subscription } from '../bus/bus.js';
import { deliver } from '../bus/deliver.js';
import { FOR_SERVICE_HEADER, type Channel } from './channel.js';
import type { Envelopes } from './envelope.js';

const RETRY_MS = 1000;

/** Feeds one subscription from its consumer group, through any outage of Kafka or of the service's database. */
export class KafkaConsumer {
  constructor(
    private readonly subscription: Subscription,
    private readonly channel: Channel,
    private readonly envelopes: Envelopes,
    private readonly logger: Logger,
  ) {}

  async runUntil(stopping: AbortSignal): Promise<void> {
    const stopped = once(stopping, 'abort');
    let isFailing = false;
    while (!stopping.aborted) {
      const consumer = this.channel.consumer(this.subscription.service);
      consumer.on(consumer.events.GROUP_JOIN, () => (isFailing = false));
      const crashed = new Promise((_resolve, reject) =>
        consumer.on(consumer.events.CRASH, ({ payload }) => reject(payload.error)),
      );
      const consume = async (): Promise<void> => {
        await this.channel.ready();
        await consumer.connect();
        await consumer.subscribe({ topic: this.channel.name, fromBeginning: true });
        await consumer.run({ eachBatch: (payload) => this.handle(payload), partitionsConsumedConcurrently: 4 });
      };
      try {
        await Promise.race([consume().then(() => crashed), crashed, stopped]);
      } catch (error) {
        if (!isFailing) this.logger.warn({ err: errorMessage(error) }, 'Events cannot be consumed. Trying again.');
        isFailing = true;
        await Promise.race([sleep(RETRY_MS), stopped]);
      }
      await consumer.disconnect().catch(() => undefined);
    }
  }

  private async handle({ batch }: EachBatchPayload): Promise<void> {
    const { service, topic, handle } = this.subscription;
    const sources = new Map<AnyEvent, KafkaMessage>();
    const events: AnyEvent[] = [];
    for (const message of batch.messages) {
      if ((message.headers?.[FOR_SERVICE_HEADER]?.toString() ?? service) !== service) continue;
      try {
        const event = this.envelopes.open(topic, message.value ?? Buffer.alloc(0));
        events.push(event);
        sources.set(event, message);
      } catch (error) {
        await this.setAside(message, error);
      }
    }
    await deliver(events, handle, (event, error) => this.setAside(sources.get(event), error));
  }

  /** The message stays sealed, and the reason goes to the log only, since it may quote the event. */
  private async setAside(message: KafkaMessage | undefined, err: unknown): Promise<void> {
    const { key = null, value = null, offset } = message ?? {};
    this.logger.error({ err, offset }, 'An event could not be handled, and went to the dead-letter topic.');
    const headers = { [FOR_SERVICE_HEADER]: this.subscription.service };
    await this.channel.send(this.channel.deadLetterName, [{ key, value, headers }]);
  }
}
