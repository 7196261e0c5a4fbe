import { Injectable } from '@nestjs/common';
import { DeadLetters } from '@podstead/events';
import type { Caller, ErasureStep, NotificationApi } from '@podstead/service-contracts';
import { ListenerStore } from './listeners/listener.store.js';
import { SubscriptionStore } from './subscriptions/subscription.store.js';
import { DeliveryStore } from './webhooks/delivery.store.js';

@Injectable()
export class NotificationCalls implements NotificationApi {
  constructor(
    private readonly listeners: ListenerStore,
    private readonly subscriptions: SubscriptionStore,
    private readonly deliveries: DeliveryStore,
    private readonly deadLetters: DeadLetters,
  ) {}

  /** What the person subscribed to, what others subscribed to in their pods, and every message that names either. */
  async erase({ tenant: { id } }: Caller, step: ErasureStep): Promise<{ done: boolean }> {
    await this.listeners.erase(id, step);
    const erased = (await this.subscriptions.erase(id, step)) + (await this.deliveries.erase(id, step));
    await this.deadLetters.forget(id, step.webId);
    return { done: erased === 0 };
  }
}
