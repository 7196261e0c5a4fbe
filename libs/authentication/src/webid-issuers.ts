import type { WebId } from '@podstead/identifiers';
import type { OutboundHttp } from '@podstead/outbound-http';
import type { Tenant } from '@podstead/service-contracts';
import { Parser } from 'n3';
import { fetchTrusted } from './trusted-documents.js';

const OIDC_ISSUER = 'http://www.w3.org/ns/solid/terms#oidcIssuer';

/** The providers that a WebID's own profile names (Solid-OIDC §6.1). */
export async function issuersInProfile(outbound: OutboundHttp, tenant: Tenant, webId: WebId): Promise<string[]> {
  const { url, body } = await fetchTrusted(outbound, tenant, webId, { accept: 'text/turtle' });
  return new Parser({ baseIRI: url, format: 'text/turtle' })
    .parse(new TextDecoder().decode(body))
    .filter(({ subject, predicate }) => subject.value === webId && predicate.value === OIDC_ISSUER)
    .map(({ object }) => object.value);
}
