import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { succeeded, temporaryDirectory, TestServer, workerMemoryOf, type TestUser } from '@podstead/testing';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { archiveWith, documentEntries } from './moving.fixture.js';
import { Folder, JSON_LD, LDP } from './pod.fixture.js';

const MB = 1024 * 1024;
const LONG = 900_000;
const block = randomBytes(MB);
const scratch = temporaryDirectory();
let server: TestServer;
let mira: TestUser;

beforeAll(async () => {
  server = await TestServer.start();
  mira = await server.addUser();
  await succeeded(Folder.of(mira).put('warm-up', block, 'video/mp4'));
});
afterAll(async () => {
  await server.stop();
  rmSync(scratch, { recursive: true });
});

/** How far memory rises during some work, in megabytes: Linux's high-water mark for the server, and its workers'. */
async function memoryRise(work: () => Promise<unknown>) {
  const process = `/proc/${server.run.child.pid}`;
  const peak = () => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`${process}/status`, 'utf8'))![1]) / 1024;
  writeFileSync(`${process}/clear_refs`, '5');
  const before = peak();
  let workers = 0;
  const sampling = setInterval(() => (workers = Math.max(workers, workerMemoryOf(server.run.child.pid!))), 50);
  await work().finally(() => clearInterval(sampling));
  return peak() - before + workers;
}

/** `fetch` would be the slowest part. */
async function send(method: string, url: string, headers: object, body: Iterable<Buffer> | Readable = []) {
  const request = httpRequest(url, { method, headers: { ...headers } });
  const [[response]] = await Promise.all([once(request, 'response'), pipeline(body, request)]);
  return response as IncomingMessage;
}
const signed = async (method: string, url: string) => ({
  authorization: `DPoP ${mira.accessToken}`,
  dpop: await mira.proof(method, url),
});

function* blocks(count: number) {
  for (let index = 0; index < count; index++) yield block;
}

it(
  'takes and serves 2 GB in less than 100 MB of memory',
  async () => {
    const url = `${mira.pod}film`;
    const [sent, received] = [createHash('sha256'), createHash('sha256')];
    for (const each of blocks(2048)) sent.update(each);
    const rise = await memoryRise(async () => {
      expect(
        (await send('PUT', url, { ...(await signed('PUT', url)), 'content-type': 'video/mp4' }, blocks(2048)))
          .statusCode,
      ).toBe(201);
      for await (const chunk of await send('GET', url, await signed('GET', url))) received.update(chunk);
    });
    expect(received.digest('hex')).toBe(sent.digest('hex'));
    expect(rise).toBeLessThan(100);
  },
  LONG,
);

it(
  'imports, lists and exports 50,000 resources and 2 GB in less than 200 MB of memory',
  async () => {
    const user = await server.addUser();
    const pod = new Folder(user, user.pod);
    function* documents() {
      for (let index = 0; index < 49_968; index++) {
        const isRdf = index % 10 === 0;
        const body = Buffer.from(
          isRdf
            ? `<https://old.example/mira/sensors/${index}> <urn:e:value> ${index}.`
            : `${index} ${'x'.repeat(1000)}`,
        );
        yield* documentEntries(`/sensors/${index}`, isRdf ? 'text/turtle' : 'text/plain', [body]);
      }
      for (let index = 0; index < 32; index++) {
        yield* documentEntries(`/films/${index}`, 'video/mp4', [Buffer.from(`${index}`), ...blocks(64)]);
      }
    }
    const archive = join(scratch, 'pod.tar');
    const rise = await memoryRise(async () => {
      const operator = { authorization: `Bearer ${server.adminToken}` };
      const lines = await text(
        await send('POST', `${server.url}/provision/pods/${user.name}/import`, operator, archiveWith(documents())),
      );
      expect(JSON.parse(lines.trim().split('\n').at(-1)!).report).toMatchObject({ documents: 50_000, rebased: 4997 });
      const { stdout } = await server.command('pod', 'export', user.name, archive, '--json');
      expect(JSON.parse(stdout).bytes).toBeGreaterThan(2048 * MB + 50_000 * 1024);
    });
    expect(rise).toBeLessThan(200);

    let members = 0;
    const listingRise = await memoryRise(async () => {
      const nodes: Record<string, unknown[]>[] = JSON.parse(await pod.text('sensors/', { accept: JSON_LD }));
      members = new Set(nodes.flatMap((node) => node[`${LDP}contains`] ?? []).map((member) => JSON.stringify(member)))
        .size;
    });
    expect([members, listingRise < 100]).toEqual([49_968, true]);
    expect(await pod.triples('sensors/40')).toEqual([expect.stringContaining(`${pod.url}sensors/40 urn:e:value`)]);
  },
  LONG,
);
