import type { TenantId } from '@podstead/identifiers';
import { networkOf } from '@podstead/outbound-http';
import type { Caller } from '@podstead/service-contracts';
import { derivedId } from './derived-id.js';
import type { MessageType } from './messages.js';

export const LIVE_KINDS = ['websocket', 'streaming', 'ess-websocket'] as const;
export const WEBHOOK_KINDS = ['webhook', 'ess-webhook', 'system-webhook'] as const;

export type SubscriptionKind = (typeof LIVE_KINDS | typeof WEBHOOK_KINDS)[number];

/** The credentials with which access is checked again at each delivery. */
export type Subscriber = Pick<Caller, 'agent' | 'grants' | 'grantsOnly' | 'operator'>;

export interface Terms {
  readonly accept?: MessageType | undefined;
  readonly rateMs?: number | undefined;
  readonly state?: string | undefined;
  // The rest belongs to the delivery API.
  readonly events?: readonly string[];
  readonly purpose?: string | undefined;
  readonly retentionPeriod?: string | undefined;
  readonly serverCertificate?: string | undefined;
}

/** A channel of the Solid protocol or of Inrupt's gateway, or a subscription of the delivery API. */
export interface Subscription {
  readonly id: string;
  readonly tenant: TenantId;
  readonly kind: SubscriptionKind;
  readonly holder: string;
  readonly topic: string | null;
  readonly sendTo: string | null;
  readonly subscriber: Subscriber;
  readonly terms: Terms;
  readonly startsAt: Date;
  readonly endsAt: Date | null;
}

export function subscriberOf({ agent, grants, grantsOnly, operator }: Caller): Subscriber {
  return { agent, grants, grantsOnly, operator };
}

/** Whom limits are counted for: a WebID, or else a stand-in for the client's address. */
export function holderOf({ agent, tenant }: Caller, clientAddress: string): string {
  return agent?.webId ?? derivedId(tenant.id, networkOf(clientAddress));
}

/** Events arrive late, so the time of the change decides. */
export function isInForce({ startsAt, endsAt }: Pick<Subscription, 'startsAt' | 'endsAt'>, moment: Date): boolean {
  return startsAt <= moment && (endsAt === null || moment < endsAt);
}

export function isUuid(text: string): boolean {
  return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text);
}
