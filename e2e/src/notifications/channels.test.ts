import { WebsocketNotification } from '@inrupt/solid-client-notifications';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import {
  authorizationFor,
  eventually,
  issueGrant,
  jsonPost,
  revokeGrant,
  succeeded,
  startSite,
} from '@podstead/testing';
import { Parser } from 'n3';
import {
  anonymous,
  CONTEXT,
  Inbox,
  json,
  newFolder,
  NOTIFY,
  openSocket,
  remove,
  requestChannel,
  setReaders,
  watch,
  write,
} from './notifications.fixture.js';

const AS = 'https://www.w3.org/ns/activitystreams';
let server, mira, omar, small;

beforeAll(async () => {
  server = await startSite();
  const baseUrl = server.url.replace('localhost', '127.0.0.1');
  await succeeded(
    server.admin('POST', '/admin/tenants', { id: 'small', baseUrl, overrides: { maxChannelsPerAgent: 2 } }),
  );
  [mira, omar, small] = await Promise.all([
    server.addUser({ accessControl: 'wac' }),
    server.addUser(),
    server.addUser({ tenant: 'small' }),
  ]);
});
afterAll(() => server.stop());

const etagOf = async (url) => (await mira.fetch(url, { method: 'HEAD' })).headers.get('etag');
const typesOf = (messages) => messages.map(({ type }) => type);

async function sharedNote(...readers) {
  const folder = newFolder(mira);
  await write(mira, `${folder}note`);
  await setReaders(mira, folder, ...readers);
  return { folder, note: `${folder}note` };
}

describe('the subscription services', () => {
  it('are found through the storage description, and describe themselves', async () => {
    const link = (await mira.fetch(mira.pod, { method: 'HEAD' })).headers.get('link');
    const [, description] = /<([^>]+)>; rel="[^"]*#storageDescription"/.exec(link);
    const turtle = await (await fetch(description, { headers: { accept: 'text/turtle' } })).text();
    const services = new Parser({ baseIRI: description })
      .parse(turtle)
      .filter(({ predicate }) => predicate.value === `${NOTIFY}channelType`);
    expect(services).toHaveLength(3);
    for (const { subject, object } of services) {
      expect(await json(fetch(subject.value))).toMatchObject({ id: subject.value, channelType: object.value });
      expect((await fetch(subject.value, { method: 'OPTIONS' })).headers.get('allow')).toBe('GET, HEAD, OPTIONS, POST');
    }
  });

  it('need Read on the topic', async () => {
    const statusFor = async (user, topic) => (await requestChannel(user, topic)).status;
    const { note } = await sharedNote(anonymous);
    expect([
      await statusFor(anonymous, mira.pod),
      await statusFor(omar, mira.pod),
      await statusFor(anonymous, note),
    ]).toEqual([401, 403, 200]);
    const stream = `${server.url}/notifications/stream?topic=${encodeURIComponent(mira.pod)}`;
    expect([(await fetch(stream)).status, (await omar.fetch(stream)).status]).toEqual([401, 403]);
    expect((await omar.fetch(`${server.url}/notifications/websocket`, jsonPost({ topic: mira.pod }))).status).toBe(403);
  });

  it.each([
    [{ type: 'WebSocketChannel2023', '@context': 'https://www.w3.org/ns/solid/notifications-context/v1' }, 200],
    [{ '@context': ['https://other.example/context'] }, 422],
    [{ type: 'WebhookChannel2023' }, 422],
    [{ topic: undefined }, 422],
    [{ topic: 'https://other.example/pods/mira/' }, 422],
    [{ topic: 'no URL' }, 422],
    [{ rate: 'often' }, 422],
    [{ rate: 'P2D' }, 422],
    [{ endAt: '2001-01-01T00:00:00Z' }, 422],
    [{ accept: 'image/png' }, 422],
  ])('answer %j with %d', async (change, status) => {
    const body = { '@context': [CONTEXT], type: `${NOTIFY}WebSocketChannel2023`, topic: [mira.pod], ...change };
    expect((await mira.fetch(`${server.url}/notifications/WebSocketChannel2023`, jsonPost(body))).status).toBe(status);
  });

  it('refuse a foreign profile with 415', async () => {
    const headers = { 'content-type': 'application/ld+json; profile="https://other.example/"' };
    const response = await mira.fetch(`${server.url}/notifications/WebSocketChannel2023`, { ...jsonPost({}), headers });
    expect(response.status).toBe(415);
  });
});

describe('WebSocketChannel2023', () => {
  it('reports the life of a document and of its place in the container, and nothing from before', async () => {
    const { folder } = await sharedNote();
    const note = `${folder}caf%C3%A9`;
    const [onNote, onFolder] = [await watch(mira, `${folder}caf%c3%a9`), await watch(mira, folder)];
    await write(mira, note);
    const [created, added] = [await etagOf(note), await etagOf(folder)];
    await write(mira, note);
    expect((await mira.fetch(note, { method: 'DELETE', headers: { 'if-match': created } })).status).toBe(412);
    await remove(mira, note);

    const common = {
      '@context': [AS, CONTEXT],
      id: expect.stringMatching(/^urn:uuid:/),
      object: note,
      published: expect.any(String),
    };
    expect(await onNote.first(3)).toEqual([
      { ...common, type: 'Create', state: created },
      { ...common, type: 'Update', state: expect.any(String) },
      { ...common, type: 'Delete' },
    ]);
    expect(await onFolder.first(2)).toEqual([
      { ...common, type: 'Add', target: folder, state: added },
      { ...common, type: 'Remove', target: folder, state: await etagOf(folder) },
    ]);
  });

  it('keeps the order of many writes, though another socket has stopped reading', async () => {
    const { note } = await sharedNote();
    const [stalled, watcher] = [await watch(mira, note), await watch(mira, note)];
    stalled.socket.pause();
    const etags = [];
    for (let count = 0; count < 15; count++)
      etags.push((await write(mira, note)).headers.get('etag') ?? (await etagOf(note)));
    expect((await watcher.first(15)).map(({ state }) => state)).toEqual(etags);
    stalled.socket.terminate();
  });

  it('tells a receiver at once if its state is stale, in the format it asks for', async () => {
    const { note } = await sharedNote();
    const state = await etagOf(note);
    const [stale, current] = [
      await watch(mira, note, { state: '"old"', accept: 'text/turtle' }),
      await watch(mira, note, { state }),
    ];
    const objects = new Parser().parse((await stale.first(1))[0]).map(({ object }) => object.value);
    expect(objects).toEqual(expect.arrayContaining([`${AS}#Update`, note, state]));
    await remove(mira, note);
    expect(typesOf(await current.first(1))).toEqual(['Delete']);
  });

  it('ends when Read is taken away', async () => {
    const { folder, note } = await sharedNote(omar);
    const watcher = await watch(omar, note);
    await write(mira, note);
    await watcher.first(1);
    await setReaders(mira, folder);
    await write(mira, note);
    expect([await watcher.closed, watcher.all.length]).toEqual([1008, 1]);
    await expect(openSocket(watcher.channel.receiveFrom)).rejects.toThrow(/403/);
  });

  it("works under a grant, shows in the owner's activity, and ends with the revocation", async () => {
    const note = `${newFolder(omar)}note`;
    await write(omar, note);
    const grant = await issueGrant(omar, mira, note);
    const authorization = await authorizationFor(mira, grant, note);
    const holder = { fetch: (url, init) => fetch(url, { ...init, headers: { ...init.headers, authorization } }) };
    const watcher = await watch(holder, note);
    await write(omar, note);
    await watcher.first(1);
    await revokeGrant(omar, grant);
    await write(omar, note);
    expect([await watcher.closed, watcher.all.length]).toEqual([1008, 1]);
    await eventually(async () => {
      const { items } = await json(omar.fetch(`${server.url}/activity`));
      expect(items.find(({ name }) => name === 'notification-sent')).toMatchObject({
        actor: mira.webId,
        grant: { id: grant.id },
      });
    });
  });

  it('can be cancelled, and opens only to its secret, in its own tenant', async () => {
    const { channel, closed } = await watch(mira, mira.pod);
    const { id, receiveFrom } = channel;
    expect(await json(fetch(id))).toEqual({ ...channel, receiveFrom: undefined });
    await expect(openSocket(receiveFrom.replace(/=.*/, `=${id.split('/').at(-1)}`))).rejects.toThrow(/404/);
    await expect(openSocket(receiveFrom.replace('localhost', '127.0.0.1'))).rejects.toThrow(/404/);
    expect((await fetch(id, { method: 'DELETE' })).status).toBe(204);
    expect(await closed).toBe(1000);
    await expect(openSocket(receiveFrom)).rejects.toThrow(/404/);
  });

  it('expires when asked to, and after two weeks at the latest', async () => {
    const { startAt, endAt } = await json(requestChannel(mira, mira.pod, { endAt: '2999-01-01T00:00:00Z' }));
    expect(Date.parse(endAt) - Date.parse(startAt)).toBe(14 * 86_400_000);
    const { closed, channel } = await eventually(() => watch(mira, mira.pod, { endAt: new Date(Date.now() + 1000) }));
    expect(await closed).toBe(1000);
    expect((await fetch(channel.id)).status).toBe(404);
  });

  it("drops an agent's oldest unused channel at the limit, and refuses once all are in use", async () => {
    const first = await watch(small, small.pod);
    const unused = await json(requestChannel(small, small.pod));
    await watch(small, small.pod);
    expect([(await fetch(first.channel.id)).status, (await fetch(unused.id)).status]).toEqual([200, 404]);
    expect((await requestChannel(small, small.pod)).status).toBe(429);
    await expect(openSocket(first.channel.receiveFrom)).rejects.toThrow(/429/);
    first.socket.close();
    await eventually(() => openSocket(first.channel.receiveFrom));
  });
});

describe('StreamingHTTPChannel2023', () => {
  async function read(request, separator) {
    const { body, headers } = await succeeded(request);
    const inbox = new Inbox();
    const ended = (async () => {
      let rest = '';
      for await (const text of body.pipeThrough(new TextDecoderStream())) {
        const parts = (rest + text).split(separator);
        rest = parts.pop();
        inbox.all.push(...parts);
      }
    })();
    return Object.assign(inbox, { headers, ended });
  }

  it('streams Turtle from the link on a resource, from its current state until Read is taken away', async () => {
    const { folder, note } = await sharedNote(omar);
    const [, url] = /<([^>]+)>; rel="[^"]*#updatesViaStreamingHttp2023"/.exec(
      (await omar.fetch(note)).headers.get('link'),
    );
    expect((await omar.fetch(url, { method: 'HEAD' })).status).toBe(200);
    const stream = await read(omar.fetch(url), /(?<=\.)\n/);
    await remove(mira, note);
    const types = (await stream.first(2)).map((message) => new Parser().parse(message)[0].object.value);
    expect([stream.headers.get('content-type'), ...types]).toEqual(['text/turtle', `${AS}#Update`, `${AS}#Delete`]);
    await setReaders(mira, folder);
    await write(mira, note);
    await stream.ended;
    expect(stream.all).toHaveLength(2);
  });

  it('streams lines of JSON-LD from a channel, until that is cancelled', async () => {
    const { note } = await sharedNote();
    const { id, receiveFrom } = await json(requestChannel(mira, note, { type: 'StreamingHTTPChannel2023' }));
    const stream = await read(mira.fetch(receiveFrom), '\n');
    await write(mira, note);
    expect(JSON.parse((await stream.first(1))[0])).toMatchObject({ type: 'Update', object: note });
    await remove(mira, id);
    await stream.ended;
  });
});

describe("Inrupt's gateway", () => {
  it('gives their library one Update for each new or removed member, and none for an edit', async () => {
    const { folder, note } = await sharedNote();
    const inbox = new Inbox();
    const client = new WebsocketNotification(folder, { fetch: mira.fetch });
    client.on('message', (message) => inbox.all.push(message));
    await new Promise((resolve, reject) => client.on('connected', resolve).on('error', reject).connect().catch(reject));
    await write(mira, `${folder}other`);
    await write(mira, note);
    for (const url of [`${folder}other`, note]) await remove(mira, url);
    await inbox.first(3);
    await remove(mira, folder);
    const messages = await inbox.first(4);
    client.disconnect();
    expect(messages.map(({ type }) => type[1])).toEqual(['Update', 'Update', 'Update', 'Delete']);
    expect(messages[0]).toMatchObject({
      actor: [mira.webId],
      object: { id: folder, type: expect.arrayContaining(['http://www.w3.org/ns/ldp#BasicContainer']) },
    });
  });

  it('refuses a negotiation without "ws"', async () => {
    expect((await fetch(`${server.url}/notifications/gateway`, jsonPost({ protocols: ['sse'] }))).status).toBe(400);
  });
});

describe('solid-0.1', () => {
  it('publishes changes to public resources and their containers, and nothing of private ones', async () => {
    const { folder, note } = await sharedNote(anonymous);
    await write(mira, `${folder}private`);
    await setReaders(mira, `${folder}private`);
    const legacy = await openSocket((await fetch(note)).headers.get('updates-via'), ['solid-0.1']);
    for (const topic of [`${folder}private`, folder, note]) legacy.socket.send(`sub ${topic}`);
    expect(await legacy.first(4)).toEqual([
      'protocol solid-0.1',
      `error ${folder}private It is not public.`,
      `ack ${folder}`,
      `ack ${note}`,
    ]);

    await write(mira, `${folder}private`);
    await write(mira, note);
    await legacy.first(6);
    await setReaders(mira, folder);
    await write(mira, note);
    const later = (await legacy.first(8)).slice(4);
    expect(later.slice(0, 2).sort()).toEqual([`pub ${folder}`, `pub ${note}`]);
    expect(later.slice(2)).toEqual([expect.stringMatching(/^error /), expect.stringMatching(/^error /)]);
  });

  it('warns a client that names no subprotocol, and closes on a foreign one or an oversized message', async () => {
    const url = `${server.url}/notifications/solid-0.1`;
    const [plain, foreign] = [await openSocket(url), await openSocket(url, ['other'])];
    expect((await plain.first(2))[1]).toMatch(/^warning /);
    expect([await foreign.closed, foreign.all[1]]).toEqual([1002, expect.stringMatching(/^error /)]);
    plain.socket.send('x'.repeat(20_000));
    expect(await plain.closed).toBe(1009);
  });
});
