import { expect } from '@jest/globals';
import type { TestSite, TestUser } from '@podstead/testing';
import { gunzipSync } from 'node:zlib';

export const W3C = 'https://www.w3.org/2018/credentials/v1';
export const V1 = 'https://schema.inrupt.com/credentials/v1.jsonld';
export const V2 = 'https://schema.inrupt.com/credentials/v2.jsonld';
export const REVOKED = 'credentialStatus validation has failed: credential has been revoked';
export const DAY = 86_400_000;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- The assertions check the shape.
export type Json = Record<string, any>;

/** Filled in before the first case runs. */
export interface World {
  server: TestSite;
}

export const fromNow = (milliseconds: number) => new Date(Date.now() + milliseconds).toISOString();

const credential = (subject: Json, members: Json) => ({
  '@context': [W3C, V2],
  credentialSubject: subject,
  ...members,
});
const usual = { mode: 'Read', forPersonalData: 'https://elsewhere.example/notes' };

export const aRequest = (to: { webId: string } | undefined, consent: Json = {}, members: Json = {}) =>
  credential(
    { hasConsent: { ...usual, hasStatus: 'ConsentStatusRequested', isConsentForDataSubject: to?.webId, ...consent } },
    members,
  );

export const aGrant = (to: { webId: string } | undefined, consent: Json = {}, members: Json = {}) =>
  credential(
    { providedConsent: { ...usual, hasStatus: 'ConsentStatusExplicitlyGiven', isProvidedTo: to?.webId, ...consent } },
    members,
  );

export const aDenial = (to: { webId: string }, consent: Json = {}, members: Json = {}) =>
  aGrant(to, { hasStatus: 'ConsentStatusRefused', ...consent }, members);

/** These tests give a tenant one origin. */
const originOf = (user: TestUser) => new URL(user.webId).origin;

const asJson = (body: unknown) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
});

export const post = (user: TestUser, path: string, body: unknown) => user.fetch(originOf(user) + path, asJson(body));

export async function bodyOf(response: Response, status = 200): Promise<Json> {
  const body = await response.json();
  expect({ status: response.status, body }).toEqual({ status, body });
  return body;
}

export async function refusalOf(response: Response, status: number): Promise<string> {
  const { detail } = await bodyOf(response, status);
  expect(response.headers.get('content-type')).toBe('application/problem+json');
  return detail;
}

export const tryIssue = (user: TestUser, submitted: Json) => post(user, '/issue', { credential: submitted });
export const issue = async (user: TestUser, submitted: Json) => bodyOf(await tryIssue(user, submitted), 201);

export const tryRevoke = (user: TestUser, { id }: Json, status: unknown = '1') =>
  post(user, '/status', { credentialId: id, credentialStatus: [{ type: 'RevocationList2020Status', status }] });

export async function revoke(user: TestUser, issued: Json) {
  expect((await tryRevoke(user, issued)).status).toBe(204);
}

export const tryVerify = (issuer: string, body: unknown) => fetch(`${issuer}/verify`, asJson(body));

export async function errorsOf(presented: Json, issuer: string = presented.issuer): Promise<string[]> {
  return (await bodyOf(await tryVerify(issuer, { verifiableCredential: presented }))).errors;
}

export const idsOf = (credentials: Json[]) => credentials.map(({ id }) => id);

export const tryQuery = (user: TestUser, filter: Json = {}) =>
  user.fetch(`${originOf(user)}/query?${new URLSearchParams(filter)}`);
export const found = async (user: TestUser, filter?: Json) => idsOf((await bodyOf(await tryQuery(user, filter))).items);

export async function derived(user: TestUser, example: Json, options?: Json) {
  return idsOf(
    (await bodyOf(await post(user, '/derive', { verifiableCredential: example, options }))).verifiableCredential,
  );
}

/** Reads each credential's bit from its public status list. */
export async function revokedBits(credentials: Json[]): Promise<boolean[]> {
  const lists = new Map<string, Buffer>();
  for (const url of new Set(credentials.map(({ credentialStatus }) => credentialStatus.revocationListCredential))) {
    const { credentialSubject } = await bodyOf(await fetch(url));
    lists.set(url, gunzipSync(Buffer.from(credentialSubject.encodedList, 'base64url')));
    expect(lists.get(url)).toHaveLength(16_384);
  }
  return credentials.map(({ credentialStatus: { revocationListCredential, revocationListIndex: index } }) => {
    const byte = lists.get(revocationListCredential)![Math.floor(index / 8)]!;
    return byte.toString(2).padStart(8, '0')[index % 8] === '1';
  });
}

/** A tenant with the same server behind another host name. */
export async function addNeighbour(server: TestSite, overrides: Json = {}) {
  const baseUrl = server.url.replace('localhost', '127.0.0.1');
  await bodyOf(await server.admin('POST', '/admin/tenants', { id: 'neighbour', baseUrl, overrides }), 201);
  return baseUrl;
}
