import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { CommandRun, eventually, freePort, issueGrant, query, succeeded, TestServer } from '@podstead/testing';
import { join } from 'node:path';
import {
  json,
  newFolder,
  openSocket,
  requestChannel,
  setReaders,
  startReceiver,
  subscribe,
  watch,
  write,
} from './notifications.fixture.js';

const running = [];
let server, replica, replicaPort, mira;

beforeAll(async () => {
  const limits = { PODSTEAD_MAX_PENDING_NOTIFICATIONS: '2', PODSTEAD_OUTBOUND_TIMEOUT: 'PT10M' };
  server = await TestServer.start(limits);
  replicaPort = await freePort();
  replica = new CommandRun(['serve', '--port', String(replicaPort), '--base-url', server.url], {
    ...limits,
    PODSTEAD_DATA_DIR: join(server.dataDir, 'replica'),
    PODSTEAD_DATABASE_URL: server.databaseUrl,
    PODSTEAD_MAX_LISTENERS: '2',
  });
  [mira] = await Promise.all([server.addUser({ accessControl: 'wac' }), replica.printed(/Podstead is running/)]);
});
afterAll(() => Promise.all([replica, server, ...running].map((each) => each.stop())));

async function watchAtReplica(topic) {
  const channel = await json(requestChannel(mira, topic));
  const url = new URL(channel.receiveFrom);
  const headers = { host: url.host };
  return Object.assign(await openSocket(Object.assign(url, { port: replicaPort }), [], { headers }), { channel });
}

it('reaches sockets on every replica, also after all database connections were lost, and cancels them there', async () => {
  const note = `${newFolder(mira)}note`;
  const watchers = [await watch(mira, note), await watchAtReplica(note)];
  const everyoneHas = (count) => Promise.all(watchers.map((watcher) => watcher.first(count)));
  await write(mira, note);
  await everyoneHas(1);

  const ours = 'from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()';
  await query(server.databaseUrl, `select pg_terminate_backend(pid, 10000) ${ours}`);
  await eventually(() => write(mira, note));
  const [here, there] = await everyoneHas(2);
  expect([here.map(({ type }) => type), there]).toEqual([['Create', 'Update'], here]);
  await eventually(async () =>
    expect(await query(server.databaseUrl, `select ${ours} and query like 'listen %'`)).toHaveLength(2),
  );

  await succeeded(fetch(watchers[1].channel.id, { method: 'DELETE' }));
  expect(await watchers[1].closed).toBe(1000);
});

it('refuses listeners beyond the limit of the process, and closes the others at shutdown', async () => {
  const watchers = [await watchAtReplica(mira.pod), await watchAtReplica(mira.pod)];
  await expect(watchAtReplica(mira.pod)).rejects.toThrow(/503/);
  expect(await Promise.all([replica.stop(), ...watchers.map(({ closed }) => closed)])).toEqual([0, 1001, 1001]);
});

it('bounds a queue, keeps it and its channels across a restart, and erases what names a person', async () => {
  const leaver = await server.addUser({ accessControl: 'wac' });
  await setReaders(leaver, leaver.pod, mira);
  const hook = await startReceiver((_request, count) => (count === 1 ? new Promise(() => undefined) : 200));
  const hanging = await startReceiver(() => new Promise(() => undefined));
  running.push(hook, hanging);
  const kept = await subscribe(mira, hanging.url, { type: ['AccessGrantIssued'] });
  await issueGrant(leaver, mira, leaver.pod);
  await hanging.first(1);
  const { id, deliveryFailures } = await json(
    subscribe(mira, hook.url, { type: ['ResourceCreated'], storage: leaver.pod }),
  );
  await succeeded(subscribe(leaver, hook.url, { type: ['AccessGrantIssued'] }));
  const channel = await json(requestChannel(mira, leaver.pod));
  for (const name of 'abc') await write(leaver, leaver.pod + name);
  await hook.first(1);
  await eventually(async () => {
    const { items } = await json(mira.fetch(deliveryFailures));
    expect(items).toMatchObject([{ response: expect.stringMatching(/too many messages/) }]);
    expect(items[0].request).toEqual({ id: items[0].id, subscription: id });
  });

  await server.restart({ environment: { PODSTEAD_WEBHOOK_FAILURE_RETENTION: 'PT0S' } });
  await eventually(async () => expect(await json(mira.fetch(deliveryFailures))).toEqual({ items: [] }));
  expect((await hook.messages(3)).map(({ resource }) => resource.at(-1))).toEqual(['a', 'a', 'b']);
  const watcher = await openSocket(channel.receiveFrom);

  await succeeded(server.admin('POST', `/admin/users/${leaver.name}/purge`));
  expect(await watcher.closed).toBe(1000);
  for (const table of ['subscriptions', 'deliveries', 'listeners', 'replica_mail']) {
    const traces = `select from podstead_notification.${table} as row where strpos(row::text, $1) > 0`;
    await eventually(async () => expect(await query(server.databaseUrl, traces, [leaver.name])).toEqual([]));
  }
  await succeeded(mira.fetch(kept.headers.get('location')));
});
