import { afterAll, beforeAll, expect, it } from '@jest/globals';
import {
  authorizationFor,
  eventually,
  issueGrant,
  jsonPost,
  query,
  startMockServer,
  succeeded,
  TestServer,
} from '@podstead/testing';
import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { App, Visitor } from './visitor.fixture.js';

// A purge waits half a minute for tokens to lapse. Both purges here wait together.

let server, receiver, friend, killed, busy, killedPurge, statusPage;
const sql = (text, values) => query(server.databaseUrl, text, values);
const put = (user, url, body, type = 'text/plain') =>
  succeeded(user.fetch(url, { method: 'PUT', headers: { 'content-type': type }, body }));
const post = (user, path, body) => succeeded(user.fetch(server.url + path, jsonPost(body)));

const subscribe = (user) =>
  post(user, '/notifications/subscriptions', {
    type: ['AccessRequestPending', 'AccessGrantIssued', 'AccessGrantRevoked'],
    dispatch: { type: 'webhook', uri: receiver.url },
  });

function requestAccess(user, owner) {
  const hasConsent = {
    mode: ['Read'],
    hasStatus: 'ConsentStatusRequested',
    isConsentForDataSubject: owner.webId,
    forPersonalData: [owner.pod],
  };
  const context = ['https://www.w3.org/2018/credentials/v1', 'https://schema.inrupt.com/credentials/v2.jsonld'];
  return post(user, '/issue', { credential: { '@context': context, credentialSubject: { hasConsent } } });
}

function letIntoInbox(readers) {
  const rules = `@prefix : <http://www.w3.org/ns/auth/acl#>.
    <#post> a :Authorization; :accessTo <./>; :agentClass :AuthenticatedAgent; :mode :Append.
    <#read> a :Authorization; :accessTo <./>; :agent ${readers.map(({ webId }) => `<${webId}>`)}; :mode :Read.`;
  return put(friend, `${friend.pod}inbox/.acl`, rules, 'text/turtle');
}

/** Every table of every schema, and every file, in which the text occurs. */
async function placesOf(text) {
  const tables = await sql(
    `select schemaname || '.' || tablename as name from pg_tables where schemaname !~ '^(pg_|information_)'`,
  );
  const searches = tables.map(
    ({ name }) => `(select '${name}' as name from ${name} found where found::text ~ $1 limit 1)`,
  );
  const rows = await sql(searches.join(' union all '), [`${text}|${Buffer.from(text).toString('hex')}`]);
  const files = readdirSync(server.dataDir, { recursive: true }).filter((file) => {
    const path = join(server.dataDir, file);
    return file.includes(text) || (statSync(path).isFile() && readFileSync(path).includes(text));
  });
  return [...rows.map(({ name }) => name), ...files.map((file) => `file ${file}`)].sort();
}

async function leaveTracesEverywhere(user) {
  const [note, shared] = [`${user.pod}notes/0`, `${friend.pod}shared.txt`];
  for (let n = 0; n < 6; n++) await put(user, `${user.pod}notes/${n}`, `Written by ${user.name}`);
  await put(user, `${user.pod}video`, Buffer.concat([Buffer.from(user.name), randomBytes(3_000_000)]), 'video/mp4');
  await Promise.all([subscribe(user), subscribe(friend), post(user, '/provision/', {})]);
  await post(user, '/notifications/WebhookChannel2023', {
    '@context': ['https://www.w3.org/ns/solid/notification/v1'],
    type: 'http://www.w3.org/ns/solid/notifications#WebhookChannel2023',
    topic: note,
    sendTo: receiver.url,
  });
  await Promise.all([requestAccess(user, friend), requestAccess(friend, user)]);
  for (const [owner, reader, url] of [
    [user, friend, note],
    [friend, user, shared],
  ]) {
    const authorization = await authorizationFor(reader, await issueGrant(owner, reader, url), url);
    await succeeded(fetch(url, { headers: { authorization } }));
  }
  await succeeded(user.fetch(`${friend.pod}inbox/`, { method: 'POST', body: 'Hello' }));
  expect((await user.fetch(friend.pod)).status).toBe(403);
  await post(user, '/datawallet/organizations', { name: 'choir' });
  await server.admin('PATCH', '/admin/tenants/default', { overrides: { administrators: [user.webId, friend.webId] } });

  const visitor = await new Visitor().signIn(user);
  await (await App.register(server.url)).connect(visitor);
  await visitor.open(`${server.url}/datawallet/oauth2/authorization/wallet-app`);
}

beforeAll(async () => {
  receiver = await startMockServer((_request, response) => response.writeHead(500).end());
  server = await TestServer.start({
    INRUPT_PURGE_BATCH_SIZE: '3',
    INRUPT_PURGE_IN_PROGRESS_TIMEOUT_SECONDS: '2',
    INRUPT_PURGE_PROCESS_TASK_EVERY: 'PT1S',
    INRUPT_PURGE_CLEANUP_TASK_EVERY: 'PT0.5S',
  });
  const people = [{ name: 'friend', accessControl: 'wac' }, { name: 'quillon' }, { name: 'zephyrine' }];
  [friend, killed, busy] = await Promise.all(people.map((person) => server.addUser(person)));
  await letIntoInbox([friend, killed]);
  await put(friend, `${friend.pod}shared.txt`, 'Shared');
  await leaveTracesEverywhere(killed);
});
afterAll(() => Promise.all([server.stop(), receiver.stop()]));

it('finds a person in every service and on disk before their purge', () =>
  eventually(async () => {
    const stores = new Set((await placesOf(killed.name)).map((place) => place.split(/[. ]/)[0]));
    const schemas = ['access_grant', 'audit', 'authorization', 'identity', 'notification', 'storage', 'wallet'];
    expect([...stores]).toEqual(['file', ...schemas.map((schema) => `podstead_${schema}`)]);
  }));

it('closes the account at once, removes in batches, and is killed halfway', async () => {
  // With one of these rows held, storage cannot get to the end.
  const obstacle = new pg.Client(server.databaseUrl);
  await obstacle.connect();
  await obstacle.query('begin');
  const ofPod = `from podstead_storage.resources where pod_id = (select id from podstead_storage.pods where name = '${killed.name}')`;
  const { rows } = await obstacle.query(`select pod_id ${ofPod} order by ctid desc limit 1 for update`);
  const left = async () =>
    Number((await sql('select count(*) from podstead_storage.resources where pod_id = $1', [rows[0].pod_id]))[0].count);
  const before = await left();

  killedPurge = JSON.parse((await server.command('user', 'purge', killed.name, '--no-wait', '--json')).stdout);
  expect(killedPurge).toMatchObject({ status: 'in-progress', webId: killed.webId });
  expect((await fetch(killed.webId)).status).toBe(410);
  expect((await new Visitor().signIn(killed)).status).toBe(400);
  await eventually(async () => expect(await left()).toBeLessThan(before));
  await server.run.stop('SIGKILL');
  expect([(await left()) > 0, (before - (await left())) % 3]).toEqual([true, 0]);
  await obstacle.end();
  await server.restart();
});

it('is started from the account page, by someone whose token then goes on working for a moment', async () => {
  const visitor = await (await new Visitor().signIn(busy)).open('/account/delete');
  const confirm = (confirmation, password) => visitor.submit('/account/delete', { confirmation, password });
  expect((await confirm('friend', busy.password)).status).toBe(400);
  expect((await confirm(busy.name, 'a guess')).status).toBe(400);
  const beBusy = () =>
    Promise.all([
      post(busy, '/provision/', {}),
      requestAccess(busy, friend),
      subscribe(busy),
      succeeded(busy.fetch(`${friend.pod}inbox/`, { method: 'POST', body: 'Goodbye' })),
    ]);
  await beBusy();
  statusPage = await confirm(busy.name, busy.password);
  expect(statusPage.text).toContain('being erased');

  await eventually(async () =>
    expect(await sql('select pass from podstead_identity.purges where account = $1', [busy.name])).toEqual([
      { pass: 1 },
    ]),
  );
  await beBusy();
});

it('finishes, and leaves nothing but the tombstone once its status has expired', async () => {
  for (const { name } of [killed, busy])
    expect((await server.command('user', 'purge', name)).stdout).toBe(`Erased ${name}.\n`);
  expect((await statusPage.open(statusPage.url)).text).toContain('have been erased');
  expect((await busy.fetch(`${friend.pod}inbox/`, { method: 'POST', body: 'Still here?' })).status).toBe(401);
  // The friend's own access rules are the friend's to edit.
  expect(await (await friend.fetch(`${friend.pod}inbox/.acl`)).text()).toContain(killed.webId);
  await letIntoInbox([friend]);
  for (const { name } of [killed, busy])
    expect(await placesOf(name)).toEqual(['podstead_identity.accounts', 'podstead_identity.purges']);

  await server.restart({ environment: { INRUPT_PURGE_STATUS_RETENTION_WINDOW: 'PT1S' } });
  await eventually(async () => expect(await sql('select from podstead_identity.purges')).toEqual([]));
  expect((await server.admin('GET', `/admin/purges/${killedPurge.id}`)).status).toBe(404);
  for (const { name } of [killed, busy]) {
    expect(await placesOf(name)).toEqual(['podstead_identity.accounts']);
    const [{ kept }] = await sql(
      'select jsonb_strip_nulls(to_jsonb(a)) as kept from podstead_identity.accounts a where name = $1',
      [name],
    );
    expect(kept).toEqual({ tenant: 'default', name, state: 'erased' });
    expect((await server.admin('POST', '/admin/users', { name })).status).toBe(409);
  }
}, 180_000);

it("leaves other people's data, and an audit log that verifies", async () => {
  expect(await (await friend.fetch(`${friend.pod}shared.txt`)).text()).toBe('Shared');
  expect((await friend.fetch(`${server.url}/admin/users`)).status).toBe(200);
  expect((await server.command('audit', 'verify')).status).toBe(0);
});
