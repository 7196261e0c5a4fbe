import type { AccountName, WebId } from '@podstead/identifiers';
import type { Readable } from 'node:stream';
import type { AccessControlKind, AccessEntry, Decision, PodRef, Sharing, Target } from './authorization.js';
import type { AgentCaller, Caller } from './caller.js';
import { ErasingApi } from './erasure.js';
import type {
  DeletedDocument,
  DocumentVersion,
  ViewBinding,
  ViewField,
  ViewFilter,
  ViewPreview,
  ViewSource,
} from './owner-data.js';

export interface NewPod {
  readonly name: AccountName;
  readonly owner: WebId;
  readonly accessControl?: AccessControlKind | undefined;
}

export interface Representation {
  readonly contentType: string;
  readonly body: Readable;
}

export interface MemberInfo {
  readonly url: string;
  /** As people read it. */
  readonly name: string;
  readonly isContainer: boolean;
  /** It is a data view, and so read-only. */
  readonly isView: boolean;
  /** Absent for a container. */
  readonly contentType?: string;
  readonly size: number;
  /** ISO 8601. */
  readonly modifiedAt: string;
}

export interface PageQuery {
  /** The `next` of the page before. */
  readonly after?: string | undefined;
  /** 100 unless given, and at most 1,000. */
  readonly limit?: number | undefined;
}

export interface Page<Item> {
  readonly items: Item[];
  readonly next?: string;
}

interface ResourceWrite extends Representation {
  readonly url: string;
  /** If known, it lets a refusal come before the body. */
  readonly size?: number | undefined;
  /** An ETag. Both conditions refuse with `precondition-failed`. */
  readonly ifMatch?: string | undefined;
  readonly onlyIfAbsent?: boolean | undefined;
}

export interface WriteResult {
  readonly url: string;
  readonly created: boolean;
  readonly etag: string;
}

export interface PodUsage extends PodRef {
  readonly usedBytes: number;
  readonly historyBytes: number;
  readonly resourceCount: number;
  readonly quotaBytes: number;
}

export abstract class StorageApi extends ErasingApi {
  /** Repeating it for the same name and owner returns the same pod. */
  abstract createPod(caller: Caller, pod: NewPod): Promise<PodRef>;
  /** Oldest first. */
  abstract podsOf(caller: Caller, query: { owner: WebId }): Promise<PodUsage[]>;

  /** What the caller may do at a URL now, whether or not something is stored there. Nothing if it is in no pod. */
  abstract accessTo(
    caller: Caller,
    query: { url: string },
  ): Promise<{ pod: PodRef; decision: Decision; etag?: string; contentType?: string } | undefined>;

  /** Reads a resource without asking its rules, for a service that needs it to decide, such as a WAC group. */
  abstract readUnchecked(
    caller: Caller,
    query: { url: string },
  ): Promise<(Representation & { etag: string; target: Target }) | undefined>;

  /** By URL as it was given, for those of up to 1,000 documents and containers that exist in the caller's own pods. */
  abstract contentTypes(caller: Caller, query: { urls: readonly string[] }): Promise<Record<string, string>>;

  // These act as the caller, with the checks, refusals and events of the same request over HTTP.

  /** By URL. `total` counts all members. */
  abstract list(caller: Caller, query: PageQuery & { url: string }): Promise<Page<MemberInfo> & { total: number }>;
  /** `accept` is an `Accept` header. The size of a long listing is unknown. */
  abstract read(
    caller: Caller,
    query: { url: string; accept?: string | undefined },
  ): Promise<Representation & { etag: string; size?: number | undefined; modifiedAt?: string | undefined }>;
  abstract write(caller: Caller, change: ResourceWrite): Promise<WriteResult>;
  /** The URL ends in a slash. Refuses with `precondition-failed` if it exists. */
  abstract createContainer(caller: Caller, change: { url: string }): Promise<WriteResult>;
  /** A container must be empty. */
  abstract delete(caller: Caller, change: { url: string; ifMatch?: string | undefined }): Promise<void>;
  /** See `AuthorizationApi.explain`. */
  abstract explain(caller: Caller, query: { url: string }): Promise<AccessEntry[]>;
  /** See `AuthorizationApi.share`. An inbox is opened with `{ with: 'public', modes: ['append'] }`. */
  abstract share(caller: Caller, change: Sharing & { url: string }): Promise<AccessEntry[]>;

  // Data views. Each call that names a source needs Control and Read on it.

  /** The values in a JSON document, for the owner to pick from. Refuses with `unprocessable` if it is not JSON. */
  abstract viewFields(caller: AgentCaller, query: { sourceResource: string }): Promise<ViewField[]>;
  /** A filter that selects these of the document's fields. It stores nothing. */
  abstract draftView(
    caller: AgentCaller,
    query: { sourceResource: string; fields: readonly (readonly string[])[] },
  ): Promise<ViewFilter>;
  abstract previewView(caller: AgentCaller, query: ViewSource): Promise<ViewPreview>;
  /** The destination must not exist, and is a container if the source is one. */
  abstract bindView(caller: AgentCaller, binding: ViewSource & { destinationResource: string }): Promise<ViewBinding>;
  /** Those that the caller made, and those from or into the caller's pods, with their state. */
  abstract viewBindings(caller: AgentCaller, query: PageQuery): Promise<Page<ViewBinding>>;
  abstract unbindView(caller: AgentCaller, binding: { id: string }): Promise<void>;

  // History. It needs Control, and that of a deleted document is for the pod's owner alone.

  /** Newest first, the current one included. */
  abstract versions(caller: Caller, query: PageQuery & { url: string }): Promise<Page<DocumentVersion>>;
  abstract readVersion(caller: Caller, query: { url: string; version: string }): Promise<Representation>;
  /** Last deleted first. `pod` is its URL. */
  abstract deletedDocuments(caller: Caller, query: PageQuery & { pod: string }): Promise<Page<DeletedDocument>>;
  /** A deleted document comes back without rules of its own, so it has those of its container. */
  abstract restore(caller: Caller, change: { url: string; version: string }): Promise<WriteResult>;

  /** A tar archive, for the pod's owner. `pod` is its URL. */
  abstract exportPod(caller: Caller, query: { pod: string }): Promise<Representation>;
}
