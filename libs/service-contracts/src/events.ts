import type { TenantId, WebId } from '@podstead/identifiers';
import type { Trace } from './caller.js';
import type { ServiceName } from './routes.js';

/** What a service says about something that happened. */
export interface EventFacts<Detail = Readonly<Record<string, unknown>>> {
  /** The name that Inrupt's audit events use, where there is one: `resource-created`, `access-grant-revoked`. */
  readonly name: string;
  /** The URL of the thing concerned. Events about one object arrive in order. */
  readonly object: string;
  /** The URL of the pod concerned. */
  readonly pod?: string | undefined;
  /** Whose data is concerned: the pod's owner, a request's data subject, a grantor. It shows in their activity. */
  readonly owner?: WebId | undefined;
  /** The grant under which the actor acted. */
  readonly grant?: { readonly id: string; readonly purposes: readonly string[] } | undefined;
  readonly detail?: Detail;
}

export interface PlatformEvent<Detail = Readonly<Record<string, unknown>>> extends EventFacts<Detail> {
  /** A UUID. Delivery is at least once, so consumers use it to drop repeats. */
  readonly id: string;
  readonly tenant: TenantId;
  readonly service: ServiceName;
  /** ISO 8601. */
  readonly at: string;
  readonly actor?: WebId | undefined;
  readonly client?: string | undefined;
  readonly trace: Trace;
}

/** Of `resource-created`, `resource-updated` and `resource-deleted`. */
export interface ResourceEventDetail {
  readonly podId: string;
  readonly resourceId: string;
  /** The incarnation that this one took the place of. Only an import does that without a deletion. */
  readonly replacedId?: string;
  /** With its quotes. Absent after a deletion. */
  readonly etag?: string;
  /** The container that gained or lost this member. It gets no event of its own. */
  readonly parent?: { readonly url: string; readonly etag: string };
}

/** Of `access-request-`, `access-grant-` and `access-denial-`, each with `created`, `revoked` or `expired`. */
export interface CredentialEventDetail {
  readonly creator: WebId;
  /** Empty for a request to anyone. */
  readonly recipients: readonly WebId[];
  readonly resources: readonly string[];
  readonly modes: readonly string[];
  readonly purposes: readonly string[];
  readonly expiresAt: string;
  /** The URL of the request that this answers. */
  readonly request?: string;
}

const RESOURCE_CHANGE = /^resource-(created|updated|deleted)$/;
const CREDENTIAL_CHANGE = /^access-(request|grant|denial)-(created|revoked|expired)$/;

export function isResourceChange(
  event: PlatformEvent<unknown>,
): event is PlatformEvent<ResourceEventDetail> & { readonly detail: ResourceEventDetail } {
  return RESOURCE_CHANGE.test(event.name);
}

export function isCredentialChange(
  event: PlatformEvent<unknown>,
): event is PlatformEvent<CredentialEventDetail> & { readonly detail: CredentialEventDetail } {
  return CREDENTIAL_CHANGE.test(event.name);
}

/** `audit` carries every event. `resource` carries the changes to resources and credentials. */
export type Topic = 'audit' | 'resource';

export function isOnTopic(event: PlatformEvent<unknown>, topic: Topic): boolean {
  return topic === 'audit' || isResourceChange(event) || isCredentialChange(event);
}
