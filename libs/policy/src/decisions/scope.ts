import { isContainerPath, type ResourcePath } from '@podstead/identifiers';
import type { Incarnation, PodRef } from '@podstead/service-contracts';
import { CONTROL, withImplied, type Modes } from '../model/modes.js';
import { groupsOf, isSatisfied, NO_GROUPS } from '../model/policy.js';
import type { Context, Groups, Policy, Requester, Rules } from '../model/policy.js';

/** A resource that exists, with its rules if any were written. */
export interface Layer extends Pick<Incarnation, 'path' | 'creator'> {
  readonly rules: Rules | undefined;
}

/** All that bears on one path. */
export interface Scope {
  readonly pod: PodRef;
  readonly path: ResourcePath;
  readonly exists: boolean;
  readonly creator: string | undefined;
  /** The policies in effect, by the resource whose rules hold them, root first. */
  readonly sources: readonly { readonly path: ResourcePath; readonly policies: readonly Policy[] }[];
}

/** `layers` are root first. Those that are neither at `path` nor above it are passed over. */
export function scopeOf(pod: PodRef, layers: readonly Layer[], path: ResourcePath): Scope {
  const sources: Scope['sources'][number][] = [];
  let self: Layer | undefined;
  for (const layer of layers) {
    if (layer.path === path) self = layer;
    else if (!isContainerPath(layer.path) || !path.startsWith(layer.path)) continue;
    if (layer.rules)
      sources.push({ path: layer.path, policies: layer === self ? layer.rules.own : layer.rules.members });
  }
  // ACP §6.2 adds up the policies of all ancestors. In WAC §5.1 the nearest ACL stands alone, even an empty one.
  const inEffect = pod.accessControl === 'acp' ? sources : sources.slice(-1);
  return { pod, path, exists: self !== undefined, creator: self?.creator, sources: inEffect };
}

export function contextOf(scope: Scope, requester: Requester, groups: Groups, withGrant = false): Context {
  return { requester, owner: scope.pod.owner, creator: scope.creator, groups, withGrant };
}

/** What the satisfied policies allow and deny. Only those that pass `counts` can allow. */
export function tally(
  { sources }: Scope,
  context: Context,
  counts?: (policy: Policy) => boolean,
): { allow: Modes; deny: Modes } {
  let allow = 0;
  let deny = 0;
  for (const { policies } of sources) {
    for (const policy of policies) {
      if (!isSatisfied(policy, context)) continue;
      if (!counts || counts(policy)) allow |= policy.allow;
      deny |= policy.deny;
    }
  }
  return { allow, deny };
}

/** What someone may do in their own right. Whatever the rules say, the pod's owner can read and repair them. */
export function ownModes(scope: Scope, requester: Requester, groups: Groups): Modes {
  const { allow, deny } = tally(scope, contextOf(scope, requester, groups));
  return withImplied(allow & ~deny) | (requester.webId === scope.pod.owner ? CONTROL : 0);
}

/** The groups whose members must be known to judge these requesters. One that could add nothing is left out. */
export function groupsToLoad(scopes: readonly Scope[], requesters: readonly Requester[]): string[] {
  const groups = new Set<string>();
  for (const scope of scopes) {
    if (scope.pod.accessControl === 'acp') continue;
    for (const requester of requesters) {
      const held = ownModes(scope, requester, NO_GROUPS);
      const adding = scope.sources.flatMap(({ policies }) => policies.filter(({ allow }) => allow & ~held));
      for (const group of adding.flatMap(groupsOf)) groups.add(group);
    }
  }
  return [...groups];
}
