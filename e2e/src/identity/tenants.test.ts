import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { issueGrant, jsonPost, TestServer } from '@podstead/testing';
import { decodeJwt } from 'jose';
import { describeProfiles } from './profile-cases.fixture.js';
import { describeUpstream } from './upstream-cases.fixture.js';
import { App, Visitor } from './visitor.fixture.js';

let server, second;
const json = async (...args) => JSON.parse((await server.command(...args, '--json')).stdout);

/** What arrives from a proxy that has ended TLS. */
function viaProxy(url, init = {}) {
  const { host, pathname, search } = new URL(url);
  return fetch(server.url + pathname + search, { ...init, headers: { ...init.headers, 'x-forwarded-host': host } });
}

beforeAll(async () => {
  server = await TestServer.start({ PODSTEAD_TRUSTED_PROXIES: '127.0.0.1' });
  second = server.url.replace('localhost', '127.0.0.1');
  await json('tenant', 'add', 'second', '--base-url', `${second}/`, '--set', 'name=Second');
});
afterAll(() => server.stop());

describe('a tenant behind a proxy that ends TLS', () => {
  const hosts = { identity: 'https://id.clinic.example', storage: 'https://storage.clinic.example' };

  it.each([
    ['one origin', 'library', {}],
    ['a host for each service', 'clinic', hosts],
  ])('signs people in with %s', async (_layout, id, serviceOrigins) => {
    const baseUrl = `https://${id}.example`;
    const { identity = baseUrl, storage = baseUrl } = serviceOrigins;
    await server.admin('POST', '/admin/tenants', { id, baseUrl, serviceOrigins });
    const user = { name: 'ada', password: 'long enough' };
    const created = await (await server.admin('POST', '/admin/users', user, id)).json();
    expect(created).toEqual({ webId: `${identity}/id/ada`, pod: `${storage}/pods/ada/`, issuer: identity });
    const discovery = await (await viaProxy(`${baseUrl}/.well-known/openid-configuration`)).json();
    expect(discovery).toMatchObject({ issuer: identity, token_endpoint: `${identity}/oidc/token` });

    const cookies = [];
    const send = async (...request) => {
      const response = await viaProxy(...request);
      cookies.push(...response.headers.getSetCookie());
      return response;
    };
    const app = await App.register(identity, {}, send);
    const tokens = await app.connect(await new Visitor({ send }).signIn({ ...user, issuer: identity }));
    expect(decodeJwt(tokens.access_token)).toMatchObject({ iss: identity, webid: created.webId });
    expect((await app.fetch(tokens, created.pod)).status).toBe(200);
    expect(cookies).toContainEqual(expect.stringMatching(/^__Host-podstead_session=/));
    expect(cookies.filter((cookie) => !/; secure/i.test(cookie) || !/; httponly/i.test(cookie))).toEqual([]);
  });

  it('keeps the login pages off the host of stored content', async () => {
    expect((await viaProxy(`${hosts.storage}/account/login`)).status).toBe(404);
  });

  it('moves the wallet, but not a service whose URLs are in the data', async () => {
    const moved = await json('tenant', 'update', 'clinic', '--origin', 'wallet=https://wallet.clinic.example');
    expect(moved.serviceOrigins).toEqual({ ...hosts, wallet: 'https://wallet.clinic.example' });
    expect((await server.admin('PATCH', '/admin/tenants/clinic', { serviceOrigins: { identity: null } })).status).toBe(
      409,
    );
  });
});

describe('tenants', () => {
  it('share no accounts, keys, clients or logins', async () => {
    const [here, there] = [
      await server.addUser({ name: 'same' }),
      await server.addUser({ name: 'same', tenant: 'second' }),
    ];
    const keyIds = async ({ issuer }) => (await (await fetch(`${issuer}/oidc/jwks`)).json()).keys.map(({ kid }) => kid);
    expect(new Set([...(await keyIds(here)), ...(await keyIds(there))]).size).toBe(4);
    expect((await new Visitor().signIn({ ...here, issuer: second })).status).toBe(400);
    const script = await App.of(second, { client_id: here.clientId, client_secret: here.clientSecret });
    expect((await script.token({ grant_type: 'client_credentials' })).error).toBe('invalid_client');

    const visitor = await new Visitor().signIn(here);
    visitor.cookies.set(new URL(second).host, visitor.cookies.get(visitor.url.host));
    expect((await visitor.open(`${second}/account`)).url.pathname).toBe('/account/login');
  });

  it.each([
    [{ id: 'second', baseUrl: 'https://new.example' }, 409, 'already a tenant'],
    [{ id: 'new', baseUrl: 'https://ID.clinic.example' }, 409, 'already in use'],
    [{ id: 'New', baseUrl: 'https://new.example' }, 400, 'tenant id'],
    [{ id: 'new', baseUrl: 'https://new.example/path' }, 400, 'no path'],
    [{ id: 'new', baseUrl: 'https://new.example', serviceOrigins: { shop: 'https://shop.example' } }, 400, 'shop'],
    [{ id: 'new', baseUrl: 'https://new.example', overrides: { port: 1 } }, 400, 'not a tenant setting'],
    [{ id: 'new', baseUrl: 'https://new.example', overrides: { logo: 'javascript:x' } }, 400, 'logo must be'],
  ])('refuse %j', async (tenant, status, reason) => {
    expect(await (await server.admin('POST', '/admin/tenants', tenant)).json()).toMatchObject({
      status,
      detail: expect.stringContaining(reason),
    });
    expect((await server.admin('GET', '/admin/tenants/new')).status).toBe(404);
  });

  it('refuse to unset a misspelled setting', async () => {
    const answer = await server.admin('PATCH', '/admin/tenants/second', { overrides: { signup: null } });
    expect(await answer.json()).toMatchObject({ status: 400, detail: 'signup is not a tenant setting.' });
  });

  it('take a change at once, and never show a secret', async () => {
    const upstream = JSON.stringify({ issuer: 'https://sso.example', clientId: 'pods', clientSecret: 'hush-hush' });
    const changed = await server.command(
      'tenant',
      'update',
      'second',
      '--set',
      `upstreamProvider=${upstream}`,
      '--set',
      'tokenLifetime=PT20M',
      '--unset',
      'name',
    );
    const { iat, exp } = decodeJwt((await server.addUser({ tenant: 'second' })).accessToken);
    expect(exp - iat).toBe(1200);
    const tenants = await json('tenant', 'list');
    expect(tenants.find(({ id }) => id === 'second').overrides).toEqual({
      upstreamProvider: '(secret)',
      tokenLifetime: 'PT20M',
    });
    expect(changed.stdout + JSON.stringify(tenants)).not.toContain('hush-hush');
  });

  it('get a new key for their grants', async () => {
    const user = await server.addUser({ tenant: 'second' });
    const keyOfGrant = async () =>
      (await issueGrant(user, { webId: 'https://a.example/id' }, user.pod)).proof.verificationMethod;
    const before = await keyOfGrant();
    const { id } = await json('key', 'rotate', 'grants', '--tenant', 'second');
    expect([await keyOfGrant(), id === before]).toEqual([id, false]);
  });

  it('are suspended and resumed', async () => {
    const user = await server.addUser({ tenant: 'second' });
    await json('tenant', 'suspend', 'second');
    expect([(await user.fetch(user.pod)).status, (await fetch(user.webId)).status]).toEqual([403, 403]);
    await json('tenant', 'resume', 'second');
    expect((await user.fetch(user.pod)).status).toBe(200);
  });

  it("let their administrators do some things, and leave the operator's alone", async () => {
    const [admin, other] = [await server.addUser(), await server.addUser()];
    await server.admin('PATCH', '/admin/tenants/default', { overrides: { administrators: [admin.webId] } });
    const statusOf = async (user, method, path, body) =>
      (await user.fetch(`${server.url}/admin/${path}`, { ...(body && jsonPost(body)), method })).status;

    for (const [expected, ...request] of [
      [200, 'GET', 'users'],
      [201, 'POST', 'invitations', {}],
      [200, 'PATCH', 'settings', { name: 'Ours' }],
      [403, 'PATCH', 'settings', { loginAttempts: 1000 }],
      [409, 'PATCH', 'settings', { administrators: [other.webId] }],
    ]) {
      expect([await statusOf(admin, ...request), await statusOf(other, ...request)]).toEqual([expected, 403]);
    }
    expect(await (await admin.fetch(`${server.url}/admin/settings`)).json()).toMatchObject({ name: 'Ours' });
    for (const path of ['tenants', 'users', `users/${other.name}/purge`, 'keys/rotate'])
      expect(await statusOf(admin, 'POST', path, {})).toBe(401);
    expect(await statusOf(admin, 'PUT', `users/${other.name}/password`, { password: 'taken over' })).toBe(401);
  });
});

describeProfiles(() => server);
describeUpstream(() => server);
