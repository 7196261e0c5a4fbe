import type { Change } from '../model/change.js';
import { solidMessage } from '../model/messages.js';
import type { Subscription } from '../model/subscription.js';
import type { NewDelivery } from '../webhooks/delivery.store.js';

/** What a WebhookChannel2023 is sent for these changes. */
export function channelDeliveries({ id, topic, terms }: Subscription, changes: readonly Change[]): NewDelivery[] {
  return changes
    .filter((change) => change.topic === topic && change.type !== 'EditMember')
    .map((change) => ({
      subscription: id,
      id: change.id,
      body: solidMessage(change, terms.accept ?? 'application/ld+json'),
      resource: topic,
    }));
}
