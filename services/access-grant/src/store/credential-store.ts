import type { AnyEvent } from '@podstead/events';
import type { TenantId } from '@podstead/identifiers';
import type { CredentialStatus } from '@podstead/service-contracts';
import type { CredentialOutline, CredentialRecord, StoredCredential } from '../model/credential-record.js';

export interface Addition {
  readonly credential: StoredCredential;
  readonly event: AnyEvent;
  /** The request that this answer makes `Granted` or `Denied`, unless it is canceled or has a later answer. */
  readonly settles?: CredentialRecord | undefined;
}

/** The event is published only if the change is made, and it is made at most once. */
export interface Change {
  readonly record: CredentialRecord;
  readonly event: AnyEvent;
}

export interface Search {
  readonly tenant: TenantId;
  /** From `lookup-keys.ts`. The rest narrows down what it finds. */
  readonly key: string;
  readonly allFacets?: readonly string[];
  readonly anyFacet?: readonly string[];
  readonly states?: readonly CredentialStatus[];
  readonly expiresAfter?: number;
  readonly expiresBy?: number;
  readonly issuedSince?: number;
  readonly revokedSince?: number;
  /** UUIDs to leave out. */
  readonly except?: readonly string[] | undefined;
}

export interface Window {
  readonly towards: 'older' | 'newer';
  /** The position to go on from, which is itself left out. If absent, the scan starts at one end. */
  readonly from?: string | undefined;
  readonly limit: number;
}

/** The keys of the form `prefix word rest`. */
export interface KeyRange {
  readonly tenant: TenantId;
  readonly prefix: string;
  /** What the word must contain. */
  readonly containing: string;
  /** The key to go on from, without its prefix. It is itself left out. */
  readonly after: string;
  readonly limit: number;
}

export interface KeyCount {
  readonly key: string;
  readonly count: number;
}

/** Status indexes are handed out in blocks of this size, which divides the size of a list. */
export const STATUS_BLOCK_SIZE = 128;

export const answeredStateOf = ({ terms }: CredentialRecord): CredentialStatus =>
  terms.kind === 'grant' ? 'Granted' : 'Denied';

/** Credentials and status lists. A change and its event are stored atomically, and are durable once it resolves. */
export abstract class CredentialStore {
  /** False if the UUID is, or ever was, in use. */
  abstract add(addition: Addition): Promise<boolean>;
  abstract find(tenant: TenantId, uuids: readonly string[]): Promise<StoredCredential[]>;
  /** Nothing if there is no such credential. It is asked at every use of a grant. */
  abstract stateOf(tenant: TenantId, uuid: string): Promise<CredentialStatus | undefined>;

  /** In the order of the scan. */
  abstract search(search: Search, window: Window): Promise<StoredCredential[]>;
  abstract searchOutlines(search: Search, window: Window): Promise<CredentialOutline[]>;
  abstract count(search: Search, max: number): Promise<number>;
  /** How many credentials have each key, in the order of the keys. */
  abstract countByKey(range: KeyRange): Promise<KeyCount[]>;

  abstract revoke(tenant: TenantId, changes: readonly Change[], at: number): Promise<void>;
  /** Of any tenant: those that are still open although their time is up. */
  abstract dueToExpire(now: number, limit: number): Promise<CredentialRecord[]>;
  /** Leaves alone those that are no longer open. */
  abstract expire(tenant: TenantId, changes: readonly Change[]): Promise<void>;
  /** Removes those that are revoked. All that stays is the UUID and its place in a status list. */
  abstract remove(tenant: TenantId, records: readonly CredentialRecord[]): Promise<void>;

  /** Does nothing if the name is taken. */
  abstract addStatusList(tenant: TenantId, list: string): Promise<void>;
  /** A block that nobody else gets, in a list whose name has that length. Nothing if all such lists are full. */
  abstract reserveStatusBlock(
    tenant: TenantId,
    nameLength: number,
  ): Promise<{ list: string; start: number } | undefined>;
  /** Nothing if there is no such list. */
  abstract revokedIndexes(tenant: TenantId, list: string): Promise<number[] | undefined>;
}
