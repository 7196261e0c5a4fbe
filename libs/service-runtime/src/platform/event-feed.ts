import type { DeadLetters, EventBus, EventHandler, EventSource, Relay } from '@podstead/events';
import type { ServiceName, Topic } from '@podstead/service-contracts';

/** A service's end of the event bus. Call both methods while the service starts. */
export class EventFeed {
  constructor(
    private readonly service: ServiceName,
    private readonly bus: EventBus,
    private readonly deadLetters: DeadLetters,
    /** Publishes from a store that is not the service's outbox, until shutdown. */
    readonly relay: (source: EventSource) => Relay,
  ) {}

  /** Once for each topic. */
  follow(topic: Topic, handle: EventHandler): void {
    this.bus.subscribe({ service: this.service, topic, handle, deadLetters: this.deadLetters });
  }
}
