import type { AgentCaller, CredentialFilter, CredentialStatus, RecentPeriod } from '@podstead/service-contracts';
import { OPEN_STATES, REVOKED_STATES } from '../model/credential-record.js';
import { facet, partyKey, recipientKey, roleFacet, type FacetName } from '../model/lookup-keys.js';
import type { Search } from '../store/credential-store.js';

const DAY_MS = 86_400_000;

function startOf(period: RecentPeriod, now: number): number {
  const count = Number(period.slice(1, -1));
  if (period.endsWith('D')) return now - count * DAY_MS;
  const start = new Date(now);
  const day = start.getUTCDate();
  start.setUTCMonth(start.getUTCMonth() - count);
  if (start.getUTCDate() !== day) start.setUTCDate(0); // That month is shorter.
  return start.getTime();
}

function statusConditions(status: CredentialStatus | undefined, now: number): Partial<Search> {
  if (status === undefined) return {};
  if (status === 'Expired') return { states: [...OPEN_STATES, 'Expired'], expiresBy: now };
  return OPEN_STATES.includes(status) ? { states: [status], expiresAfter: now } : { states: [status] };
}

/** The facets of which a credential needs one to show in the caller's results. */
function partyFacets({ tenant, agent }: AgentCaller): string[] {
  const members = tenant.settings.grantQueryAgentPaths.map((path) => path.slice(path.lastIndexOf('/') + 1));
  return [
    facet('from', agent.webId),
    ...['isConsentForDataSubject', ...members].map((each) => roleFacet(each, agent.webId)),
  ];
}

export function searchFor(caller: AgentCaller, filter: CredentialFilter, now: number): Search {
  const { webId } = caller.agent;
  const { kind, status, fromAgent, toAgent, resource, purpose, issuedWithin, revokedWithin } = filter;
  const given = (name: FacetName, value: string | undefined): string[] =>
    value === undefined ? [] : [facet(name, value)];
  const otherParty = (name: FacetName, value: string | undefined): string[] =>
    value === webId ? [] : given(name, value);

  // The scan follows the key that is likely to be the shortest. Expiry is recorded late, so it has none.
  const narrow = [
    ...given('resource', resource),
    ...otherParty('from', fromAgent),
    ...otherParty('to', toAgent),
    ...given('purpose', purpose),
  ];
  const wide = [...given('kind', kind), ...given('from', fromAgent), ...given('to', toAgent)];
  const aspect = narrow[0] ?? (status === 'Expired' ? undefined : status) ?? wide[0];
  const isGiven = kind === 'grant' && status === 'Active' && fromAgent === webId && resource === undefined;
  return {
    tenant: caller.tenant.id,
    key: isGiven && toAgent !== undefined ? recipientKey(webId, toAgent) : partyKey(webId, aspect),
    allFacets: [...narrow, ...wide],
    anyFacet: partyFacets(caller),
    ...statusConditions(status, now),
    ...(issuedWithin && { issuedSince: startOf(issuedWithin, now) }),
    ...(revokedWithin && status && REVOKED_STATES.includes(status) && { revokedSince: startOf(revokedWithin, now) }),
  };
}
