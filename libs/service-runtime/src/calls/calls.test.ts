import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { loadSettings } from '@podstead/config';
import { Problem } from '@podstead/problems';
import { backgroundCaller, Tenant } from '@podstead/service-contracts';
import { aTenant, eventually, startMockServer } from '@podstead/testing';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { pino } from 'pino';
import { CallClient } from './call-client.js';
import { CallHandler } from './call-handler.js';
import { ServiceDirectory } from './service-directory.js';
import { newServiceKeyPair, ServiceKeys } from './service-keys.js';
import { encodeCall, line } from './wire-format.js';

const logger = pino({ level: 'silent' });
const tenant = aTenant();
const caller = {
  ...backgroundCaller(tenant),
  agent: { webId: 'https://id.example/ada', issuer: 'https://id.example' },
};
const pairs = { wallet: newServiceKeyPair(), audit: newServiceKeyPair() };
const servicePublicKeys = Object.entries(pairs).map(([name, { publicKey }]) => [name, publicKey]);
const keysOf = (name, { privateKey } = pairs[name]) =>
  new ServiceKeys({ serviceKeys: [[name, privateKey]], servicePublicKeys });

let server;
const requests = [];
let release;
let endless;
const clients = [];
const storage = {
  inspect: async (seen, input) => ({
    isTenant: seen.tenant instanceof Tenant,
    agent: seen.agent,
    trace: seen.trace,
    input,
  }),
  nothing: async () => undefined,
  refuse: () => Promise.reject(new Problem('conflict', 'Taken.', { headers: { allow: 'GET' }, extensions: { at: 3 } })),
  crash: () => Promise.reject(new Error('a secret detail')),
  hang: () => new Promise(() => undefined),
  reverse: async (_caller, { name, body }) => ({ name, body: Readable.from([(await buffer(body)).reverse()]) }),
  endless: async () => ({ body: (endless = new Readable({ read: () => endless.push(Buffer.alloc(65_536)) })) }),
  decide: async (_caller, number) => (number === 0 ? new Promise((resolve) => (release = resolve)) : number * 2),
  activeGrants: async (_caller, turns) => {
    for (let turn = 0; turn < turns; turn++) await nextTurn();
    return turns;
  },
  erase: async () => ({ done: true }),
};

function storageFor(from, keys = keysOf(from), serviceCallTimeout = 60_000) {
  const client = new CallClient(
    { ...loadSettings(), serviceCallTimeout, serviceUrls: [['storage', server.url]] },
    keys,
    logger,
  );
  clients.push(client);
  return new ServiceDirectory([], client).api(from, 'storage');
}

beforeAll(async () => {
  const directory = new ServiceDirectory([]);
  directory.register('storage', storage);
  const handler = new CallHandler(directory, { byId: async () => tenant }, keysOf('audit'), logger);
  server = await startMockServer(
    (request, response) => void (requests.push(request.headers), handler.handle(request, response)),
  );
});
afterAll(async () => {
  await Promise.all(clients.map((client) => client.close()));
  await server.stop();
});

describe('a call to another process', () => {
  it('carries the caller, the trace and the result', async () => {
    const api = storageFor('wallet');
    const input = { text: 'line\nbreak \u2028 é' };
    expect(await api.inspect(caller, input)).toEqual({
      isTenant: true,
      agent: caller.agent,
      trace: caller.trace,
      input,
    });
    expect(await api.nothing(caller)).toBeUndefined();
  });

  it('brings back a problem as it was thrown, and hides any other error', async () => {
    const api = storageFor('wallet');
    await expect(api.refuse(caller)).rejects.toMatchObject({
      status: 409,
      message: 'Taken.',
      headers: { allow: 'GET' },
      extensions: { at: 3 },
    });
    await expect(api.crash(caller)).rejects.toMatchObject({
      status: 500,
      message: expect.not.stringContaining('secret'),
    });
  });

  it('streams a body each way', async () => {
    const bytes = randomBytes(3_000_000);
    const { name, body } = await storageFor('wallet').reverse(caller, { name: 'a', body: Readable.from([bytes]) });
    expect(name).toBe('a');
    expect((await buffer(body)).reverse().equals(bytes)).toBe(true);
  });

  it('ends the stream at its source when the reader leaves', async () => {
    const { body } = await storageFor('wallet').endless(caller);
    body.destroy();
    await eventually(() => expect(endless.destroyed).toBe(true));
  });

  it('can be refused before its body is read, and passes on the failure of that body', async () => {
    const api = storageFor('wallet');
    await expect(api.refuse(caller, { body: Readable.from([randomBytes(3_000_000)]) })).rejects.toMatchObject({
      status: 409,
    });
    const body = new Readable({ read: () => body.destroy(new Problem('too-large', 'Too large.')) });
    await expect(api.reverse(caller, { body })).rejects.toMatchObject({ status: 413 });
  });

  it('shares one request among decisions, none of which waits for a slow one', async () => {
    const api = storageFor('wallet');
    requests.length = 0;
    const [slow, ...quick] = [0, 1, 2].map((number) => api.decide(caller, number));
    expect(await Promise.all(quick)).toEqual([2, 4]);
    release('late');
    expect(await slow).toBe('late');
    // An upload that an earlier test broke off may still arrive. It has no length.
    expect(requests.filter((headers) => headers['content-length'])).toHaveLength(1);
  });

  it('gives each of many decisions its answer, when they are ready in different turns of the event loop', async () => {
    const api = storageFor('wallet');
    const turns = [0, 0, 1, 1, 2, 5, 5];
    for (let round = 0; round < 20; round++) {
      expect(await Promise.all(turns.map((count) => api.activeGrants(caller, count)))).toEqual(turns);
    }
  });

  it('sends answers that are ready together in one write', async () => {
    const authorization = `Bearer ${await keysOf('wallet').tokenFor('wallet', 'storage')}`;
    const body = line([0, 1, 2, 3].map((number) => encodeCall('decide', [caller, number]).call));
    const sent = httpRequest(`${server.url}/calls/storage`, { method: 'POST', headers: { authorization } }).end(body);
    const [response] = await once(sent, 'response');
    // Node gives each chunk of the transfer coding an event of its own.
    const chunks = [];
    response.on('data', (chunk) => (chunks.push(String(chunk)), release('late')));
    await once(response, 'end');
    expect(chunks).toEqual([
      [1, 2, 3].map((index) => line({ index, result: index * 2 })).join(''),
      line({ index: 0, result: 'late' }),
    ]);
  });

  it('is 503 after its deadline', async () => {
    await expect(storageFor('wallet', undefined, 100).hang(caller)).rejects.toMatchObject({ status: 503 });
  });

  it("needs the calling service's own key, and a token made for this service", async () => {
    await expect(storageFor('wallet', keysOf('wallet', pairs.audit)).nothing(caller)).rejects.toMatchObject({
      status: 503,
    });
    for (const authorization of ['', `Bearer ${await keysOf('wallet').tokenFor('wallet', 'identity')}`]) {
      const response = await fetch(`${server.url}/calls/storage`, {
        method: 'POST',
        headers: { authorization },
        body: '[]\n',
      });
      expect(response.status).toBe(401);
    }
  });

  it('is refused to a service that has no business making it', async () => {
    await expect(storageFor('audit').nothing(caller)).rejects.toMatchObject({ status: 500 });
    await expect(storageFor('wallet').erase(caller)).rejects.toMatchObject({ status: 500 });
  });
});
