import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { CommandRun, eventually, freePort, issueGrant, query, temporaryDirectory, TestServer } from '@podstead/testing';
import { rmSync } from 'node:fs';
import { addOrganization, answersTo, ask, must, store, WebView } from './wallet.fixture.js';

let server, olga, ravi;

beforeAll(async () => {
  server = await TestServer.start();
  [olga, ravi] = await Promise.all([server.addUser(), server.addUser()]);
});
afterAll(() => server.stop());

it('lists 10,000 grants whole for ESS clients, and in short pages for the web app', async () => {
  const people = Array.from({ length: 50 }, (_, index) => ({ webId: `${server.url}/id/person-${index}` }));
  for (const person of people) await issueGrant(olga, person, `${olga.pod}notes`);
  // Signing so many would take a minute, so each is copied.
  await query(
    server.databaseUrl,
    `set search_path = podstead_access_grant;
     create temporary table copies as
       select uuid as original, gen_random_uuid() as copy, left(position, -4) || lpad(n::text, 4, 'z') as place
       from credentials, generate_series(1, 199) n;
     insert into credentials
       select copied.* from credentials c join copies on original = c.uuid,
         json_populate_record(c, json_build_object('uuid', copy, 'position', place)) copied;
     insert into credential_keys (tenant, key, position, uuid)
       select tenant, key, place, copy from credential_keys join copies on original = uuid;
     analyze credentials`,
  );

  expect(new Set((await must(olga, 'GET', '/accessgrants')).map(({ uuid }) => uuid)).size).toBe(10_000);
  const { items, next } = await must(olga, 'GET', '/me/recipients');
  expect([items.length, items[0].grants.total, items[0].grants.items.length]).toEqual([20, 200, 5]);
  const sorted = people.map(({ webId }) => webId).sort();
  expect((await must(olga, 'GET', `/me/recipients?cursor=${next}`)).items[0].webId).toBe(sorted[20]);
  expect((await must(olga, 'GET', '/me/recipients?search=PERSON-49')).items).toMatchObject([people[49]]);

  const ofFirst = `/me/grants?recipient=${sorted[0]}`;
  const rest = await must(olga, 'GET', `${ofFirst}&cursor=${(await must(olga, 'GET', ofFirst)).next}`);
  expect([rest.items.length, rest.total, rest.next]).toEqual([100, 200, undefined]);
  const { grants } = await must(olga, 'GET', `/me/files/access?url=${await store(olga, 'notes')}`);
  expect([grants.items.length, grants.total]).toEqual([20, 1000]);
});

it('announces on one replica a request that was made through another', async () => {
  const [port, directory] = [await freePort(), temporaryDirectory()];
  const replica = new CommandRun(['serve', '--port', String(port), '--base-url', server.url, '--data-dir', directory], {
    PODSTEAD_DATABASE_URL: server.databaseUrl,
    PODSTEAD_TRUSTED_PROXIES: '127.0.0.1',
  });
  try {
    const app = new WebView(server.url);
    await Promise.all([app.signIn(ravi), replica.printed(/Podstead is running/)]);
    const headers = { 'x-forwarded-host': new URL(server.url).host };
    const stream = (await app.fetch(`http://127.0.0.1:${port}/datawallet/events`, { headers })).body.getReader();
    await ask(olga, ravi, [ravi.pod]);
    let heard = '';
    while (!heard.includes('data: changed')) heard += Buffer.from((await stream.read()).value).toString();
  } finally {
    expect(await replica.stop()).toBe(0);
    rmSync(directory, { recursive: true });
  }
});

it('issues, once, a grant that was decided on but not issued before a crash', async () => {
  const club = await addOrganization(olga, 'club');
  await must(olga, 'PUT', `${club.at}/policies`, { container: '', autoApprove: [{}] });
  const allow = (grantClientAllowList) =>
    server.admin('PATCH', '/admin/tenants/default', { overrides: { grantClientAllowList } });
  await allow('None');
  const request = await ask(ravi, club, [club.pod]);
  const standing = () => must(olga, 'GET', `${club.at}/requests/${request.uuid}`);
  await eventually(async () =>
    expect(await standing()).toMatchObject({ status: 'Pending', review: { state: 'approved' } }),
  );
  await server.restart({ signal: 'SIGKILL' });
  await allow('Any');

  // The second round stands for a crash between issuing the grant and noting that.
  for (let round = 0; round < 2; round++) {
    await query(server.databaseUrl, 'update podstead_wallet.reviews set answer = null, due_at = now()');
    await eventually(async () => expect((await standing()).answer).toBeDefined());
    expect(await answersTo(ravi, request)).toMatchObject([{ id: (await standing()).answer }]);
  }
});
