import { decodeJwt } from 'jose';
import { ANONYMOUS } from '../http/session.js';
import { asContainer } from '../http/urls.js';
import { readGraph } from '../rdf/documents.js';
import { SOLID } from '../rdf/vocabulary.js';
import type { Tokens } from './saved-logins.js';

export async function issuersOf(webId: string): Promise<[string, ...string[]]> {
  if (!URL.canParse(webId)) throw new TypeError(`The WebID ${JSON.stringify(webId)} is not a URL.`);
  const [first, ...others] = (await readGraph(ANONYMOUS, webId)).values(webId, SOLID.oidcIssuer);
  if (first === undefined) throw new Error(`The profile of ${webId} names no solid:oidcIssuer for that WebID.`);
  return [first, ...others];
}

/** Solid-OIDC: a provider can claim any WebID, so the WebID's own profile has to name that provider. */
export async function confirmedWebId(tokens: Tokens, issuer: string): Promise<string> {
  const claims = decodeJwt(tokens.id ?? tokens.access);
  const webId = claims.webid ?? claims.sub;
  if (typeof webId !== 'string') throw new Error(`${issuer} did not say which WebID logged in.`);
  if (!(await issuersOf(webId)).map(asContainer).includes(asContainer(issuer))) {
    throw new Error(`The profile of ${webId} does not name ${issuer} as its issuer.`);
  }
  return webId;
}
