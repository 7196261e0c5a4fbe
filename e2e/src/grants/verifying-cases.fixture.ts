import { contexts as w3c } from '@digitalbazaar/credentials-context';
import { contexts as integrity } from '@digitalbazaar/data-integrity-context';
import { Ed25519Signature2020 } from '@digitalbazaar/ed25519-signature-2020';
import { contexts as security } from '@digitalbazaar/security-context';
import { verifyCredential } from '@digitalbazaar/vc';
import { contexts as statusList } from '@digitalbazaar/vc-status-list-context';
import { beforeAll, describe, expect, it } from '@jest/globals';
import type { TestUser } from '@podstead/testing';
import { contexts as suite } from 'ed25519-signature-2020-context';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { contexts as revocationList } from 'vc-revocation-list-context';
import {
  addNeighbour,
  aDenial,
  aGrant,
  aRequest,
  bodyOf,
  DAY,
  errorsOf,
  found,
  fromNow,
  issue,
  refusalOf,
  revoke,
  REVOKED,
  revokedBits,
  tryRevoke,
  tryVerify,
  V1,
  W3C,
  type Json,
  type World,
} from './grant-service.fixture.js';

/** Knows only published contexts, Inrupt's copy of its own among them, and what the issuer serves to the public. */
async function outsideVerifier(issuer: string) {
  const inruptLibrary = dirname(createRequire(import.meta.url).resolve('@inrupt/solid-client-vc'));
  const { default: inrupt } = await import(join(inruptLibrary, 'parser/contexts/index.mjs'));
  const contexts = new Map([
    ...Object.entries(inrupt),
    ...w3c,
    ...integrity,
    ...security,
    ...statusList,
    ...suite,
    ...revocationList,
  ]);
  const documentLoader = async (url: string) => {
    if (!contexts.has(url) && new URL(url).origin !== issuer) throw new Error(`Unexpected document: ${url}`);
    return { documentUrl: url, document: contexts.get(url) ?? (await bodyOf(await fetch(url))) };
  };
  const checkStatus = async ({ credential }: Json) => ({ verified: !(await revokedBits([credential]))[0] });
  return async (credential: Json) =>
    (await verifyCredential({ credential, suite: new Ed25519Signature2020(), documentLoader, checkStatus })).verified;
}

function edited(credential: Json, consent: Json): Json {
  const copy = JSON.parse(JSON.stringify(credential));
  Object.assign(copy.credentialSubject.providedConsent, consent);
  return copy;
}

export function verifyingCases(world: World) {
  let olga: TestUser, ravi: TestUser, eve: TestUser;
  beforeAll(async () => {
    [olga, ravi, eve] = await Promise.all([world.server.addUser(), world.server.addUser(), world.server.addUser()]);
  });

  describe('verifying', () => {
    it('passes a sound credential, however a client has reworded it', async () => {
      const grant = await issue(olga, aGrant(ravi));
      const result = await bodyOf(await tryVerify(grant.issuer, { verifiableCredential: grant }));
      expect(result).toEqual({
        checks: ['issuanceDate', 'proof', 'expirationDate', 'credentialStatus'],
        warnings: [],
        errors: [],
      });
      expect(await errorsOf(edited(grant, { mode: ['Read'] }))).toEqual([]);
      expect(await errorsOf(edited(grant, { mode: 'http://www.w3.org/ns/auth/acl#Read' }))).toEqual([]);
    });

    it('fails any edit', async () => {
      const [grant, other] = [await issue(olga, aGrant(ravi)), await issue(olga, aGrant(ravi))];
      const edits = [
        edited(grant, { mode: ['Read', 'Write'] }),
        edited(grant, { isProvidedTo: eve.webId }),
        edited(grant, { unsigned: 'A term that no context defines.' }),
        edited(grant, { '@index': 'A keyword that canonicalization drops.' }),
        { ...grant, id: other.id },
        { ...grant, proof: other.proof },
        { ...grant, proof: undefined },
        { ...grant, expirationDate: fromNow(1000 * DAY) },
        { ...grant, '@context': [...grant['@context'], { shown: 'https://x.example/shown' }] },
      ];
      for (const each of edits)
        expect(await errorsOf(each)).toEqual(['proof validation has failed: credential does not match its signature']);
    });

    it('fails a credential outside its dates', async () => {
      expect(await errorsOf(await issue(olga, aGrant(ravi, {}, { expirationDate: fromNow(-1) })))).toEqual([
        expect.stringMatching(/^expirationDate /),
      ]);
      expect(await errorsOf(await issue(olga, aGrant(ravi, {}, { issuanceDate: fromNow(DAY) })))).toEqual([
        expect.stringMatching(/^issuanceDate /),
      ]);
    });

    it('checks each credential of a presentation, and vouches for no holder', async () => {
      const credentials = [await issue(olga, aGrant(ravi)), await issue(olga, aDenial(ravi))];
      const verify = (members: Json, options = {}) =>
        tryVerify(world.server.url, {
          verifiablePresentation: { verifiableCredential: credentials, ...members },
          options,
        });
      expect((await bodyOf(await verify({}))).errors).toEqual([]);
      expect((await bodyOf(await verify({ proof: {} }))).errors).toHaveLength(1);
      expect((await bodyOf(await verify({}, { challenge: 'c' }))).errors).toHaveLength(1);
      await revoke(olga, credentials[1]!);
      expect((await bodyOf(await verify({}))).errors).toEqual([REVOKED]);
      await refusalOf(await verify({ verifiableCredential: Array(1001).fill({}) }), 413);
      await refusalOf(await tryVerify(world.server.url, {}), 400);
    });

    it('lets @digitalbazaar/vc verify from the public documents, across a key rotation', async () => {
      const verifies = await outsideVerifier(world.server.url);
      const before = await issue(olga, aGrant(ravi, { 'https://x.example/weight': 1.5, inherit: true }));
      await refusalOf(await olga.fetch(`${world.server.url}/key/rotate`, { method: 'POST' }), 401);
      const key = await bodyOf(await world.server.admin('POST', '/key/rotate'), 201);
      const after = [
        await issue(ravi, aRequest(olga)),
        await issue(olga, aDenial(ravi, {}, { '@context': [W3C, V1] })),
      ];
      const list = await bodyOf(await fetch(before.credentialStatus.revocationListCredential));

      expect(before.proof.verificationMethod).not.toBe(key.id);
      expect([...after, list].map(({ proof }) => proof.verificationMethod)).toEqual([key.id, key.id, key.id]);
      for (const each of [before, ...after, list]) expect(await verifies(each)).toBe(true);
      expect(await errorsOf(edited(before, { mode: 'acl:Read' }))).toEqual([]);
      expect(await verifies(edited(before, { mode: 'Write' }))).toBe(false);
      await revoke(olga, before);
      expect(await verifies(before)).toBe(false);
    });

    it("knows nothing of another tenant's credentials, keys and lists", async () => {
      const origin = await addNeighbour(world.server);
      const nina = await world.server.addUser({ tenant: 'neighbour' });
      const grant = await issue(olga, aGrant(nina));
      const moved = JSON.parse(JSON.stringify(grant).replaceAll(world.server.url, origin));
      for (const each of [grant, moved])
        expect(await errorsOf(each, origin)).toEqual([expect.stringMatching(/^proof /)]);
      for (const url of [moved.id, moved.proof.verificationMethod, moved.credentialStatus.revocationListCredential]) {
        await refusalOf(await nina.fetch(url), 404);
      }
      expect(await found(nina)).toEqual([]);
    });
  });

  describe('revoking', () => {
    it('is for the creator alone, and for good', async () => {
      const grant = await issue(olga, aGrant(ravi));
      await refusalOf(await tryRevoke(ravi, grant), 403);
      await refusalOf(await tryRevoke(eve, grant), 404);
      await refusalOf(await tryRevoke(olga, { id: 'no such thing' }), 404);
      expect(await errorsOf(grant)).toEqual([]);

      expect((await tryRevoke(olga, grant, 1)).status).toBe(204);
      await revoke(olga, grant);
      await refusalOf(await tryRevoke(olga, grant, '0'), 400);
      expect(await errorsOf(grant)).toEqual([REVOKED]);
      expect(await bodyOf(await ravi.fetch(grant.id))).toEqual(grant);
    });

    it('shares no status index and loses no revocation among 500 concurrent calls', async () => {
      const outcomes = await Promise.all(
        Array.from({ length: 500 }, async (_, n) => {
          const grant = await issue(eve, aGrant(ravi));
          const isRevoked = n % 10 !== 0;
          if (isRevoked) await revoke(eve, grant);
          return { grant, isRevoked };
        }),
      );
      const grants = outcomes.map(({ grant }) => grant);
      expect(new Set(grants.map(({ credentialStatus }) => credentialStatus.id)).size).toBe(500);
      expect(await revokedBits(grants)).toEqual(outcomes.map(({ isRevoked }) => isRevoked));
      expect(await found(eve, { status: 'Active', pageSize: 100 })).toHaveLength(50);
    }, 360_000);
  });
}
