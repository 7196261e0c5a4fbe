import type { AccountName, WebId } from '@podstead/identifiers';
import type { Readable } from 'node:stream';
import type { AccessControlKind, Decision, PodRef } from './authorization.js';
import type { Caller } from './caller.js';
import { ErasingApi } from './erasure.js';

export interface NewPod {
  readonly name: AccountName;
  readonly owner: WebId;
  readonly accessControl?: AccessControlKind | undefined;
}

export interface Representation {
  readonly contentType: string;
  readonly body: Readable;
}

export abstract class StorageApi extends ErasingApi {
  /** Repeating it for the same name and owner returns the same pod. */
  abstract createPod(caller: Caller, pod: NewPod): Promise<PodRef>;
  /** Oldest first. */
  abstract podsOf(caller: Caller, query: { owner: WebId }): Promise<(PodRef & { readonly usedBytes: number })[]>;

  /** What the caller may do at a URL now, whether or not something is stored there. Nothing if it is in no pod. */
  abstract accessTo(
    caller: Caller,
    query: { url: string },
  ): Promise<{ pod: PodRef; decision: Decision; etag?: string; contentType?: string } | undefined>;

  /** Reads a resource without asking its rules, for a service that needs it to decide, such as a WAC group. */
  abstract readUnchecked(
    caller: Caller,
    query: { url: string },
  ): Promise<(Representation & { etag: string }) | undefined>;
}
