import type { WebId } from '@podstead/identifiers';
import { FOAF, LDP, PIM, RDFS, SOLID } from '@podstead/rdf';
import type { AccountKind } from '@podstead/service-contracts';

export const MAX_DISPLAY_NAME_LENGTH = 200;
export const PREFIXES = { foaf: FOAF, ldp: LDP, pim: PIM, rdfs: RDFS, solid: SOLID };

interface ProfileFacts {
  readonly webId: WebId;
  readonly kind: AccountKind;
  readonly displayName: string | undefined;
  readonly issuer: string;
  readonly pod: string;
}

/** In Turtle. Some apps look for the private type index here, and rewrite the profile if they do not find it. */
export function firstProfile({ webId, kind, displayName, issuer, pod }: ProfileFacts): string {
  const prefixes = Object.entries(PREFIXES).map(([prefix, iri]) => `@prefix ${prefix}: <${iri}> .`);
  const shown = displayName
    ?.trim()
    .slice(0, MAX_DISPLAY_NAME_LENGTH)
    .replace(/\p{Surrogate}/gu, '');
  // Every escape that JSON writes means the same in Turtle.
  const name = shown ? `\n  foaf:name ${JSON.stringify(shown)} ;` : '';
  return `${prefixes.join('\n')}

<${webId}> a foaf:Agent, ${kind === 'person' ? 'foaf:Person' : 'foaf:Organization'} ;${name}
  solid:oidcIssuer <${issuer}> ;
  pim:storage <${pod}> ;
  ldp:inbox <${pod}inbox/> ;
  foaf:isPrimaryTopicOf <${pod}profile> ;
  rdfs:seeAlso <${pod}profile> ;
  pim:preferencesFile <${pod}settings/preferences.ttl> ;
  solid:publicTypeIndex <${pod}settings/publicTypeIndex.ttl> ;
  solid:privateTypeIndex <${pod}settings/privateTypeIndex.ttl> .
`;
}
