import type { AnyEvent } from '@podstead/events';
import { isContainerPath } from '@podstead/identifiers';
import { isCredentialChange, isResourceChange } from '@podstead/service-contracts';
import { containersOf } from '../model/change.js';
import { derivedId } from '../model/derived-id.js';
import type { Subscription } from '../model/subscription.js';
import type { NewDelivery } from '../webhooks/delivery.store.js';

const CREDENTIAL_TYPES = new Map([
  ['access-request-created', 'AccessRequestPending'],
  ['access-denial-created', 'AccessRequestDenied'],
  ['access-grant-created', 'AccessGrantIssued'],
  ['access-grant-revoked', 'AccessGrantRevoked'],
  ['access-grant-expired', 'AccessGrantExpired'],
]);
const VERBS = new Map([
  ['resource-created', 'Created'],
  ['resource-updated', 'Updated'],
  ['resource-deleted', 'Deleted'],
]);

export const STORAGE_TYPES = ['Resource', 'Container'].flatMap((noun) =>
  [...VERBS.values()].map((verb) => noun + verb),
);
export const EVENT_TYPES = [...CREDENTIAL_TYPES.values(), ...STORAGE_TYPES];

/** An event in the terms of the delivery API. */
export interface Occurrence {
  readonly event: string;
  readonly type: string;
  readonly at: string;
  readonly resource: string;
  readonly controller: string | undefined;
  /** For a credential: the other party, whom it is meant for. */
  readonly audience?: string | undefined;
  /** For a resource: its own URL and those of the containers above it. */
  readonly within: readonly string[];
}

export function occurrencesOf(event: AnyEvent): Occurrence[] {
  const { id, name, object, at, owner, pod } = event;
  if (isResourceChange(event)) {
    const about = (resource: string, verb = ''): Occurrence => ({
      event: id,
      type: (isContainerPath(resource) ? 'Container' : 'Resource') + verb,
      at,
      resource,
      controller: owner,
      within: [resource, ...containersOf(resource, pod)],
    });
    const { parent } = event.detail;
    return [about(object, VERBS.get(name)), ...(parent ? [about(parent.url, 'Updated')] : [])];
  }
  const type = CREDENTIAL_TYPES.get(name);
  if (type === undefined || !isCredentialChange(event)) return [];
  const { creator: controller, recipients } = event.detail;
  // A request to anyone has no recipient, and only the system hears of it.
  const audiences = recipients.length > 0 ? recipients : [undefined];
  return audiences.map((audience) => ({ event: id, type, at, resource: object, controller, audience, within: [] }));
}

function concerns({ kind, holder, topic, terms }: Subscription, { type, audience, within }: Occurrence): boolean {
  if (!terms.events?.includes(type)) return false;
  if (within.length === 0) return kind === 'system-webhook' || audience === holder;
  return topic === null ? kind === 'system-webhook' : within.includes(topic);
}

/** What a subscription of the delivery API is sent. */
export function essDeliveries(subscription: Subscription, occurrences: readonly Occurrence[]): NewDelivery[] {
  const { purpose, retentionPeriod } = subscription.terms;
  return occurrences
    .filter((occurrence) => concerns(subscription, occurrence))
    .map(({ event, type, at, resource, controller, audience, within }) => {
      const id = derivedId(event, resource, audience ?? '', subscription.id);
      const message = {
        id,
        subscription: subscription.id,
        type,
        published: at,
        resource,
        controller,
        audience: audience ?? (subscription.kind === 'system-webhook' ? controller : subscription.holder),
        purpose,
        dataMinimization: retentionPeriod && { retentionPeriod },
      };
      return { subscription: subscription.id, id, body: JSON.stringify(message), resource: within[0] ?? null };
    });
}
