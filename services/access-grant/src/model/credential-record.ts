import type { TenantId, WebId } from '@podstead/identifiers';
import {
  isCredentialUuid,
  type Agent,
  type CredentialStatus,
  type CredentialSummary,
  type CredentialTerms,
  type IssuedCredential,
  type Tenant,
} from '@podstead/service-contracts';

/** A credential as it is kept, without its signed document. Times are in milliseconds. */
export interface CredentialRecord {
  readonly tenant: TenantId;
  readonly uuid: string;
  /** Sorts by the time of creation. */
  readonly position: string;
  readonly creator: WebId;
  /** The creator's app and OpenID provider. They are not part of what is signed. */
  readonly createdWith: Omit<Agent, 'webId'>;
  readonly terms: CredentialTerms;
  /** What it can be filtered by: see `lookup-keys.ts`. */
  readonly facets: readonly string[];
  /** The WebIDs and pods that it names. It is erased with any of them. */
  readonly mentions: readonly string[];
  readonly issuedAt: number;
  readonly expiresAt: number;
  readonly statusList: string;
  readonly statusIndex: number;
  /** The status as last recorded. It may have expired since: see `statusAt`. */
  readonly state: CredentialStatus;
  readonly revokedAt: number | null;
}

export interface StoredCredential extends CredentialRecord {
  /** The signed JSON, returned as it was issued. */
  readonly document: string;
}

/** As much of a record as a list shows. */
export type CredentialOutline = Pick<
  CredentialRecord,
  'uuid' | 'position' | 'creator' | 'terms' | 'issuedAt' | 'expiresAt' | 'state' | 'revokedAt'
>;

/** The states that end when the credential expires. */
export const OPEN_STATES: readonly CredentialStatus[] = ['Pending', 'Active'];
/** The states that nothing follows. */
export const REVOKED_STATES: readonly CredentialStatus[] = ['Canceled', 'Revoked'];

export const issuerOf = (tenant: Tenant): string => tenant.origins['access-grant'];

export const credentialUrl = (tenant: Tenant, uuid: string): string => `${issuerOf(tenant)}/vc/${uuid}`;

/** Nothing unless the URL has the form of one of this tenant's credentials. */
export function uuidOf(tenant: Tenant, url: unknown): string | undefined {
  const uuid = typeof url === 'string' ? url.slice(-36) : '';
  return isCredentialUuid(uuid) && url === credentialUrl(tenant, uuid) ? uuid : undefined;
}

export function positionOf(createdAt: number, uuid: string): string {
  return createdAt.toString(36).padStart(9, '0') + uuid.slice(0, 8);
}

export function revokedStateOf({ terms }: CredentialRecord): CredentialStatus {
  return terms.kind === 'request' ? 'Canceled' : 'Revoked';
}

function statusAt({ state, expiresAt }: CredentialOutline, now: number): CredentialStatus {
  return OPEN_STATES.includes(state) && expiresAt <= now ? 'Expired' : state;
}

export function partiesOf({ creator, terms }: Pick<CredentialRecord, 'creator' | 'terms'>): WebId[] {
  return [...new Set([creator, ...terms.recipients])];
}

export function summaryOf(tenant: Tenant, record: CredentialOutline, now: number): CredentialSummary {
  const { kind, recipients, resources, templates, modes, purposes, inherit, request, customFields } = record.terms;
  // Spelled out, since spreading parsed JSON is the slowest step of a long list.
  return {
    kind,
    recipients,
    resources,
    templates,
    modes,
    purposes,
    inherit,
    request,
    customFields,
    id: credentialUrl(tenant, record.uuid),
    uuid: record.uuid,
    creator: record.creator,
    status: statusAt(record, now),
    issuedAt: new Date(record.issuedAt).toISOString(),
    expiresAt: new Date(record.expiresAt).toISOString(),
    revokedAt: record.revokedAt === null ? undefined : new Date(record.revokedAt).toISOString(),
  };
}

export function issuedCredentialOf(tenant: Tenant, stored: StoredCredential, now: number): IssuedCredential {
  return { ...summaryOf(tenant, stored, now), credential: JSON.parse(stored.document) as Record<string, unknown> };
}
