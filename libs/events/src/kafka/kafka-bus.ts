import { kafkaKeyring, type Settings } from '@podstead/config';
import type { Logger } from '@podstead/logging';
import { isOnTopic, type Topic } from '@podstead/service-contracts';
import { setTimeout as sleep } from 'node:timers/promises';
import type { AnyEvent, ConsumerLag, EventBus, Subscription } from '../bus/bus.js';
import { Channel, TOPICS } from './channel.js';
import { Envelopes } from './envelope.js';
import { KafkaConsumer } from './kafka-consumer.js';

/** Whatever was not committed by then is simply delivered again. */
const STOP_TIMEOUT_MS = 3000;

/** Nothing here waits for Kafka at start-up: a service works without it, and its outbox fills meanwhile. */
export class KafkaBus implements EventBus {
  private readonly channels: Readonly<Record<Topic, Channel>>;
  private readonly envelopes: Envelopes;
  private readonly subscriptions: Subscription[] = [];
  private readonly stopping = new AbortController();
  private consumers: Promise<void>[] = [];

  constructor(
    settings: Settings,
    private readonly logger: Logger,
  ) {
    this.channels = {
      audit: new Channel('audit', settings, logger),
      resource: new Channel('resource', settings, logger),
    };
    const { passwords, activeId = '' } = kafkaKeyring(settings);
    this.envelopes = new Envelopes(passwords, activeId);
  }

  subscribe(subscription: Subscription): void {
    this.subscriptions.push(subscription);
  }

  start(): Promise<void> {
    this.consumers = this.subscriptions.map((subscription) => {
      const { service, topic } = subscription;
      const consumer = new KafkaConsumer(
        subscription,
        this.channels[topic],
        this.envelopes,
        this.logger.child({ service, topic }),
      );
      return consumer.runUntil(this.stopping.signal);
    });
    return Promise.resolve();
  }

  async publish(events: readonly AnyEvent[]): Promise<void> {
    for (const topic of TOPICS) {
      const channel = this.channels[topic];
      const messages = events
        .filter((event) => isOnTopic(event, topic))
        .map((event) => this.envelopes.seal(topic, event));
      if (messages.length > 0) await channel.send(channel.name, messages);
    }
  }

  lags(): Promise<ConsumerLag[]> {
    return Promise.all(
      this.subscriptions.map(async ({ service, topic }) => {
        const partitions = await this.channels[topic].unread(service, this.channels[topic].name);
        return { service, topic, events: partitions.reduce((sum, { count }) => sum + count, 0) };
      }),
    );
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    const closed = Promise.all(this.consumers).then(() =>
      Promise.all(TOPICS.map((topic) => this.channels[topic].close())),
    );
    await Promise.race([closed, sleep(STOP_TIMEOUT_MS, undefined, { ref: false })]);
  }
}
