import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { SERVICE_NAMES } from '@podstead/service-contracts';
import {
  authorizationFor,
  createCertificates,
  eventually,
  issueGrant,
  podstead,
  REPLICA_HEADER,
  revokeGrant,
  startKafka,
  startMockServer,
  startS3Server,
  succeeded,
  TestServer,
} from '@podstead/testing';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { WebSocket } from 'ws';
import { use } from '../operations/used-installation.fixture.js';
import { startSystemPostgres } from './system-postgres.fixture.js';

let kafka, s3, postgres, collector, tls, server, cluster, owner, friend;
const spans = [];
const on = (replica, init = {}) => ({ ...init, headers: { ...init.headers, [REPLICA_HEADER]: String(replica % 2) } });
const put = (body, type = 'text/plain') => ({ method: 'PUT', headers: { 'content-type': type }, body });
const statusOf = async (request) => {
  const response = await request;
  await response.arrayBuffer();
  return response.status;
};

async function metricsOf(
  { internalPort },
  identity = { cert: readFileSync(tls.certFile), key: readFileSync(tls.keyFile) },
) {
  const request = get(`https://127.0.0.1:${internalPort}/metrics`, {
    ca: readFileSync(tls.caFile),
    agent: false,
    ...identity,
  });
  return text((await once(request, 'response'))[0]);
}

/** The objects of the owner's audit events with this name, below a URL. */
async function audited(name, resource) {
  const objects = [];
  for (let cursor = ''; cursor !== undefined;) {
    const query = new URLSearchParams({ name, resource, limit: '1000', ...(cursor && { cursor }) });
    const page = await (await succeeded(owner.fetch(`${server.url}/activity?${query}`))).json();
    objects.push(...page.items.map(({ object }) => object).filter((object) => !object.endsWith('/')));
    cursor = page.next;
  }
  return objects.sort();
}

beforeAll(async () => {
  [kafka, s3, postgres, tls] = await Promise.all([
    startKafka(),
    startS3Server(),
    startSystemPostgres(),
    createCertificates(),
  ]);
  collector = await startMockServer(async (request, response) => {
    for (const { resource, scopeSpans } of JSON.parse(await text(request)).resourceSpans) {
      spans.push(
        ...scopeSpans[0].spans.map((span) => ({ ...span, process: resource.attributes[0].value.stringValue })),
      );
    }
    response.end('{}');
  });
  server = await TestServer.start({
    ...kafka.environment,
    ...s3.environment,
    PODSTEAD_DATABASE_URL: await postgres.createDatabase('live'),
    PODSTEAD_INTERNAL_CA_FILE: tls.caFile,
    PODSTEAD_INTERNAL_CERT_FILE: tls.certFile,
    PODSTEAD_INTERNAL_KEY_FILE: tls.keyFile,
    PODSTEAD_OTLP_ENDPOINT: collector.url,
    OTEL_TRACES_SAMPLER: 'parentbased_always_off',
    OTEL_BSP_SCHEDULE_DELAY: '200',
  });
  cluster = server.cluster;
  [owner, friend] = [await server.addUser(), await server.addUser()];
}, 600_000);
afterAll(async () => {
  await server?.stop();
  await Promise.all([kafka, s3, postgres, collector].map((each) => each?.stop()));
});

describe('two replicas', () => {
  it('refuse a grant on the request after its revocation, 200 times in a row', async () => {
    const note = `${owner.pod}granted.txt`;
    await succeeded(owner.fetch(note, put('secret')));
    for (let round = 0; round < 200; round++) {
      const grant = await issueGrant(owner, friend, note);
      const headers = { authorization: await authorizationFor(friend, grant, note) };
      const onBoth = () => Promise.all([0, 1].map((replica) => statusOf(fetch(note, on(replica, { headers })))));
      expect(await onBoth()).toEqual([200, 200]);
      await revokeGrant(owner, grant);
      expect(await onBoth()).toEqual([403, 403]);
    }
  }, 300_000);

  it('obey a rule that was removed through the other, 200 times in a row', async () => {
    const note = `${owner.pod}shared.txt`;
    await succeeded(owner.fetch(note, put('secret')));
    const rules = (agent) =>
      put(
        `@prefix acp: <http://www.w3.org/ns/solid/acp#>. <> acp:accessControl [ acp:apply [
          acp:allow <http://www.w3.org/ns/auth/acl#Read>; acp:anyOf [ acp:agent <${agent}> ] ] ].`,
        'text/turtle',
      );
    for (let round = 0; round < 200; round++) {
      await succeeded(owner.fetch(`${note}.acr`, on(round, rules(friend.webId))));
      expect(await statusOf(friend.fetch(note, on(round + 1)))).toBe(200);
      await succeeded(owner.fetch(`${note}.acr`, on(round, rules(owner.webId))));
      expect(await statusOf(friend.fetch(note, on(round + 1)))).toBe(403);
    }
  }, 300_000);

  it('accept a DPoP proof once between them', async () => {
    const headers = { authorization: `DPoP ${owner.accessToken}`, dpop: await owner.proof('GET', owner.pod) };
    const statuses = await Promise.all([0, 1].map((replica) => statusOf(fetch(owner.pod, on(replica, { headers })))));
    expect(statuses.sort()).toEqual([200, 401]);
  });

  it('lose none of the patches that they take at once', async () => {
    const chat = `${owner.pod}chat.ttl`;
    const patch = (index) => ({
      ...put(`INSERT DATA { <#m${index}> <#said> ${index} }`, 'application/sparql-update'),
      method: 'PATCH',
    });
    await Promise.all(Array.from({ length: 40 }, (_, index) => succeeded(owner.fetch(chat, on(index, patch(index))))));
    const triples = await (await owner.fetch(chat, { headers: { accept: 'application/n-triples' } })).text();
    expect(triples.trim().split('\n')).toHaveLength(40);
  });

  it('tell a WebSocket on one of a write through any', async () => {
    const [first] = cluster.of('notification');
    const second = await cluster.add('notification');
    const topic = `${owner.pod}live.txt`;
    const subscription = {
      '@context': ['https://www.w3.org/ns/solid/notification/v1'],
      type: 'WebSocketChannel2023',
      topic,
    };
    const listeners = [];
    for (const replica of [first, second]) {
      const request = { ...put(JSON.stringify(subscription), 'application/ld+json'), method: 'POST' };
      const channel = await succeeded(
        owner.fetch(`${server.url}/notifications/WebSocketChannel2023`, on(replica.index + 1, request)),
      );
      const socket = new WebSocket((await channel.json()).receiveFrom, on(replica.index));
      const heard = [];
      await once(
        socket.on('message', (frame) => heard.push(JSON.parse(frame).type)),
        'open',
      );
      listeners.push({ socket, heard });
    }
    for (const replica of [0, 1]) await succeeded(owner.fetch(topic, on(replica, put(`from ${replica}`))));
    await eventually(() =>
      expect(listeners.map(({ heard }) => heard.join())).toEqual(['Create,Update', 'Create,Update']),
    );
    for (const { socket } of listeners) socket.terminate();
    await cluster.remove(second);
  });
});

describe('the internal port', () => {
  it('serves metrics, and only to those with a certificate', async () => {
    const [storage, authorization, audit] = ['storage', 'authorization', 'audit'].map((name) => cluster.of(name)[0]);
    expect(await metricsOf(storage)).toMatch(
      /podstead_request_duration_seconds_count\{service="storage",method="GET",status="403"\} [1-9]/,
    );
    expect(await metricsOf(authorization)).toMatch(/podstead_decisions_total\{outcome="by-grant"\} [1-9]/);
    await eventually(async () =>
      expect(await metricsOf(audit)).toContain('podstead_consumer_lag_events{service="audit",topic="audit"} 0'),
    );
    await expect(metricsOf(storage, {})).rejects.toMatchObject({ code: 'ERR_SSL_TLSV13_ALERT_CERTIFICATE_REQUIRED' });
    expect(await statusOf(fetch(`http://127.0.0.1:${storage.port}/metrics`))).toBe(404);
  });

  it('carries the trace context from one service to the next', async () => {
    const traceId = 'ab'.repeat(16);
    await succeeded(owner.fetch(owner.pod, { headers: { traceparent: `00-${traceId}-${'cd'.repeat(8)}-01` } }));
    await eventually(() => {
      const request = spans.find(({ name }) => name === 'GET storage');
      expect(request).toMatchObject({ traceId, parentSpanId: 'cd'.repeat(8), process: 'podstead-storage' });
      expect(spans.find(({ name }) => name === 'authorization/decide')).toMatchObject({
        traceId,
        parentSpanId: request.spanId,
        process: 'podstead-authorization',
      });
    });
  });
});

it('answers 503, and never data, while authorization is away', async () => {
  await Promise.all(cluster.of('authorization').map(({ run }) => run.stop()));
  for (const send of [fetch, owner.fetch]) {
    const response = await send(`${owner.pod}shared.txt`);
    expect([response.status, await response.text()]).toEqual([503, expect.not.stringContaining('secret')]);
  }
  expect(await statusOf(owner.fetch(`${owner.pod}shared.txt`, put('changed')))).toBe(503);
  await Promise.all(cluster.of('authorization').map((replica) => cluster.launch(replica)));
  expect(await (await owner.fetch(`${owner.pod}shared.txt`)).text()).toBe('secret');
});

it('sets aside events that it cannot read, and takes them when they are replayed', async () => {
  const [storage, audit] = [cluster.of('storage')[0], cluster.of('audit')[0]];
  const newKey = { PODSTEAD_KAFKA_KEYS_2: 'a password that audit does not know yet' };
  const relaunch = async (replica, changes) => (await replica.run.stop(), cluster.launch(replica, changes));
  // Any replica of storage may publish the event, so both change their key.
  await Promise.all(
    cluster.of('storage').map((replica) => relaunch(replica, { ...newKey, PODSTEAD_KAFKA_ACTIVE_KEY: '2' })),
  );
  const sealed = `${owner.pod}rotated/sealed.txt`;
  await succeeded(owner.fetch(sealed, put('a')));
  await audit.run.printed(/dead-letter topic/);
  expect(await audited('resource-created', sealed)).toEqual([]);

  await Promise.all([relaunch(audit, newKey), ...cluster.of('storage').map((replica) => relaunch(replica))]);
  const replay = await podstead(['events', 'replay', '--json'], cluster.environmentOf(storage));
  expect(JSON.parse(replay.stdout).audit).toBeGreaterThan(0);
  await eventually(async () => expect(await audited('resource-created', sealed)).toEqual([sealed]));
}, 300_000);

it('goes on without Kafka, and afterwards stores each audit event exactly once', async () => {
  const urls = Array.from({ length: 30 }, (_, index) => `${owner.pod}outage/${100 + index}`);
  for (const [index, url] of urls.entries()) {
    if (index === 5) await kafka.kill();
    await succeeded(owner.fetch(url, put(url)));
    expect(await (await owner.fetch(url)).text()).toBe(url);
  }
  expect(await metricsOf(cluster.of('storage')[0])).toMatch(/podstead_outbox_batches\{service="storage"\} [1-9]/);
  await kafka.restart();
  await eventually(async () => {
    for (const name of ['resource-created', 'resource-read'])
      expect(await audited(name, `${owner.pod}outage/`)).toEqual(urls);
  }, 120_000);
}, 300_000);

it('loses no acknowledged write when each service is killed under load and PostgreSQL crashes', async () => {
  const acknowledged = [];
  let sent = 0;
  let writing = true;
  const writers = [1, 2].map(async () => {
    while (writing) {
      const url = `${owner.pod}load/${sent++}`;
      if ((await statusOf(owner.fetch(url, put(url))).catch(() => 0)) === 201) acknowledged.push(url);
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  });
  const writesGoOn = (count = acknowledged.length) =>
    eventually(() => expect(acknowledged.length).toBeGreaterThan(count + 5));
  try {
    for (const service of SERVICE_NAMES) {
      await writesGoOn();
      await Promise.all(cluster.of(service).map(({ run }) => run.stop('SIGKILL')));
      await Promise.all(cluster.of(service).map((replica) => cluster.launch(replica)));
    }
    await postgres.crash();
    await postgres.restart();
    await writesGoOn();
  } finally {
    writing = false;
    await Promise.all(writers);
  }

  expect(acknowledged.length).toBeLessThan(sent);
  for (const url of acknowledged) expect(await (await owner.fetch(url)).text()).toBe(url);
  await eventually(async () => {
    const events = await audited('resource-created', `${owner.pod}load/`);
    expect(events).toEqual(expect.arrayContaining(acknowledged));
    expect(new Set(events).size).toBe(events.length);
  }, 120_000);
  expect(cluster.replicas.filter(({ run }) => run.child.exitCode !== null)).toEqual([]);
  expect(await server.command('audit', 'verify')).toMatchObject({ status: 0 });
}, 400_000);

it('restores from a dump into an empty database, and its grants still verify', async () => {
  const expectAllThere = await use(owner, friend);
  await cluster.stop();
  const dump = join(server.dataDir, 'podstead.dump');
  await postgres.tool('pg_dump', '--format=custom', '--file', dump, server.databaseUrl);
  const restored = await postgres.createDatabase('restored');
  await postgres.tool('pg_restore', '--no-owner', '--exit-on-error', '--dbname', restored, dump);
  await server.restart({ environment: { PODSTEAD_DATABASE_URL: restored, PODSTEAD_KAFKA_TOPIC_PREFIX: 'restored' } });
  await expectAllThere();
  expect(await server.command('audit', 'verify')).toMatchObject({ status: 0 });
}, 300_000);
