import { isDatabaseUnavailable } from '@podstead/database';
import type { Logger } from '@podstead/logging';
import { isProblem } from '@podstead/problems';
import { isOnTopic } from '@podstead/service-contracts';
import type { AnyEvent, EventBus, EventHandler, Subscription } from './bus.js';

const REPLAY_EVERY_MS = 5 * 60_000;

/**
 * Hands over a batch, and narrows a failure down to the events that cause it, which go to `giveUp`.
 * An outage is nobody's fault: it is thrown, so that the whole batch comes again.
 */
export async function deliver(
  events: readonly AnyEvent[],
  handle: EventHandler,
  giveUp: (event: AnyEvent, error: unknown) => Promise<void>,
): Promise<void> {
  const [first, second] = events;
  if (!first) return;
  try {
    await handle(events);
  } catch (error) {
    if (isDatabaseUnavailable(error) || isProblem(error, 'unavailable')) throw error;
    if (!second) return giveUp(first, error);
    const half = Math.ceil(events.length / 2);
    await deliver(events.slice(0, half), handle, giveUp);
    await deliver(events.slice(half), handle, giveUp);
  }
}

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
