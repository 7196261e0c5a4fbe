import { afterAll, afterEach, beforeAll, describe, expect, it, jest } from '@jest/globals';
import { temporaryDirectory } from '@podstead/testing';
import { readdirSync, rmSync, statSync } from 'node:fs';
import { fileStore } from '../stores/file-store.js';
import { memoryStore } from '../stores/key-value-store.js';
import type { Account } from './account.js';
import { Authenticator } from './authenticator.js';
import { startStrictProvider } from './provider.fixture.js';

const redirectUri = 'https://app.example/back?view=1';
const directory = temporaryDirectory();
let provider: Awaited<ReturnType<typeof startStrictProvider>>;

beforeAll(async () => void (provider = await startStrictProvider()));
afterEach(() => void Object.assign(provider.state, { lifetime: 600, down: false }));
afterAll(async () => {
  await provider.stop();
  rmSync(directory, { recursive: true });
});

async function logIn(auth: Authenticator, name: string) {
  const url = await auth.beginLogin({ webId: provider.webIdOf(name), redirectUri }).getOrThrow();
  return auth.completeLogin(provider.approve(url, name)).getOrThrow();
}
const ask = async (account: Account, init?: RequestInit, path = '/pod?q#f') =>
  (await account.fetch(provider.url + path, init)).json();

describe('logging in', () => {
  it('survives the redirect and a restart, with its key, in files that only the user reads', async () => {
    const open = () => Authenticator.open({ store: fileStore(`${directory}/logins`) });
    const url = await (await open()).beginLogin({ issuer: provider.url, redirectUri: 'notes://callback' }).getOrThrow();
    await (await open()).completeLogin(provider.approve(url, 'ana')).getOrThrow();
    expect(await ask((await open()).state.active!)).toMatchObject({ name: 'ana' });
    expect(
      readdirSync(`${directory}/logins`).map((file) => statSync(`${directory}/logins/${file}`).mode & 0o777),
    ).toEqual([0o600]);
  });

  it('refuses a WebID whose profile names another provider', async () => {
    const auth = await Authenticator.open();
    const url = await auth.beginLogin({ issuer: provider.url, redirectUri }).getOrThrow();
    await expect(auth.completeLogin(provider.approve(url, 'victim')).getOrThrow()).rejects.toThrow('does not name');
    expect(auth.state.accounts).toEqual([]);
  });

  it('refuses a callback that it did not ask for, or has had', async () => {
    const auth = await Authenticator.open();
    const callback = provider.approve(await auth.beginLogin({ issuer: provider.url, redirectUri }).getOrThrow(), 'ana');
    await expect(auth.completeLogin(`${callback}x`).getOrThrow()).rejects.toThrow('answers no login');
    await auth.completeLogin(callback).getOrThrow();
    await expect(auth.completeLogin(callback).getOrThrow()).rejects.toThrow('answers no login');
  });

  it('reports that the user declined', async () => {
    const auth = await Authenticator.open();
    const callback = provider.approve(await auth.beginLogin({ issuer: provider.url, redirectUri }).getOrThrow(), 'ana');
    expect(await auth.completeLogin(callback.replace(/code=[^&]*/, 'error=access_denied'))).toMatchObject({
      kind: 'error',
      status: 403,
    });
  });

  it('sends no secret over plain http beyond this machine', async () => {
    const network = jest.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('asked'));
    const result = (await Authenticator.open()).logIn({
      issuer: 'http://pods.example',
      clientId: 'a',
      clientSecret: 'b',
    });
    await expect(result.getOrThrow()).rejects.toThrow('does not use https');
    network.mockRestore();
  });
});

describe('requests', () => {
  it('answer a new nonce, a rejected token and a redirect, with their body', async () => {
    const ana = await logIn(await Authenticator.open(), 'ana');
    provider.state.nonce = crypto.randomUUID();
    provider.state.access.clear();
    expect(await ask(ana, { method: 'put', body: 'one' }, '/moved')).toEqual({ name: 'ana', body: 'one' });
    provider.state.nonce = crypto.randomUUID();
    const response = await ana.fetch(new Request(`${provider.url}/pod`, { method: 'POST', body: 'two' }));
    expect(await response.json()).toEqual({ name: 'ana', body: 'two' });
  });

  it('can be sent by hand, with a nonce', async () => {
    const ana = await logIn(await Authenticator.open(), 'ana');
    const url = `${provider.url}/pod`;
    const send = async () => fetch(url, { headers: await ana.headers('GET', url).getOrThrow() });
    ana.setNonce(url, (await send()).headers.get('dpop-nonce')!);
    expect((await send()).status).toBe(200);
  });

  it('share one refresh, also between tabs', async () => {
    const store = memoryStore();
    provider.state.lifetime = 0;
    const ana = await logIn(await Authenticator.open({ store }), 'ana');
    const otherTab = (await Authenticator.open({ store })).state.active!;
    Object.assign(provider.state, { lifetime: 600, tokenRequests: 0 });
    expect(await Promise.all([ana, otherTab, ana, otherTab].map((each) => ask(each)))).toMatchObject(
      Array(4).fill({ name: 'ana' }),
    );
    expect(provider.state.tokenRequests).toBe(1);
  });

  it('keep the login while the provider is down, and end it when the provider does', async () => {
    const auth = await Authenticator.open();
    const ana = await logIn(auth, 'ana');
    provider.state.down = true;
    expect(await ana.accessToken({ forceRefresh: true })).toMatchObject({ kind: 'error', status: 503 });
    expect(auth.state.active).toBe(ana);
    provider.state.down = false;
    provider.state.refresh.clear();
    expect(await ana.accessToken({ forceRefresh: true })).toMatchObject({ kind: 'error', status: 401 });
    expect(auth.state).toEqual({ accounts: [], active: undefined });
  });
});

it('holds several accounts, tells of each change, and logs out', async () => {
  const store = memoryStore();
  const auth = await Authenticator.open({ store });
  const told: unknown[] = [];
  auth.subscribe(({ accounts, active }) => told.push([accounts.length, active?.webId]));
  provider.state.refresh.clear();
  const [ana, bo] = [await logIn(auth, 'ana'), await logIn(auth, 'bo')];
  expect([await ask(ana), await ask(bo)]).toMatchObject([{ name: 'ana' }, { name: 'bo' }]);
  await auth.setActive(ana.webId);
  await expect(auth.setActive('https://nobody.example/')).rejects.toThrow('not logged in');

  const page = new URL((await auth.logOut({ redirectUri }))!);
  expect([page.pathname, page.searchParams.get('post_logout_redirect_uri')]).toEqual(['/end_session', redirectUri]);
  expect([...provider.state.refresh.values()]).toMatchObject([{ name: 'bo' }]);
  await expect(ask(ana)).rejects.toThrow('logged out');
  await auth.logOutAll();
  expect(told).toEqual([
    [1, ana.webId],
    [2, bo.webId],
    [2, ana.webId],
    [1, bo.webId],
    [0, undefined],
  ]);
  expect(await store.get('logins')).not.toContain('key');
});
