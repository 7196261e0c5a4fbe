import { Problem } from '@podstead/problems';
import { groupsOf, type Matcher, type Policy, type Rules } from './policy.js';

const MAX_POLICIES = 2000;
/** Policies can share a matcher, so a small document can take long to go through. */
const MAX_NAMES = 20_000;
/** Each one may cost a fetch on every request. */
const MAX_GROUPS = 50;

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

function namesIn({ agent, client, issuer }: Matcher): number {
  return sum([agent, client, issuer].map((audience) => (audience ? audience.ids.size + audience.groups.length : 0)));
}

function exceeded(policies: readonly Policy[]): string | undefined {
  if (policies.length > MAX_POLICIES) return `have at most ${MAX_POLICIES} authorizations or policies`;
  const matchers = policies.flatMap(({ allOf, anyOf, noneOf }) => [...allOf, ...anyOf, ...noneOf]);
  if (sum(matchers.map(namesIn)) > MAX_NAMES) return `name agents, apps and providers at most ${MAX_NAMES} times`;
  return new Set(policies.flatMap(groupsOf)).size > MAX_GROUPS ? `name at most ${MAX_GROUPS} groups` : undefined;
}

/** The limits hold for a resource's own policies, and again for those of its members. */
export function requireWithinLimits({ own, members }: Rules): void {
  const limit = exceeded(own) ?? exceeded(members);
  if (limit) throw new Problem('unprocessable', `The access rules of one resource may ${limit}.`);
}
