import type { ResourcePath, WebId } from '@podstead/identifiers';
import type { JSONWebKeySet } from 'jose';
import type { Caller } from './caller.js';
import { ErasingApi } from './erasure.js';

export type AccessControlKind = 'acp' | 'wac';
export type AccessMode = 'read' | 'write' | 'append' | 'control';

export interface PodRef {
  readonly id: string;
  /** Ends in a slash. */
  readonly url: string;
  readonly owner: WebId;
  readonly accessControl: AccessControlKind;
}

/** One life of a resource. Rules belong to the id, so a new resource at an old URL starts without them. */
export interface Incarnation {
  readonly path: ResourcePath;
  readonly id: string;
  readonly creator?: WebId | undefined;
}

export interface Target {
  readonly pod: PodRef;
  readonly path: ResourcePath;
  /** Those of the target's ancestors that exist, root first, then the target if it exists. */
  readonly lineage: readonly Incarnation[];
}

export interface Decision {
  /** All that the caller may do. It lists `append` wherever it lists `write`. */
  readonly modes: readonly AccessMode[];
  readonly publicModes: readonly AccessMode[];
  /** The presented grants that count here, with what each gives. */
  readonly grants: readonly {
    readonly id: string;
    readonly modes: readonly AccessMode[];
    readonly purposes: readonly string[];
  }[];
}

export interface RulesDocument {
  /** With IRIs that may be relative to the document's URL. */
  readonly turtle: string;
  /** Changes whenever the rules do. */
  readonly version: string;
  /** ISO 8601. Absent if the rules were never written. */
  readonly modifiedAt?: string;
}

/** Someone whom rules name. `grant-holders` have their modes only as far as a grant that they present gives them. */
export type Party =
  | { readonly kind: 'agent'; readonly webId: WebId }
  | { readonly kind: 'group'; readonly group: string }
  | { readonly kind: 'public' | 'authenticated' | 'grant-holders' };

export interface AccessReason {
  readonly source: 'owner' | 'direct' | 'inherited';
  /** The URL of the container from which it is inherited. */
  readonly from?: string;
  readonly allows: readonly AccessMode[];
  readonly denies: readonly AccessMode[];
  /** It holds only for some apps or providers, or under another condition. */
  readonly conditional: boolean;
}

export interface AccessEntry {
  readonly party: Party;
  /** What they may do through an app that no rule names, with what everyone may do included. */
  readonly modes: readonly AccessMode[];
  /** For a container: the same for a member that has no rules of its own. */
  readonly memberModes?: readonly AccessMode[];
  /** The rules in effect on the target that name them. */
  readonly reasons: readonly AccessReason[];
}

export interface Sharing {
  readonly with: WebId | 'public';
  /** None, to stop sharing. */
  readonly modes: readonly AccessMode[];
  /** Set the same modes on everything in the container. Otherwise access to its members stays as it is. */
  readonly members?: boolean | undefined;
}

export interface RulesImport {
  readonly pod: PodRef;
  readonly rules: readonly { readonly incarnation: Incarnation; readonly turtle: string }[];
  /** For a pod from a server without Access Grants: give the root's ACR the policy that lets grants work. */
  readonly enableGrants?: boolean | undefined;
  readonly dryRun?: boolean | undefined;
}

export function rulesSuffix({ accessControl }: Pick<PodRef, 'accessControl'>): '.acr' | '.acl' {
  return accessControl === 'acp' ? '.acr' : '.acl';
}

export abstract class AuthorizationApi extends ErasingApi {
  /** Gives a new pod's root its rules. Storage calls it before it commits the pod. */
  abstract provisionPod(caller: Caller, root: Target): Promise<void>;

  /** One decision for the target, then one for each path in `ancestors`, which need not exist. */
  abstract decide(
    caller: Caller,
    query: Target & { readonly ancestors?: readonly ResourcePath[] },
  ): Promise<Decision[]>;

  // Storage does the HTTP of `.acl` and `.acr` URLs: negotiation, conditions and patches. The target exists.
  // Each of these three refuses with `forbidden` a caller who may not read, or write, the target's rules.

  /** Nothing if a WAC resource has no ACL of its own. An ACR always exists. */
  abstract readRules(caller: Caller, query: Target & { readonly toEdit?: boolean }): Promise<RulesDocument | undefined>;
  /** Refuses with `precondition-failed` unless the current version, or its absence, is `replaces`. */
  abstract writeRules(
    caller: Caller,
    change: Target & { readonly turtle: string; readonly replaces: string | undefined },
  ): Promise<RulesDocument>;
  abstract deleteRules(caller: Caller, change: Target & { readonly replaces: string }): Promise<void>;

  /** Who has access to the target, and why, the owner first. The caller must be allowed to read its rules. */
  abstract explain(caller: Caller, target: Target): Promise<AccessEntry[]>;
  /**
   * Sets what the target's own rules give one party, and answers as `explain` does. The caller needs control.
   * On ACP, inherited access stays. On WAC, inherited rules are first copied into an ACL of the target's own.
   * Refuses with `conflict` if another app wrote rules that cannot be changed without affecting something else.
   */
  abstract share(caller: Caller, change: Target & Sharing): Promise<AccessEntry[]>;

  // For moving a pod. These three do not check the caller, and take up to 1,000 resources in a call.

  /** The rules of those incarnations for which any were written. */
  abstract exportRules(
    caller: Caller,
    query: { pod: PodRef; ids: readonly string[] },
  ): Promise<{ id: string; turtle: string }[]>;
  /** Stores the acceptable documents, and lists the others. */
  abstract importRules(caller: Caller, change: RulesImport): Promise<{ id: string; reason: string }[]>;
  /** Takes back the rules of a refused import, whose incarnations never came to exist. */
  abstract discardRules(caller: Caller, change: { ids: readonly string[] }): Promise<void>;

  /** The public keys that sign the tenant's UMA tokens. */
  abstract umaKeys(caller: Caller): Promise<JSONWebKeySet>;
}
