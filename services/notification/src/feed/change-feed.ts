import { Injectable } from '@nestjs/common';
import type { AnyEvent } from '@podstead/events';
import type { TenantId } from '@podstead/identifiers';
import { EventFeed } from '@podstead/service-runtime';
import { channelDeliveries } from '../channels/channel-deliveries.js';
import { essDeliveries, occurrencesOf } from '../delivery-api/occurrences.js';
import { ListenerStore } from '../listeners/listener.store.js';
import { changesOf, type Change } from '../model/change.js';
import { groupBy } from '../model/group-by.js';
import { isInForce } from '../model/subscription.js';
import { SubscriptionStore } from '../subscriptions/subscription.store.js';
import { Dispatcher } from '../webhooks/dispatcher.js';

/** Turns events into queued messages. While nobody subscribes, a batch costs two index lookups. */
@Injectable()
export class ChangeFeed {
  constructor(
    feed: EventFeed,
    private readonly listeners: ListenerStore,
    private readonly subscriptions: SubscriptionStore,
    private readonly dispatcher: Dispatcher,
  ) {
    feed.follow('resource', (events) => this.handle(events));
  }

  private async handle(batch: readonly AnyEvent[]): Promise<void> {
    for (const [tenant, events] of groupBy(batch, (event) => event.tenant)) {
      const changes = events.flatMap(changesOf);
      await this.listeners.announce(tenant, changes);
      await this.queueWebhooks(tenant, events, changes);
    }
  }

  private async queueWebhooks(tenant: TenantId, events: AnyEvent[], changes: Change[]): Promise<void> {
    const occurrences = events.flatMap(occurrencesOf);
    const webhooks = await this.subscriptions.webhooksFor(tenant, {
      topics: new Set(occurrences.flatMap(({ within }) => within)),
      holders: new Set(occurrences.flatMap(({ audience }) => audience ?? [])),
    });
    const deliveries = webhooks.flatMap((webhook) => {
      const isDue = ({ at }: { at: string }): boolean => isInForce(webhook, new Date(at));
      return webhook.kind === 'webhook'
        ? channelDeliveries(webhook, changes.filter(isDue))
        : essDeliveries(webhook, occurrences.filter(isDue));
    });
    await this.dispatcher.enqueue(tenant, deliveries);
  }
}
