import { isContainerPath, resourceUrl, type ResourcePath, type WebId } from '@podstead/identifiers';
import type { AccessEntry, AccessReason, Party, PodRef } from '@podstead/service-contracts';
import { modeNames, withImplied, type Modes } from '../model/modes.js';
import { isForGrants, isSatisfied, NO_GROUPS, positiveMatchers } from '../model/policy.js';
import type { Audience, Context, Matcher, Policy } from '../model/policy.js';
import { permittedOfGrant } from './decision.js';
import { contextOf, ownModes, scopeOf, type Layer, type Scope } from './scope.js';

// No IRI and no path has a space, so no rule names these.
const STRANGER = 'a stranger';
const ANY_MEMBER = 'any member';

const OWNERSHIP: AccessReason = { source: 'owner', allows: ['control'], denies: [], conditional: false };

const agent = (webId: string): Party => ({ kind: 'agent', webId: webId as WebId });

function partiesOfAudience(audience: Audience, { pod, creator }: Scope): Party[] {
  return [
    ...(audience.everyone ? [{ kind: 'public' } as const] : []),
    ...(audience.authenticated ? [{ kind: 'authenticated' } as const] : []),
    ...(audience.owner ? [agent(pod.owner)] : []),
    ...(audience.creator && creator !== undefined ? [agent(creator)] : []),
    ...[...audience.ids].map(agent),
    ...audience.groups.map((group) => ({ kind: 'group', group }) as const),
  ];
}

function partiesOf(policy: Policy, scope: Scope): Party[] {
  const isAboutApps = ({ agent, client, issuer }: Matcher): boolean => !agent && !!(client ?? issuer);
  const matchers = positiveMatchers(policy);
  const audiences = matchers.flatMap((matcher) => matcher.agent ?? []);
  const isNarrowed = policy.allOf.some((matcher) => matcher.agent ?? matcher.credential);
  return [
    ...audiences.flatMap((audience) => partiesOfAudience(audience, scope)),
    ...(isForGrants(policy) ? [{ kind: 'grant-holders' } as const] : []),
    // Anyone may use an app.
    ...(!isNarrowed && matchers.some(isAboutApps) ? [{ kind: 'public' } as const] : []),
  ];
}

/** A request by the least privileged one who belongs to the party. */
function typicalOf(party: Party, scope: Scope): Context {
  if (party.kind === 'public') return contextOf(scope, {}, NO_GROUPS);
  const requester = { webId: party.kind === 'agent' ? party.webId : STRANGER, clientId: STRANGER, issuer: STRANGER };
  const groups = party.kind === 'group' ? new Map([[party.group, new Set([STRANGER])]]) : NO_GROUPS;
  return contextOf(scope, requester, groups, party.kind === 'grant-holders');
}

function modesOfParty(party: Party, scope: Scope): Modes {
  const { requester, groups, withGrant } = typicalOf(party, scope);
  return (withGrant ? permittedOfGrant : ownModes)(scope, requester, groups);
}

/** A policy that names a party, with the resource whose rules hold it. */
interface Mention {
  readonly from: ResourcePath;
  readonly policy: Policy;
}

/** Clients write one policy for each mode, which people read as one reason. */
function reasonsFor(party: Party, mentions: readonly Mention[], scope: Scope): AccessReason[] {
  const context = typicalOf(party, scope);
  const sums = new Map<string, { from: ResourcePath; conditional: boolean; allow: Modes; deny: Modes }>();
  for (const { from, policy } of mentions) {
    const conditional = !isSatisfied(policy, context);
    const key = `${from} ${String(conditional)}`;
    const { allow = 0, deny = 0 } = sums.get(key) ?? {};
    sums.set(key, { from, conditional, allow: allow | policy.allow, deny: deny | policy.deny });
  }
  const reasons = [...sums.values()].map(({ from, conditional, allow, deny }): AccessReason => ({
    ...(from === scope.path ? { source: 'direct' } : { source: 'inherited', from: resourceUrl(scope.pod.url, from) }),
    allows: modeNames(withImplied(allow)),
    denies: modeNames(deny),
    conditional,
  }));
  return party.kind === 'agent' && party.webId === scope.pod.owner ? [OWNERSHIP, ...reasons] : reasons;
}

/** Who has access to a resource, and why. The members of a group are not listed. */
export function explain(pod: PodRef, layers: readonly Layer[], path: ResourcePath): AccessEntry[] {
  const scope = scopeOf(pod, layers, path);
  const members = isContainerPath(path) ? scopeOf(pod, layers, (path + ANY_MEMBER) as ResourcePath) : undefined;
  const entries = new Map<string, { party: Party; mentions: Mention[] }>();
  const mentionsOf = (party: Party): Mention[] => {
    const key = JSON.stringify(party);
    const entry = entries.get(key) ?? { party, mentions: [] };
    entries.set(key, entry);
    return entry.mentions;
  };

  mentionsOf(agent(pod.owner));
  for (const each of members ? [scope, members] : [scope]) {
    for (const { path: from, policies } of each.sources) {
      for (const policy of policies.filter(({ allow, deny }) => allow | deny)) {
        for (const party of partiesOf(policy, each))
          mentionsOf(party).push(...(each === scope ? [{ from, policy }] : []));
      }
    }
  }
  return [...entries.values()].map(({ party, mentions }) => ({
    party,
    modes: modeNames(modesOfParty(party, scope)),
    ...(members && { memberModes: modeNames(modesOfParty(party, members)) }),
    reasons: reasonsFor(party, mentions, scope),
  }));
}
