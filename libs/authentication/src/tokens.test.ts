import { describe, expect, it } from '@jest/globals';
import { Problem } from '@podstead/problems';
import { aTenant } from '@podstead/testing';
import { SignJWT, UnsecuredJWT, type JWTPayload } from 'jose';
import { expectRefusal, HOME, RESOURCE, tenantWith, TOLERANCE_S, useAuthenticator } from './authenticator.fixture.js';
import { challenge, CredentialsRefused, urlOfTicket } from './index.js';
import { newKey } from './provider.fixture.js';

const world = useAuthenticator();
const { bearer } = world;
const OLGA = `${HOME}/id/olga`;
const homeToken = (claims: JWTPayload = {}) =>
  world.provider.token({ iss: HOME, webid: OLGA, ...claims }, undefined, world.homeKey);
const withHeader = (authorization?: string) =>
  world.authenticator.authenticate(tenantWith(), { method: 'GET', url: RESOURCE, headers: { authorization } });

describe("another provider's token", () => {
  it('names the agent, the app and the issuer, and is checked only once', async () => {
    const { provider } = world;
    const token = await provider.token();
    const agent = { webId: provider.webId, clientId: 'app', issuer: provider.url };
    expect(await Promise.all([bearer(token), bearer(token), withHeader(`bEARER  ${token}`)])).toEqual(
      Array(3).fill({ agent }),
    );
    expect(provider.requests).toEqual(['/.well-known/openid-configuration', '/jwks', '/card']);
  });

  it.each(['', 'Bearer', 'Basic YTpi', 'Bearer a b', 'Bearer a.b.c'])(
    'refuses the header "%s" instead of taking it for anonymous',
    async (header) => {
      await expectRefusal(withHeader(header), /token/);
      expect(await withHeader()).toEqual({});
    },
  );

  it.each<[JWTPayload, RegExp]>([
    [{ exp: undefined }, /"exp"/],
    [{ exp: Math.floor(Date.now() / 1000) - 2 }, /expired/],
    [{ aud: 'another-api' }, /"aud"/],
    [{ aud: undefined }, /"aud"/],
    [{ iss: undefined }, /no issuer/],
    [{ iss: 'file:///keys' }, /no issuer/],
    [{ iss: `${HOME}/upload?` }, /no issuer/],
    [{ iss: 'http://provider.invalid' }, /not an https URL/],
    [{ webid: undefined, sub: '1234' }, /no WebID/],
    [{ webid: 'https://id.invalid/a> <b' }, /no WebID/],
    [{ webid: 'http://id.invalid/me' }, /not an https URL/],
    [{ webid: OLGA }, /does not name/],
    [{ client_id: 'a\nb' }, /client id/],
    [{ client_id: ['app'] }, /client id/],
    [{ cnf: { 'x5t#S256': 'certificate' } }, /another way/],
    [{ cnf: { jkt: 'thumbprint' } }, /send it as DPoP/],
  ])('is refused with %j', async (claims, reason) => {
    await expectRefusal(bearer(world.provider.token(claims)), reason);
  });

  it('is refused unsigned, edited, signed by another key, or signed with the public key as a secret', async () => {
    const { provider } = world;
    const { kid } = provider.keys[0]!.jwk;
    const [header, , signature] = (await provider.token()).split('.');
    const payload = (await provider.token({ client_id: 'wallet' })).split('.')[1]!;
    const claims = JSON.parse(Buffer.from(payload, 'base64url').toString());
    const secret = Buffer.from(JSON.stringify(world.homeKey.jwk));
    await expectRefusal(bearer(`${header}.${payload}.${signature}`), /signature/);
    await expectRefusal(bearer(provider.token({}, { kid }, await newKey())), /signature/);
    for (const iss of [provider.url, HOME]) {
      await expectRefusal(bearer(new UnsecuredJWT({ ...claims, iss }).encode()), /refused/);
      await expectRefusal(
        bearer(new SignJWT({ ...claims, iss }).setProtectedHeader({ alg: 'HS256' }).sign(secret)),
        /refused/,
      );
    }
  });

  it.each<[string, string | number, RegExp]>([
    ['/card', '<#me> <http://www.w3.org/ns/solid/terms#oidcIssuer> <https://other.invalid> .', /does not name/],
    ['/card', '<#you> <http://www.w3.org/ns/solid/terms#oidcIssuer> </> .', /does not name/],
    ['/card', 404, /answered 404/],
    ['/card', 'a secret', /^(?!.*secret).*is malformed/],
    ['/jwks', 'a secret', /^(?!.*secret).*is malformed/],
    [
      '/.well-known/openid-configuration',
      '{"issuer":"https://other.invalid","jwks_uri":"https://other.invalid"}',
      /another issuer/,
    ],
  ])('is refused when %s answers %s', async (path, answer, reason) => {
    world.provider.replaced.set(path, answer);
    const token = await world.provider.token();
    await expectRefusal(bearer(token), reason);
    world.provider.replaced.clear();
    expect(await bearer(token)).toHaveProperty('agent');
  });

  it('may have its WebID in sub, and a profile with a byte-order mark', async () => {
    const { provider } = world;
    provider.replaced.set('/card', '\uFEFF<#me> <http://www.w3.org/ns/solid/terms#oidcIssuer> </> .\r\n');
    expect(await bearer(provider.token({ webid: undefined, sub: provider.webId }))).toHaveProperty(
      'agent.webId',
      provider.webId,
    );
  });

  it('cannot make a public installation fetch from loopback', async () => {
    await expectRefusal(bearer(world.provider.token(), aTenant('public')), /could not be fetched/);
    expect(world.provider.requests).toEqual([]);
  });

  it('may start a little early, but ends on time even when remembered', async () => {
    const { provider } = world;
    await expectRefusal(bearer(provider.token({ nbf: world.seconds() + TOLERANCE_S + 1 })), /"nbf"/);
    const token = await provider.token({ nbf: world.seconds() + TOLERANCE_S - 1, exp: world.seconds() + 10 });
    await bearer(token);
    world.now += 10_000;
    await expectRefusal(bearer(token), /expired/);
  });

  it('works after a key rotation, while unknown keys cause few fetches', async () => {
    const { provider } = world;
    const fetches = () => provider.requests.filter((path) => path === '/jwks').length;
    await bearer(provider.token());
    const retired = provider.keys[0];
    provider.keys = [await newKey()];
    world.now += 5000;
    await Promise.all([bearer(provider.token()), bearer(provider.token())]);
    await expectRefusal(bearer(provider.token({}, undefined, retired)), /key/);
    expect(fetches()).toBe(2);

    provider.replaced.set('/jwks', 500);
    world.now += 5000;
    for (let attempt = 0; attempt < 3; attempt++)
      await expectRefusal(bearer(provider.token({}, undefined, retired)), /500|key/);
    expect(fetches()).toBe(3);
    expect(await bearer(provider.token())).toHaveProperty('agent');
  });
});

describe("a tenant's settings", () => {
  it('list the trusted issuers, at once, and never shut out its own', async () => {
    const { url } = world.provider;
    const token = await world.provider.token();
    await bearer(token, tenantWith({ issuerAllowList: [`${url}/`] }));
    for (const overrides of [
      { issuerAllowList: ['https://other.invalid'] },
      { issuerDenyList: [url.toUpperCase(), HOME] },
      { issuerAllowList: [url], issuerDenyList: [url] },
    ]) {
      await expectRefusal(bearer(token, tenantWith(overrides)), /not trusted/);
      expect(await bearer(homeToken(), tenantWith(overrides))).toHaveProperty('agent.webId', OLGA);
    }
  });

  it('keep a denied issuer from being contacted', async () => {
    await expectRefusal(
      bearer(world.provider.token(), tenantWith({ issuerDenyList: [world.provider.url] })),
      /not trusted/,
    );
    expect(world.provider.requests).toEqual([]);
  });

  it('list the algorithms', async () => {
    const { provider } = world;
    const [rsa, edwards] = await Promise.all([newKey('RS256'), newKey('EdDSA')]);
    provider.keys.push(rsa, edwards);
    const token = await provider.token({}, undefined, rsa);
    await bearer(token);
    await expectRefusal(bearer(provider.token({}, undefined, edwards)), /one of ES256, RS256/);
    const onlyEdwards = tenantWith({ tokenAlgorithms: ['EdDSA'] });
    await bearer(provider.token({}, undefined, edwards), onlyEdwards);
    await expectRefusal(bearer(token, onlyEdwards), /one of EdDSA/);
  });

  it('can refuse Bearer tokens and ID tokens', async () => {
    const idToken = await world.provider.idToken({ azp: undefined });
    expect(await bearer(idToken)).toHaveProperty('agent.clientId', 'app');
    await expectRefusal(bearer(idToken, tenantWith({ allowIdTokens: false })), /ID tokens are not accepted/);
    await expectRefusal(bearer(world.provider.idToken({ aud: 'app' })), /"aud"/);
    await expectRefusal(bearer(world.provider.token(), tenantWith({ allowBearerTokens: false })), /Only tokens bound/);
  });
});

describe('a token from our own provider', () => {
  it('ends with the account, and is not blamed when identity is away', async () => {
    world.issuersOf = async () => [];
    await expectRefusal(bearer(homeToken()), /does not name/);
    world.issuersOf = () => Promise.reject(new Problem('unavailable', 'Away.'));
    await expect(bearer(homeToken())).rejects.toMatchObject({ status: 503 });
  });
});

describe('a UMA token', () => {
  const agent = { webId: OLGA, issuer: HOME };
  const umaToken = (uma: object, typ = 'uma+jwt', key = world.umaKey) =>
    key.sign(
      { iss: `${HOME}/uma`, exp: world.seconds() + 300, uma: { resource: RESOURCE, agent, grants: [], ...uma } },
      { typ },
    );

  it.each([
    [RESOURCE, RESOURCE, true],
    [RESOURCE, `${HOME}/pods/olga/notes/m%61y`, true],
    [RESOURCE, `${RESOURCE}.acr`, false],
    [`${HOME}/pods/olga/notes/`, RESOURCE, true],
    [`${HOME}/pods/olga/notes/`, `${HOME}/pods/olga/notes/../private`, false],
    [`${HOME}/pods/olga/notes/`, `${HOME}/pods/olga/`, false],
    [`${HOME}/pods/`, RESOURCE, false],
    [`${HOME}/`, `${HOME}/admin/users`, false],
  ])('for %s stands for its agent at %s: %s', async (resource, url, stands) => {
    const grants = ['grant'];
    expect(await bearer(umaToken({ resource, grants }), tenantWith(), url)).toEqual(
      stands ? { agent, grants } : { agent, grants, grantsOnly: true },
    );
    if (!stands) await expectRefusal(bearer(umaToken({ resource }), tenantWith(), url), /another URL/);
  });

  it('is worth nothing without an agent, and only its grants where Bearer tokens are refused', async () => {
    expect(await bearer(umaToken({ agent: undefined, grants: ['grant'] }))).toEqual({});
    const strict = tenantWith({ allowBearerTokens: false });
    expect(await bearer(umaToken({ grants: ['grant'] }), strict)).toHaveProperty('grantsOnly', true);
    await expectRefusal(bearer(umaToken({}), strict), /Only tokens bound/);
  });

  it("needs its type and this tenant's UMA key", async () => {
    const token = await umaToken({});
    await bearer(token);
    await expectRefusal(bearer(token, tenantWith({}, 'library')), /key/);
    await expectRefusal(bearer(umaToken({}, 'at+jwt')), /"typ"/);
    await expectRefusal(bearer(umaToken({}, 'uma+jwt', world.homeKey)), /key/);
  });

  it("ends with the account, or with the trust in the agent's issuer", async () => {
    const { url, webId } = world.provider;
    const token = await umaToken({ agent: { webId, issuer: url } });
    await bearer(token);
    await expectRefusal(bearer(token, tenantWith({ issuerDenyList: [url] })), /not trusted/);
    world.issuersOf = async () => [];
    await expectRefusal(bearer(umaToken({})), /does not name/);
  });

  it('is kept apart from the tokens that buy one', async () => {
    const { authenticator, provider } = world;
    const token = await umaToken({});
    const request = { method: 'POST', url: `${HOME}/uma/token`, headers: { authorization: `Bearer ${token}` } };
    await expectRefusal(authenticator.identify(tenantWith(), request), /as rpt/);
    await expectRefusal(
      authenticator.readUmaToken(tenantWith(), await provider.token()),
      /not issued by this UMA server/,
    );
    for (const other of [token, await provider.token({ cnf: { jkt: 'stolen' } })]) {
      await expectRefusal(authenticator.identifyByIdToken(tenantWith(), other, request), /not an ID token/);
    }
  });
});

describe('the challenge', () => {
  it('leads with UMA, has a ticket that lasts ten minutes, and quotes nothing that could break the header', () => {
    const header = challenge(
      tenantWith(),
      RESOURCE,
      new Date(0),
      new CredentialsRefused('invalid_token', 'a "b"\r\n\\é c'),
    );
    const [, ticket] = /^UMA as_uri="http:\/\/localhost:3000\/uma", ticket="([\w-]+)", Bearer, DPoP /.exec(header)!;
    expect(header).toMatch(/error="invalid_token", error_description="a b c"$/);
    expect([599_999, 600_000].map((moment) => urlOfTicket(ticket!, new Date(moment)))).toEqual([RESOURCE, undefined]);
    expect(urlOfTicket('nonsense', new Date(0))).toBeUndefined();
  });
});
