import { beforeAll, describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import type { JWTPayload } from 'jose';
import { generateKeyPairSync, hash, randomUUID } from 'node:crypto';
import { expectRefusal, HOME, RESOURCE, tenantWith, TOLERANCE_S, useAuthenticator } from './authenticator.fixture.js';
import { DatabaseReplayStore, PROOF_ALGORITHMS } from './index.js';
import { newKey, type TestKey } from './provider.fixture.js';

const world = useAuthenticator();
let key: TestKey;
let token: string;

beforeAll(async () => {
  key = await newKey();
  token = await world.provider.token({ cnf: { jkt: key.thumbprint } });
});

const proof = (claims: JWTPayload = {}, header: object = {}, signer = key) =>
  signer.sign(
    { htm: 'GET', htu: RESOURCE, jti: randomUUID(), iat: world.seconds(), ...claims },
    { typ: 'dpop+jwt', jwk: signer.jwk, ...header },
  );

const send = async (
  dpop: string | Promise<string> | undefined,
  { tenant = tenantWith(), jwt = token, to = world.authenticator } = {},
) =>
  to.authenticate(tenant, {
    method: 'GET',
    url: RESOURCE,
    headers: { authorization: `DPoP ${jwt}`, dpop: await dpop },
  });

const expectBadProof = (attempt: Promise<unknown>, reason: RegExp) =>
  expectRefusal(attempt, reason, 'invalid_dpop_proof');

describe('a DPoP proof', () => {
  it.each(PROOF_ALGORITHMS)('may be signed with %s', async (alg) => {
    const signer = await newKey(alg);
    const jwt = await world.provider.token({ cnf: { jkt: signer.thumbprint } });
    expect(await send(proof({}, {}, signer), { jwt })).toHaveProperty('agent.webId', world.provider.webId);
  });

  it.each([`${RESOURCE}?page=2#top`, 'HTTP://LOCALHOST:3000/pods/olga/notes/m%61y'])(
    'may spell its URL %s',
    async (htu) => {
      expect(await send(proof({ htu }))).toHaveProperty('agent');
    },
  );

  it.each<[JWTPayload, RegExp]>([
    [{ htm: 'PUT' }, /another method/],
    [{ htm: 'get' }, /another method/],
    [{ htm: undefined }, /another method/],
    [{ htu: `${RESOURCE}/` }, /another URL/],
    [{ htu: `${HOME}/pods/olga/notes%2Fmay` }, /another URL/],
    [{ htu: RESOURCE.replace('3000', '3001') }, /another URL/],
    [{ htu: RESOURCE.replace('http', 'https') }, /another URL/],
    [{ htu: [RESOURCE] }, /another URL/],
    [{ jti: undefined }, /jti and iat/],
    [{ jti: '' }, /jti and iat/],
    [{ iat: undefined }, /jti and iat/],
    [{ ath: 'another' }, /another token/],
    [{ ath: null }, /another token/],
  ])('is refused with %j', async (claims, reason) => {
    await expectBadProof(send(proof(claims)), reason);
  });

  it('is refused with a faulty header', async () => {
    const weak = generateKeyPairSync('rsa', { modulusLength: 1024 }).publicKey.export({ format: 'jwk' });
    const [, payload, signature] = (await proof()).split('.');
    for (const [members, reason] of [
      [{ typ: 'JWT' }, /type dpop\+jwt/],
      [{ alg: 'none' }, /signed with one of/],
      [{ alg: 'HS256' }, /signed with one of/],
      [{ alg: 'ES384' }, /does not fit/],
      [{ alg: 'RS256', jwk: weak }, /does not fit/],
      [{ jwk: undefined }, /public key/],
      [{ jwk: { ...key.jwk, d: 'private' } }, /no private part/],
      [{ crit: ['b64'] }, /critical/],
      [{}, /wrong signature/],
    ] as const) {
      const header = Buffer.from(JSON.stringify({ typ: 'dpop+jwt', alg: 'ES256', jwk: key.jwk, ...members })).toString(
        'base64url',
      );
      await expectBadProof(send(`${header}.${payload}.${signature}`), reason);
    }
  });

  it('is needed, alone, and made with the bound key', async () => {
    const thief = await newKey();
    await expectBadProof(send(undefined), /missing/);
    await expectBadProof(send(`${await proof()}, ${await proof()}`), /exactly one/);
    await expectBadProof(send(proof({}, {}, thief)), /another key/);
    await expectBadProof(send(proof({}, { jwk: key.jwk }, thief)), /wrong signature/);
    await expectRefusal(send(proof(), { jwt: await world.provider.token() }), /not bound/);
  });

  it('is refused once any part of it is changed', async () => {
    const good = await proof();
    // The last character of a signature has unused bits.
    const property = fc.asyncProperty(fc.nat(good.length - 2), fc.string({ maxLength: 2 }), async (place, text) => {
      const changed = good.slice(0, place) + text + good.slice(place + 1);
      fc.pre(changed !== good);
      await expectBadProof(send(changed), /The DPoP proof/);
    });
    await fc.assert(property, { numRuns: 100 });
    expect(await send(good)).toHaveProperty('agent');
  });

  it('may come from a clock that is off in either direction, and names the clock beyond that', async () => {
    for (const [sign, direction] of [
      [-1, 'past'],
      [1, 'future'],
    ] as const) {
      await send(proof({ iat: world.seconds() + sign * TOLERANCE_S }));
      const late = proof({ iat: world.seconds() + sign * (TOLERANCE_S + 1) });
      await expectBadProof(send(late), new RegExp(`241 seconds in the ${direction}. Check the clock`));
    }
  });

  it('needs ath only where the tenant says so', async () => {
    const tenant = tenantWith({ allowProofsWithoutAth: false, allowBearerTokens: false });
    await expectBadProof(send(proof(), { tenant }), /needs ath/);
    expect(await send(proof({ ath: hash('sha256', token, 'base64url') }), { tenant })).toHaveProperty('agent');
  });

  it('works once, also across replicas and in a race', async () => {
    const once = await proof();
    const replicas = [world.authenticator, world.newReplica()];
    const outcomes = await Promise.allSettled([0, 0, 0, 1, 1, 1].map((index) => send(once, { to: replicas[index] })));
    expect(outcomes.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
    await expectBadProof(send(once, { to: world.newReplica() }), /used before/);
  });

  it('is remembered for as long as it would be accepted', async () => {
    const iat = world.seconds() + TOLERANCE_S;
    const early = await proof({ iat });
    const store = new DatabaseReplayStore(world.database);
    await send(early);
    world.now = (iat + TOLERANCE_S) * 1000;
    await store.forgetBefore(world.now);
    await expectBadProof(send(early), /used before/);
    await store.forgetBefore(world.now + 1);
    expect((await world.database.pool.query('select from seen_proofs')).rowCount).toBe(0);
  });

  it('must come with a pushed ID token only where Bearer tokens are refused', async () => {
    const bound = await world.provider.idToken({ cnf: { jkt: key.thumbprint } });
    const push = (overrides: object, jwt: string, dpop?: string) =>
      world.authenticator.identifyByIdToken(tenantWith(overrides), jwt, {
        method: 'GET',
        url: RESOURCE,
        headers: { dpop },
      });
    const strict = { allowBearerTokens: false };
    expect(await push({}, bound)).toHaveProperty('agent');
    expect(await push(strict, bound, await proof())).toHaveProperty('agent');
    await expectBadProof(push(strict, bound), /missing/);
    await expectRefusal(push(strict, await world.provider.idToken()), /Only tokens bound/);
    await expectRefusal(push({ allowIdTokens: false }, bound), /ID tokens are not accepted/);
  });
});
