import type { WebId } from '@podstead/identifiers';
import type { OutboundHttp } from '@podstead/outbound-http';
import { parseRdf, rdfTypeOf, SOLID, TURTLE } from '@podstead/rdf';
import type { Tenant } from '@podstead/service-contracts';
import { fetchTrusted } from './trusted-documents.js';

const OIDC_ISSUER = `${SOLID}oidcIssuer`;

/** The providers that a WebID's own profile names (Solid-OIDC §6.1). */
export async function issuersInProfile(outbound: OutboundHttp, tenant: Tenant, webId: WebId): Promise<string[]> {
  const { quads } = await fetchTrusted(outbound, tenant, webId, { accept: TURTLE }, ({ url, headers, body }) =>
    parseRdf(body, { baseIri: url, mediaType: rdfTypeOf(headers.get('content-type') ?? '') ?? TURTLE }),
  );
  return quads
    .filter(({ subject, predicate }) => subject.value === webId && predicate.value === OIDC_ISSUER)
    .map(({ object }) => object.value);
}
