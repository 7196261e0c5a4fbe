import { Session } from '@inrupt/solid-client-authn-node';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { eventually, logIn, newProofSigner, startMockServer, startSite } from '@podstead/testing';
import { calculateJwkThumbprint, createRemoteJWKSet, decodeJwt, decodeProtectedHeader, jwtVerify } from 'jose';
import { App, Visitor } from './visitor.fixture.js';

let server, ada, site, documented;
const documents = new Map();
const signedIn = () => new Visitor().signIn(ada);
const verify = (jwt, audience) =>
  jwtVerify(jwt, createRemoteJWKSet(new URL(`${server.url}/oidc/jwks`)), { issuer: server.url, audience });

function publish(path, changes = {}, text = JSON.stringify) {
  const document = { client_id: site.url + path, redirect_uris: [`${site.url}/app-home`], ...changes };
  documents.set(path, text({ '@context': 'https://www.w3.org/ns/solid/oidc-context.jsonld', ...document }));
  return App.of(server.url, document);
}

beforeAll(async () => {
  server = await startSite();
  site = await startMockServer(({ url }, response) =>
    response.writeHead(documents.has(url) ? 200 : 404).end(documents.get(url)),
  );
  ada = await server.addUser();
  documented = await publish('/id', { client_name: '<b>Diary</b>', scope: 'openid profile offline_access webid' });
});
afterAll(() => Promise.all([server.stop(), site.stop()]));

describe('client credentials', () => {
  it.each(['DPoP', 'Bearer'])("work with Inrupt's Node library and %s", async (tokenType) => {
    const session = new Session({ keepAlive: false });
    await session.login({ oidcIssuer: ada.issuer, clientId: ada.clientId, clientSecret: ada.clientSecret, tokenType });
    expect(session.info.webId).toBe(ada.webId);
    expect(await (await session.fetch(`${server.url}/oidc/userinfo`)).json()).toEqual({
      sub: ada.webId,
      webid: ada.webId,
    });
    await session.logout();
  });

  it('need no scope, and give an ID token', async () => {
    const script = await App.of(server.url, { client_id: ada.clientId, client_secret: ada.clientSecret });
    const { id_token } = await script.token({ grant_type: 'client_credentials' });
    expect((await verify(id_token, 'solid')).payload).toMatchObject({ webid: ada.webId, azp: ada.clientId });
  });

  it('are refused with a wrong secret, and to an app that registers itself', async () => {
    await expect(logIn({ ...ada, clientSecret: 'wrong' })).rejects.toThrow('401');
    const app = await App.register(server.url, {
      grant_types: ['authorization_code', 'client_credentials'],
      webid: ada.webId,
    });
    expect(await app.token({ grant_type: 'client_credentials' })).toMatchObject({
      status: 400,
      error: 'unauthorized_client',
    });
  });

  it('need a proof that is new, timely and for this URL', async () => {
    const script = await App.of(server.url, { client_id: ada.clientId, client_secret: ada.clientSecret });
    const proof = (claims) => script.signer.proof('POST', `${server.url}/oidc/token`, claims);
    const ask = async (dpop) => script.token({ grant_type: 'client_credentials' }, await dpop);
    const once = proof({ iat: Math.floor(Date.now() / 1000) + 180 });
    expect((await Promise.all([ask(once), ask(once)])).map(({ error }) => error).sort()).toEqual([
      'invalid_dpop_proof',
      undefined,
    ]);
    expect((await ask(proof({ iat: 1000, nonce: 'x' }))).error_description).toContain('clock');
    expect(await ask(proof({ htu: 'https://other.example/token' }))).toMatchObject({
      status: 400,
      error: 'invalid_dpop_proof',
    });
  });
});

describe('the code flow', () => {
  it('signs in an app with a Client ID Document, with the claims of Solid-OIDC', async () => {
    const visitor = await (await new Visitor().open(documented.authorizeUrl())).enter(ada);
    expect(visitor.text).toContain('<b>Diary</b>');
    expect(visitor.markup).not.toContain('<b>');
    expect((await visitor.allow()).answer).toMatchObject({ state: 'the state', iss: server.url });

    const tokens = await documented.redeem(visitor);
    const { client_id } = documented.client;
    const cnf = {
      jkt: await calculateJwkThumbprint(decodeProtectedHeader(await documented.signer.proof('GET', site.url)).jwk),
    };
    expect(tokens).toMatchObject({ token_type: 'DPoP', expires_in: 3600 });
    expect((await verify(tokens.id_token, client_id)).payload).toMatchObject({
      aud: [client_id, 'solid'],
      azp: client_id,
      webid: ada.webId,
      sub: ada.webId,
      nonce: 'the nonce',
      cnf,
    });
    expect((await verify(tokens.access_token, 'solid')).payload).toMatchObject({ client_id, webid: ada.webId, cnf });
    expect((await documented.fetch(tokens, ada.pod)).status).toBe(200);
    expect((await documented.redeem(visitor)).error).toBe('invalid_grant');
  });

  it('reads a document with a byte-order mark, single values and mixed addresses', async () => {
    const changes = { grant_types: 'authorization_code', redirect_uris: [`${site.url}/app-home`, 'diary://back'] };
    const app = await publish('/odd', changes, (value) => `\uFEFF${JSON.stringify(value)}`);
    const tokens = await app.connect(await signedIn());
    expect(tokens.status).toBe(200);
    expect(tokens.refresh_token).toBeUndefined();
  });

  it.each([
    ['/other-id', { client_id: 'https://bank.example/id' }, undefined, 'does not give that URL'],
    ['/page', {}, () => '<html>', 'is not JSON'],
    ['/script', { redirect_uris: ['javascript:alert(1)'] }, undefined, 'redirect_uris.0'],
    ['/missing', {}, undefined, '404'],
  ])('explains what is wrong with the document at %s', async (path, changes, text, reason) => {
    const app = await publish(path, changes, text);
    documents.delete('/missing');
    const page = await new Visitor().open(app.authorizeUrl({ client_id: site.url + path }));
    expect([page.status, page.text]).toEqual([400, expect.stringContaining(reason)]);
  });

  it('sends nothing to an address that is not registered, and needs PKCE', async () => {
    const visitor = await signedIn();
    expect((await visitor.open(documented.authorizeUrl({ redirect_uri: `${site.url}/app-other` }))).status).toBe(400);
    await visitor.open(documented.authorizeUrl({ code_challenge: undefined, code_challenge_method: undefined }));
    expect(visitor.answer.error).toBe('invalid_request');
  });

  it('tells the app of a refusal, and remembers no consent', async () => {
    const [app, visitor] = [await App.register(server.url), await signedIn()];
    await (await visitor.open(app.authorizeUrl())).submit('/account/authorize', { answer: 'deny' });
    expect(visitor.answer.error).toBe('access_denied');
    expect((await visitor.open(app.authorizeUrl({ prompt: 'none' }))).answer.error).toBe('consent_required');
  });

  it("does not let another browser finish a stranger's request", async () => {
    const stranger = await new Visitor().open(documented.authorizeUrl());
    expect((await (await signedIn()).open(stranger.answer.next)).status).toBe(400);
  });

  it('can switch to another account on the consent page', async () => {
    const [bob, visitor] = [await server.addUser(), await signedIn()];
    await visitor.open(documented.authorizeUrl());
    await (await visitor.open(`/account/login?next=${visitor.url.pathname}`)).enter(bob);
    expect(decodeJwt((await documented.redeem(await visitor.allow())).id_token).webid).toBe(bob.webId);
  });

  it('restores a login with prompt=none, refresh token included', async () => {
    expect((await new Visitor().open(documented.authorizeUrl({ prompt: 'none' }))).answer.error).toBe('login_required');
    await documented.connect(await signedIn());
    const tokens = await documented.redeem(await (await signedIn()).open(documented.authorizeUrl({ prompt: 'none' })));
    expect(await documented.refresh(tokens)).toMatchObject({ status: 200, id_token: expect.any(String) });
  });

  it('lets two tabs refresh together, but only with their key', async () => {
    const tokens = await documented.connect(await signedIn());
    const both = await Promise.all([documented.refresh(tokens), documented.refresh(tokens)]);
    expect(both.map(({ status }) => status)).toEqual([200, 200]);
    const thief = await (await newProofSigner()).proof('POST', `${server.url}/oidc/token`);
    expect((await documented.refresh(tokens, thief)).error).toBe('invalid_grant');
  });

  it('rotates a refresh token that nothing binds, and ends it when an old one returns', async () => {
    const app = await App.register(server.url, { token_endpoint_auth_method: 'none' });
    const first = await app.connect(await signedIn(), null);
    const second = await app.refresh(first, null);
    expect(second).toMatchObject({ status: 200, token_type: 'Bearer' });
    expect((await app.refresh(first, null)).error).toBe('invalid_grant');
    expect((await app.refresh(second, null)).error).toBe('invalid_grant');
  });

  it.each([
    [{ redirect_uris: [] }, 'invalid_redirect_uri'],
    [{ redirect_uris: ['data:text/html,x'] }, 'invalid_redirect_uri'],
    [{ redirect_uris: Array(101).fill('notes://back') }, 'invalid_redirect_uri'],
    [{ id_token_signed_response_alg: 'none' }, 'invalid_client_metadata'],
    [{ redirect_uris: Array(20).fill(`https://notes.example/${'x'.repeat(1500)}`) }, 'at most 20000'],
  ])('refuses bad registration %#', (metadata, error) =>
    expect(App.register(server.url, metadata)).rejects.toThrow(new RegExp(`answered 400: .*${error}`)),
  );
});

describe('logout', () => {
  const logoutUrl = (parameters) => `${server.url}/oidc/logout?${new URLSearchParams(parameters)}`;

  it('asks first if the app shows no ID token', async () => {
    const visitor = await (await signedIn()).open(logoutUrl({}));
    expect((await visitor.submit('/account/logout')).text).toContain('You are signed out');
    expect((await visitor.open('/account')).url.pathname).toBe('/account/login');
  });

  it('refuses a forged token and a foreign address', async () => {
    const visitor = await signedIn();
    const { id_token } = await documented.connect(visitor);
    expect((await visitor.open(logoutUrl({ id_token_hint: `${id_token.slice(0, -8)}AAAAAAAA` }))).status).toBe(400);
    const foreign = { id_token_hint: id_token, post_logout_redirect_uri: `${site.url}/app-other` };
    expect((await visitor.open(logoutUrl(foreign))).status).toBe(400);
  });

  it('follows a key rotation, which signs nobody out', async () => {
    const visitor = await signedIn();
    const before = await documented.connect(visitor);
    expect((await server.command('key', 'rotate', 'login')).status).toBe(0);
    const after = await documented.refresh(before);
    expect(decodeProtectedHeader(after.access_token).kid).not.toBe(decodeProtectedHeader(before.access_token).kid);
    for (const tokens of [before, after]) {
      await verify(tokens.id_token, 'solid');
      expect((await documented.fetch(tokens, ada.pod)).status).toBe(200);
    }
    expect(await (await fetch(`${server.url}/oidc/jwks`)).text()).not.toMatch(/"(d|p|q)"/);
    expect((await visitor.open(logoutUrl({ id_token_hint: before.id_token }))).text).toContain('You are signed out');
    expect((await documented.refresh(after)).error).toBe('invalid_grant');
  });
});

describe("a replay of the Android library's requests", () => {
  it.each([
    ['notes://callback', 'notes://signed-out'],
    ['com.example.app:/oauth2redirect', 'com.example.app:/oauth2redirect'],
  ])('signs in and out with %s', async (redirect, afterLogout) => {
    const [profile] = await (await fetch(ada.webId, { headers: { accept: 'application/ld+json' } })).json();
    const issuer = profile['http://www.w3.org/ns/solid/terms#oidcIssuer'][0]['@id'];
    const discovery = await (await fetch(`${issuer}/.well-known/openid-configuration`, { redirect: 'error' })).json();
    expect(discovery).toMatchObject({
      issuer,
      registration_endpoint: `${issuer}/oidc/register`,
      subject_types_supported: ['public'],
      id_token_signing_alg_values_supported: ['ES256', 'RS256'],
      dpop_signing_alg_values_supported: expect.arrayContaining(['ES256', 'PS256', 'RS256']),
    });

    const app = await App.register(issuer, {
      application_type: 'native',
      redirect_uris: [redirect],
      subject_type: 'public',
      grant_types: ['authorization_code', 'refresh_token'],
      token_endpoint_auth_method: 'client_secret_basic',
      id_token_signed_response_alg: 'RS256',
    });
    expect(app.client).toMatchObject({ client_secret: expect.any(String), client_secret_expires_at: 0 });
    const visitor = await new Visitor().open(
      app.authorizeUrl({ response_mode: 'query', scope: 'webid openid offline_access' }),
    );
    expect((await (await visitor.enter(ada)).allow()).url.href).toContain(`${redirect}?code=`);

    const tokens = await app.redeem(
      visitor,
      await app.signer.proof('POST', discovery.token_endpoint, { nonce: "a storage's" }),
    );
    expect(tokens).toMatchObject({ token_type: 'DPoP', expires_in: 3600 });
    expect(tokens.headers.has('dpop-nonce')).toBe(false);
    const refreshed = await app.refresh(tokens);
    expect((await verify(refreshed.id_token, app.client.client_id)).protectedHeader.alg).toBe('RS256');
    expect((await visitor.open(app.authorizeUrl({ prompt: 'none' }))).answer.error).toBe('interaction_required');

    // A login of the same second is new enough, so the form may not come at once.
    await eventually(async () => (await visitor.open(app.authorizeUrl({ prompt: 'login' }))).enter(ada));
    expect((await app.redeem(await visitor.allow())).status).toBe(200);

    const logout = { id_token_hint: refreshed.id_token, post_logout_redirect_uri: afterLogout, state: 'bye' };
    await visitor.open(`${discovery.end_session_endpoint}?${new URLSearchParams(logout)}`);
    expect(visitor.url.href).toBe(`${afterLogout}?state=bye`);
    expect((await visitor.open(app.authorizeUrl({ prompt: 'none' }))).answer.error).toBe('login_required');
  });
});
