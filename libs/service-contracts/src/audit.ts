import type { WebId } from '@podstead/identifiers';
import type { AgentCaller } from './caller.js';
import { ErasingApi } from './erasure.js';
import type { ServiceName } from './routes.js';

/** Stands where a WebID, or a URL in someone's pod, stood before that person was erased. */
export const ERASED = 'urn:podstead:erased';

export const MAX_ACTIVITY_PAGE = 1000;

/** Every filter that is given must match. */
export interface ActivityFilter {
  /** Event names, such as `resource-read`. Any of them may match. */
  readonly names?: readonly string[] | undefined;
  readonly actor?: string | undefined;
  /** Leaves out what the owner did themselves. */
  readonly othersOnly?: boolean | undefined;
  readonly client?: string | undefined;
  /** A grant's URL: its uses, and the events about the grant itself. */
  readonly grant?: string | undefined;
  readonly purpose?: string | undefined;
  /** A URL. One that ends in a slash also matches everything below it. */
  readonly resource?: string | undefined;
  /** ISO 8601, inclusive. */
  readonly from?: string | undefined;
  /** ISO 8601, exclusive. */
  readonly to?: string | undefined;
}

/** Its texts were chosen by others, strangers included. Show them as text. */
export interface ActivityEntry {
  readonly id: string;
  /** ISO 8601. */
  readonly at: string;
  readonly name: string;
  readonly service: ServiceName;
  /** Absent if the caller was anonymous, the operator or the server itself. */
  readonly actor?: WebId | typeof ERASED | undefined;
  readonly client?: string | undefined;
  readonly object: string;
  readonly pod?: string | undefined;
  readonly grant?: { readonly id: string; readonly purposes: readonly string[] } | undefined;
  readonly detail?: Readonly<Record<string, unknown>> | undefined;
}

export interface ActivityPage {
  /** Newest first. A page may be short, even empty, and still have a `next`. */
  readonly items: readonly ActivityEntry[];
  /** The cursor of the following page. Absent on the last. */
  readonly next?: string | undefined;
}

export interface ActivityCountQuery extends Pick<ActivityFilter, 'names' | 'actor' | 'othersOnly' | 'grant'> {
  /** The first and the last day, as `YYYY-MM-DD` in UTC, at most 366 days apart. */
  readonly firstDay: string;
  readonly lastDay: string;
  readonly by?: 'actor' | 'grant' | 'name' | undefined;
}

export interface ActivityCount {
  readonly day: string;
  /** The actor, grant or event name, if `by` was given and the events have one. */
  readonly key?: string | undefined;
  readonly count: number;
}

export interface GrantUse {
  readonly grant: string;
  /** ISO 8601. */
  readonly lastUsedAt: string;
  readonly uses: number;
}

/** Each question is about the events whose `owner` is the caller's agent. */
export abstract class AuditApi extends ErasingApi {
  /** `limit` is 50 unless given. A malformed filter or cursor is refused with `bad-request`. */
  abstract activity(
    caller: AgentCaller,
    query: ActivityFilter & { readonly limit?: number | undefined; readonly cursor?: string | undefined },
  ): Promise<ActivityPage>;

  /** Oldest day first. Days without events are left out. */
  abstract activityCounts(caller: AgentCaller, query: ActivityCountQuery): Promise<ActivityCount[]>;

  /** Takes up to 1,000 grant URLs, and leaves out those that were never used. A refusal is not a use. */
  abstract grantUses(caller: AgentCaller, query: { grants: readonly string[] }): Promise<GrantUse[]>;
}

/** A signed statement of how far a tenant's audit trail had come. */
export interface AuditCheckpoint {
  readonly number: number;
  /** The newest record at the time, and its hash. */
  readonly position: number;
  readonly hash: string;
  /** ISO 8601. */
  readonly at: string;
  readonly keyId: string;
  readonly signature: string;
}

export interface AuditFault {
  readonly kind: 'edited' | 'removed' | 'reordered' | 'unknown-key';
  /** The record at which it shows. */
  readonly position: number;
  readonly message: string;
}

/** The answer of `POST /activity/verification`, which checks one stretch of the trail. */
export interface AuditVerification {
  readonly records: number;
  readonly events: number;
  /** How many of the records were rewritten to erase a person. */
  readonly amended: number;
  readonly faults: readonly AuditFault[];
  /** Send it as `after` to check the next stretch. Absent from the last. */
  readonly next?: { readonly position: number; readonly hash: string; readonly checkpoint: number };
  /** With the last stretch: the newest checkpoint, and whether one from outside the database was compared. */
  readonly checkpoint?: AuditCheckpoint | undefined;
  readonly anchored?: boolean;
}
