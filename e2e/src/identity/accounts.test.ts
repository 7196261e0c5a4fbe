import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { eventually, temporaryDirectory, TestServer } from '@podstead/testing';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeAccountPage } from './account-page-cases.fixture.js';
import { App, Visitor } from './visitor.fixture.js';

// Made by `openssl passwd`, for the password below.
const OLD_PASSWORD = 'très secret';
const SHA512 = '$6$secret.salt$kbNQh8X95uOZDPGnjiJEQjDAzoQI5W2Ol4yC2wDXSY4ryRJi8ydYAG9iMqUKMTfovGS5DOoloPPoUGo6Dkfdh/';
const SHA256 = '$5$rounds=6000$salt/5$DfFStOLrrGM.XMizbwUSIjgaCct2KLpd9p90DLPV3f5';

let server, open;
const directory = temporaryDirectory();
const from = (address) => new Visitor({ headers: { 'x-forwarded-for': address } });
const signUp = (visitor, username, password = 'long enough') =>
  visitor.submit('/account/signup', { username, password });
const json = async (...args) => JSON.parse((await server.command(...args, '--json')).stdout);

beforeAll(async () => {
  server = await TestServer.start({ PODSTEAD_TRUSTED_PROXIES: '127.0.0.1', PODSTEAD_LOGIN_ATTEMPTS: '3' });
  open = server.url.replace('localhost', '127.0.0.1');
  const overrides = {
    signUp: 'open',
    name: 'Choir & <Co>',
    logo: 'https://choir.example/logo.png',
    signUpsPerAddress: 3,
    registrationsPerAddress: 2,
  };
  await server.admin('POST', '/admin/tenants', { id: 'open', baseUrl: open, overrides });
});
afterAll(async () => {
  rmSync(directory, { recursive: true });
  await server.stop();
});

describe('the operator', () => {
  it('adds a user, and is shown a password that works', async () => {
    const { stdout } = await server.command('user', 'add', 'mira');
    const password = stdout.match(/Password +(\S+)/)[1];
    expect((await new Visitor().signIn({ issuer: server.url, name: ' Mira ', password })).text).toContain(
      `${server.url}/pods/mira/`,
    );
    expect(Object.keys(await json('user', 'add', 'script', '--with-credentials'))).toEqual([
      'webId',
      'pod',
      'issuer',
      'clientId',
      'clientSecret',
    ]);
    const page = await (await server.admin('GET', '/admin/users?limit=1')).json();
    expect(page).toMatchObject({ items: [{ name: 'mira', kind: 'person' }], next: 'mira' });
    expect(await (await server.admin('GET', '/admin/users?cursor=mira')).json()).toEqual({
      items: [expect.objectContaining({ name: 'script' })],
    });
    expect((await server.admin('GET', '/admin/users?limit=1001')).status).toBe(400);
    expect((await json('user', 'list')).map(({ name }) => name)).toEqual(['mira', 'script']);
  });

  it.each([
    [{ name: 'www' }, 'reserved'],
    [{ name: 'Mira K' }, 'lower-case'],
    [{ name: 'a.b' }, 'lower-case'],
    [{ name: 'short', password: 'seven77' }, '8 to 256'],
    [{ name: 'long', password: 'x'.repeat(257) }, '8 to 256'],
    [{ name: 'md5', encryptedPassword: '$1$salt$qJH7.N4xYta3aEG/dfqo/0' }, '$6$salt$hash'],
    [{ name: 'slow', encryptedPassword: SHA512.replace('$6$', () => '$6$rounds=999999999$') }, 'rounds'],
  ])('is told what is wrong with user %#', async (user, reason) => {
    expect(await (await server.admin('POST', '/admin/users', user)).json()).toMatchObject({
      status: 400,
      detail: expect.stringContaining(reason),
    });
  });

  it('gives a name to one of several who ask together', async () => {
    const answers = await Promise.all([1, 2, 3].map(() => server.admin('POST', '/admin/users', { name: 'twin' })));
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409]);
  });

  it('imports crypt hashes, also from a file saved on Windows', async () => {
    const file = join(directory, 'hash');
    writeFileSync(file, `\uFEFF${SHA512}\r\n`);
    expect(await json('user', 'add', 'old-six', '--encrypted-password-file', file)).not.toHaveProperty('password');
    await server.admin('POST', '/admin/users', { name: 'old-five', encryptedPassword: SHA256 });
    for (const name of ['old-six', 'old-five']) {
      const statusWith = async (password) =>
        (await new Visitor().signIn({ issuer: server.url, name, password })).status;
      // Only the upgraded hash knows that the two spellings of the accent are one password.
      const decomposed = OLD_PASSWORD.normalize('NFD');
      expect([await statusWith(decomposed), await statusWith(OLD_PASSWORD), await statusWith(decomposed)]).toEqual([
        400, 200, 200,
      ]);
    }
  });

  it('resets a password, which signs its owner out', async () => {
    const user = await server.addUser();
    const visitor = await new Visitor().signIn(user);
    const { password } = await json('user', 'reset-password', user.name);
    expect(await visitor.isSignedIn(user)).toBe(false);
    expect((await visitor.signIn(user)).status).toBe(400);
    expect(await (await visitor.signIn({ ...user, password })).isSignedIn(user)).toBe(true);
  });
});

describe('signing up', () => {
  it('needs an invitation by default, which works once', async () => {
    expect((await new Visitor().open(`${server.url}/account/signup`)).status).toBe(403);
    const { url } = await json('user', 'invite', '--note', 'For Zoë');
    const [first, second] = [await new Visitor().open(url), await new Visitor().open(url)];
    expect((await signUp(first, 'mira')).text).toContain('is taken');
    await Promise.all([signUp(first, 'zoe'), signUp(second, 'yan')]);
    expect([first.status, second.status].sort()).toEqual([200, 403]);
    // The loser's pod was made, but the name is still free.
    expect((await server.admin('POST', '/admin/users', { name: first.status === 200 ? 'yan' : 'zoe' })).status).toBe(
      201,
    );
  });

  it('fails with an invitation that was withdrawn or has expired', async () => {
    const invite = async (body) => (await server.admin('POST', '/admin/invitations', body)).json();
    const [withdrawn, brief] = [await invite({}), await invite({ days: 0.000001 })];
    expect((await server.admin('DELETE', `/admin/invitations/${withdrawn.id}`)).status).toBe(204);
    for (const { url } of [withdrawn, brief])
      await eventually(async () => expect((await new Visitor().open(url)).status).toBe(403));
    expect(await (await server.admin('GET', '/admin/invitations')).json()).toEqual({ items: [] });
  });

  it('leads back to the app where it is open', async () => {
    const app = await App.register(open);
    const visitor = await from('192.0.2.1').open(app.authorizeUrl({ prompt: 'create consent' }));
    expect((await signUp(visitor, 'a.b')).text).toContain('1 to 63');
    expect((await signUp(visitor, 'noor', 'short')).text).toContain('8 to 256');
    await visitor.submit('/account/signup', {
      username: 'Noor',
      password: 'long enough',
      displayName: 'Noor "> <x>\n\\',
    });
    expect((await app.redeem(await visitor.allow())).status).toBe(200);
    const [profile] = await (await fetch(`${open}/id/noor`, { headers: { accept: 'application/ld+json' } })).json();
    expect(profile['http://xmlns.com/foaf/0.1/name']).toEqual([{ '@value': 'Noor "> <x>\n\\' }]);
  });

  it('is limited for each address, as registering apps is', async () => {
    const statuses = [];
    for (let n = 0; n < 4; n++)
      statuses.push((await signUp(await from('192.0.2.2').open(`${open}/account/signup`), 'busy')).status);
    expect(statuses).toEqual([200, 409, 409, 429]);
    const send = (url, init) => fetch(url, { ...init, headers: { ...init.headers, 'x-forwarded-for': '192.0.2.2' } });
    for (let n = 0; n < 2; n++) await App.register(open, {}, send);
    await expect(App.register(open, {}, send)).rejects.toThrow('answered 429');
  });

  it('can be closed, even to those who are invited', async () => {
    const { url } = await (await server.admin('POST', '/admin/invitations', {}, 'open')).json();
    const visitor = await new Visitor().open(url);
    await server.admin('PATCH', '/admin/tenants/open', { overrides: { signUp: 'closed' } });
    expect((await signUp(visitor, 'late')).text).toContain('does not take new accounts');
  });
});

describe('the sign-in page', () => {
  it("has the tenant's name and logo, no script, and the browser's language", async () => {
    const page = await new Visitor({ headers: { 'accept-language': 'de, fr-CA;q=0.8, en;q=0.5' } }).open(
      `${open}/account/login`,
    );
    expect(page.text).toContain('Choir & <Co>');
    expect(page.text).toContain('Mot de passe');
    expect(page.markup).toContain('<img src="https://choir.example/logo.png"');
    expect(page.response.headers.get('content-security-policy')).toMatch(
      /^default-src 'none';.*https:\/\/choir.example;.*frame-ancestors 'none'/,
    );
    const app = await App.register(server.url);
    expect((await new Visitor().open(app.authorizeUrl({ ui_locales: 'es fr' }))).text).toContain('Mot de passe');
  });

  it('never leads to another site', async () => {
    const user = await server.addUser();
    for (const next of ['//other.example/app-home', '/account/../pods/x', 'https://other.example/app-home']) {
      const visitor = await new Visitor().open(`${server.url}/account/login?${new URLSearchParams({ next })}`);
      expect(
        (await visitor.submit('/account/login', { username: user.webId, password: user.password, next })).url.href,
      ).toBe(`${server.url}/account`);
    }
  });

  it('throttles guesses, parallel ones too, without locking the owner out', async () => {
    const user = await server.addUser();
    const guesses = await Promise.all(
      [1, 2, 3, 4, 5].map((host) => from(`2001:db8::${host}`).signIn({ ...user, password: 'a guess' })),
    );
    expect(guesses.map(({ status }) => status).sort()).toEqual([400, 400, 400, 429, 429]);
    const lucky = await from('2001:db8::6').signIn(user);
    expect([lucky.status, Number(lucky.response.headers.get('retry-after')) > 0]).toEqual([429, true]);
    for (let n = 0; n < 4; n++) expect((await from('192.0.2.3').signIn(user)).status).toBe(200);
  });

  it('throttles one address that tries many names, and many that try one name', async () => {
    const tally = async (attempt) =>
      (await Promise.all(Array.from({ length: 31 }, (_, n) => attempt(n)))).filter(({ status }) => status === 429)
        .length;
    expect(
      await tally((n) => from('192.0.2.4').signIn({ issuer: server.url, name: `nobody-${n}`, password: 'x' })),
    ).toBe(1);
    expect(
      await tally((n) => from(`198.51.100.${n}`).signIn({ issuer: server.url, name: 'nobody', password: 'x' })),
    ).toBe(1);
  });
});

describeAccountPage(() => server);
