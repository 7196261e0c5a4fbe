import type { Submission } from '@podstead/credentials';
import { Problem } from '@podstead/problems';
import type { AgentCaller, Tenant } from '@podstead/service-contracts';
import { positionOf, type CredentialRecord } from './credential-record.js';
import { exactResource, facet, roleFacet } from './lookup-keys.js';

function podsOf(tenant: Tenant, urls: readonly string[]): string[] {
  return urls.flatMap((url) => {
    const pod = /^https?:\/\/[^/]+\/pods\/[^/]+\//.exec(exactResource(url) ?? url)?.[0];
    return pod?.startsWith(`${tenant.origins.storage}/`) ? [pod] : [];
  });
}

/** All of a credential's record but its place in a status list. */
export function newRecord(
  { tenant, agent }: AgentCaller,
  { terms, agents, issuanceDate, expirationDate = Infinity }: Submission,
  { uuid, now }: { uuid: string; now: number },
): Omit<CredentialRecord, 'statusList' | 'statusIndex'> {
  const issuedAt = issuanceDate ?? now;
  const expiresAt = Math.min(expirationDate, now + tenant.settings.grantMaxDuration);
  if (issuedAt > now && issuedAt >= expiresAt) {
    throw new Problem(
      'bad-request',
      `The credential would expire, at ${new Date(expiresAt).toISOString()}, before its issuanceDate.`,
    );
  }
  const facets = [
    facet('kind', terms.kind),
    facet('from', agent.webId),
    ...terms.recipients.map((recipient) => facet('to', recipient)),
    ...terms.resources.map((resource) => facet('resource', resource)),
    ...terms.purposes.map((purpose) => facet('purpose', purpose)),
    ...agents.map(({ role, webId }) => roleFacet(role, webId)),
  ];
  const pods = podsOf(tenant, [...terms.resources, ...terms.templates]);
  return {
    tenant: tenant.id,
    uuid,
    position: positionOf(now, uuid),
    creator: agent.webId,
    createdWith: { clientId: agent.clientId, issuer: agent.issuer },
    terms,
    facets: [...new Set(facets)],
    mentions: [...new Set([agent.webId, ...agents.map(({ webId }) => webId), ...pods])],
    issuedAt,
    expiresAt,
    state: terms.kind === 'request' ? 'Pending' : 'Active',
    revokedAt: null,
  };
}
