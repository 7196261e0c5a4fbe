import { isHttpUrl } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import { FOAF, parseTurtle, PIM, RDF_TYPE, SOLID } from '@podstead/rdf';
import type { Quad } from 'n3';

export const OIDC_ISSUER = `${SOLID}oidcIssuer`;
export const MAX_PROFILE_BYTES = 256 * 1024;

const LINKS = [`${PIM}storage`, `${FOAF}isPrimaryTopicOf`];
const AGENT_TYPES = ['Agent', 'Person', 'Group', 'Organization'].map((type) => FOAF + type);

export function valuesOf(quads: readonly Quad[], subject: string, predicate: string): string[] {
  return quads
    .filter((quad) => quad.subject.value === subject && quad.predicate.value === predicate)
    .map(({ object }) => object.value);
}

export function issuersIn(profile: string, webId: string): string[] {
  return valuesOf(parseTurtle(profile, webId), webId, OIDC_ISSUER);
}

export function storagesIn(profile: string, webId: string): string[] {
  return valuesOf(parseTurtle(profile, webId), webId, `${PIM}storage`);
}

function issuerStatements(quads: readonly Quad[]): string {
  const statements = quads.filter(({ predicate }) => predicate.value === OIDC_ISSUER);
  return [...new Set(statements.map(({ subject, object }) => `${subject.id} ${object.id}`))].sort().join('\n');
}

/** Refuses an app's edit that would lock the owner out, let another provider in, or hide the owner's pods. */
export function checkEdit(webId: string, before: readonly Quad[], after: readonly Quad[]): void {
  if (issuerStatements(after) !== issuerStatements(before)) {
    throw new Problem(
      'conflict',
      'Keep the solid:oidcIssuer statements as they are. They decide who can sign in as you, and change only on the account page.',
    );
  }
  for (const { predicate, object } of after) {
    if (LINKS.includes(predicate.value) && !(object.termType === 'NamedNode' && isHttpUrl(object.value)))
      throw new Problem('unprocessable', `The object of ${predicate.value} must be an http or https URL.`);
  }
  // Profile editors add types from other vocabularies, such as schema:Person.
  const types = valuesOf(after, webId, RDF_TYPE);
  if (types.length > 0 && !types.some((type) => AGENT_TYPES.includes(type)))
    throw new Problem('unprocessable', 'A WebID must be a foaf:Agent, foaf:Person, foaf:Group or foaf:Organization.');
}
