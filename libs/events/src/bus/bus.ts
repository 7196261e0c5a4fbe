import type { PlatformEvent, ServiceName, Topic } from '@podstead/service-contracts';
import type { DeadLetters } from './dead-letters.js';

export type AnyEvent = PlatformEvent<unknown>;

/** Gets events in order, possibly more than once, and possibly of several tenants together. It must be quick. */
export type EventHandler = (events: readonly AnyEvent[]) => Promise<void>;

/** Each event on the topic goes to one replica of the service. */
export interface Subscription {
  readonly service: ServiceName;
  readonly topic: Topic;
  readonly handle: EventHandler;
  readonly deadLetters: DeadLetters;
}

export interface ConsumerLag {
  readonly service: ServiceName;
  readonly topic: Topic;
  readonly events: number;
}

export interface EventBus {
  /** Before `start`. */
  subscribe(subscription: Subscription): void;
  start(): Promise<void>;
  /** Once this resolves, the events can no longer be lost. */
  publish(events: readonly AnyEvent[]): Promise<void>;
  /** Events that were published and wait for a consumer of this process. */
  lags(): Promise<ConsumerLag[]>;
  stop(): Promise<void>;
}
