import type { Logger } from '@podstead/logging';
import { isOnTopic } from '@podstead/service-contracts';
import type { AnyEvent, ConsumerLag, EventBus, Subscription } from '../bus/bus.js';
import { deliver } from '../bus/deliver.js';

const REPLAY_EVERY_MS = 5 * 60_000;

/** The bus of a process that holds every service: an event leaves its outbox once each consumer has handled it. */
export class LocalBus implements EventBus {
  private readonly subscriptions: Subscription[] = [];
  private replays: Promise<unknown> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly logger: Logger) {}

  subscribe(subscription: Subscription): void {
    this.subscriptions.push(subscription);
  }

  start(): Promise<void> {
    this.replayDeadLetters();
    this.timer = setInterval(() => this.replayDeadLetters(), REPLAY_EVERY_MS);
    return Promise.resolve();
  }

  async publish(events: readonly AnyEvent[]): Promise<void> {
    const deliveries = this.subscriptions.map(({ service, topic, handle, deadLetters }) =>
      deliver(
        events.filter((event) => isOnTopic(event, topic)),
        handle,
        async (event, err) => {
          this.logger.error({ err, service, event: event.id }, 'An event could not be handled, and was set aside.');
          await deadLetters.add(topic, event);
        },
      ),
    );
    // Let all finish before reporting a failure, or a retry could overtake a delivery that is still running.
    await Promise.allSettled(deliveries);
    await Promise.all(deliveries);
  }

  /** There is none: what waits is still in an outbox. */
  lags(): Promise<ConsumerLag[]> {
    return Promise.resolve([]);
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    await this.replays;
  }

  private replayDeadLetters(): void {
    this.replays = this.replays.then(() =>
      Promise.allSettled(this.subscriptions.map(({ topic, handle, deadLetters }) => deadLetters.replay(topic, handle))),
    );
  }
}
