import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { eventually, logIn, query, TestServer } from '@podstead/testing';
import { decodeProtectedHeader, exportJWK, generateKeyPair, jwtVerify } from 'jose';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { App, Visitor } from './visitor.fixture.js';

let server, ada;
const sql = (text) => query(server.databaseUrl, text);

beforeAll(async () => {
  server = await TestServer.start({ PODSTEAD_LOGIN_ATTEMPTS: '1' });
  ada = await server.addUser();
});
afterAll(() => server.stop());

it('lets a failed creation be tried again', async () => {
  await sql(`alter table podstead_storage.pods add constraint obstacle check (name <> 'unlucky')`);
  const add = () => server.admin('POST', '/admin/users', { name: 'unlucky' });
  expect([(await add()).status, (await fetch(`${server.url}/id/unlucky`)).status]).toEqual([500, 404]);
  await sql('alter table podstead_storage.pods drop constraint obstacle');
  expect((await add()).status).toBe(201);
});

it('keeps at most 1000 invitations open', async () => {
  await sql(`insert into podstead_identity.invitations
    select 'default', n, n, '', now(), now() + interval '1 day' from generate_series(1, 999) n`);
  const invite = async () => (await server.admin('POST', '/admin/invitations')).status;
  expect([await invite(), await invite()]).toEqual([201, 409]);
});

it('keeps logins, apps and counts over a kill, stores no secret as it is, and takes in a key file', async () => {
  const [app, visitor] = [await App.register(server.url), await new Visitor().signIn(ada)];
  const tokens = await app.connect(visitor);
  await new Visitor().signIn({ ...ada, password: 'a guess' });

  const tables = ['accounts', 'client_credentials', 'provider_records'];
  const stored = JSON.stringify(
    await Promise.all(tables.map((table) => sql(`select * from podstead_identity.${table}`))),
  );
  const cookie = visitor.cookies.get(new URL(server.url).host).get('podstead_session');
  const secrets = [
    ada.password,
    ada.clientSecret,
    app.client.client_secret,
    tokens.refresh_token,
    visitor.answer.code,
    cookie,
  ];
  expect(secrets.filter((secret) => stored.includes(secret ?? ''))).toEqual([]);
  expect(stored).toContain('$argon2id$');

  const { publicKey, privateKey } = await generateKeyPair('RS256', { extractable: true });
  const file = join(server.dataDir, 'key.jwk');
  writeFileSync(file, JSON.stringify(await exportJWK(privateKey)));
  await server.restart({ signal: 'SIGKILL', environment: { PODSTEAD_SIGNING_KEY_FILE: file } });

  expect((await visitor.open(`${server.url}/account`)).text).toContain(ada.webId);
  expect((await new Visitor().signIn(ada)).status).toBe(429);
  const refreshed = await app.refresh(tokens);
  expect((await jwtVerify(refreshed.access_token, publicKey)).payload.webid).toBe(ada.webId);
  for (const each of [tokens, refreshed]) expect((await app.fetch(each, ada.pod)).status).toBe(200);

  await server.admin('POST', '/admin/keys/rotate');
  await server.restart();
  // The file's key is the only one for RS256.
  expect(decodeProtectedHeader((await logIn(ada)).accessToken).alg).toBe('ES256');
});

it('lets a throttle, a login and a refresh token lapse', async () => {
  const bob = await server.addUser();
  const app = await App.register(server.url);
  const visitor = await new Visitor().signIn(bob);
  const tokens = await app.connect(visitor);
  await server.admin('PATCH', '/admin/tenants/default', {
    overrides: { loginLifetime: 'PT1S', throttleWindow: 'PT1S' },
  });

  // Each use starts the lifetime anew, now the short one.
  await app.refresh(tokens);
  await visitor.open(app.authorizeUrl({ prompt: 'none' }));
  await eventually(async () =>
    expect((await visitor.open(`${server.url}/account`)).url.pathname).toBe('/account/login'),
  );
  expect((await app.refresh(tokens)).error).toBe('invalid_grant');

  const carol = await server.addUser();
  await new Visitor().signIn({ ...carol, password: 'a guess' });
  await eventually(async () => expect((await new Visitor().signIn(carol)).status).toBe(200));
});
