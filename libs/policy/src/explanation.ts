import { isContainerPath, resourceUrl, type ResourcePath, type WebId } from '@podstead/identifiers';
import type { AccessEntry, AccessReason, Party, PodRef } from '@podstead/service-contracts';
import { grantCeiling } from './decision.js';
import { modeNames, modesOf, withImplied, type Modes } from './modes.js';
import { isForGrants, isSatisfied, NO_GROUPS, positiveMatchers } from './policy.js';
import type { Audience, Context, Matcher, Policy } from './policy.js';
import { contextOf, ownModes, scopeOf, type Layer, type Scope } from './scope.js';

// No IRI and no path has a space, so no rule names these.
const STRANGER = 'a stranger';
const ANY_MEMBER = 'any member';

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
  return (withGrant ? grantCeiling : ownModes)(scope, requester, groups);
}

function reasonFor(party: Party, policy: Policy, from: ResourcePath, scope: Scope): AccessReason {
  const origin =
    from === scope.path
      ? ({ source: 'direct' } as const)
      : ({ source: 'inherited', from: resourceUrl(scope.pod.url, from) } as const);
  const conditional = !isSatisfied(policy, typicalOf(party, scope));
  return { ...origin, allows: modeNames(withImplied(policy.allow)), denies: modeNames(policy.deny), conditional };
}

/** Clients write one policy for each mode, which people read as one reason. */
function merged(reasons: readonly AccessReason[]): AccessReason[] {
  const byOrigin = new Map<string, AccessReason>();
  for (const reason of reasons) {
    const key = `${reason.source} ${reason.from ?? ''} ${String(reason.conditional)}`;
    const { allows = [], denies = [] } = byOrigin.get(key) ?? {};
    byOrigin.set(key, {
      ...reason,
      allows: modeNames(modesOf([...allows, ...reason.allows])),
      denies: modeNames(modesOf([...denies, ...reason.denies])),
    });
  }
  return [...byOrigin.values()];
}

/** Who has access to a resource, and why. The members of a group are not listed. */
export function explain(pod: PodRef, layers: readonly Layer[], path: ResourcePath): AccessEntry[] {
  const scope = scopeOf(pod, layers, path);
  const members = isContainerPath(path) ? scopeOf(pod, layers, (path + ANY_MEMBER) as ResourcePath) : undefined;
  const entries = new Map<string, { party: Party; reasons: AccessReason[] }>();
  const reasonsOf = (party: Party): AccessReason[] => {
    const key = JSON.stringify(party);
    const entry = entries.get(key) ?? { party, reasons: [] };
    entries.set(key, entry);
    return entry.reasons;
  };

  reasonsOf(agent(pod.owner)).push({ source: 'owner', allows: ['control'], denies: [], conditional: false });
  for (const each of members ? [scope, members] : [scope]) {
    for (const { path: from, policies } of each.sources) {
      for (const policy of policies.filter(({ allow, deny }) => allow | deny)) {
        for (const party of partiesOf(policy, each)) {
          const reasons = reasonsOf(party);
          if (each === scope) reasons.push(reasonFor(party, policy, from, scope));
        }
      }
    }
  }
  return [...entries.values()].map(({ party, reasons }) => ({
    party,
    modes: modeNames(modesOfParty(party, scope)),
    ...(members && { memberModes: modeNames(modesOfParty(party, members)) }),
    reasons: merged(reasons),
  }));
}
