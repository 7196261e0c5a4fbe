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

  /** The public keys that sign the tenant's UMA tokens. */
  abstract umaKeys(caller: Caller): Promise<JSONWebKeySet>;
}
