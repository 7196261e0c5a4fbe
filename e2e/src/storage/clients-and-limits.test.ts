import { afterAll, beforeAll, beforeEach, describe, expect, it } from '@jest/globals';
import {
  authorizationFor,
  eventually,
  issueGrant,
  startMockServer,
  succeeded,
  startSite,
  type TestSite,
  type TestUser,
} from '@podstead/testing';
import { once } from 'node:events';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { Fetcher, graph, literal, st, sym, UpdateManager } from 'rdflib';
import { addTenant, Folder, JSON_LD, LDP, n3Patch, SPARQL, statusOf, triplesIn, TURTLE } from './pod.fixture.js';

const KB = 1024;
const LIMITS = {
  podQuota: '300KB',
  maxResourceSize: '200KB',
  maxRdfSize: '10KB',
  maxPatchSize: '8KB',
  maxResourcesPerPod: 20,
  maxPodsPerOwner: 2,
};

let server: TestSite;
let small: string;
let mira: TestUser;
let omar: TestUser;
let here: Folder;

beforeAll(async () => {
  server = await startSite();
  [mira, omar, small] = await Promise.all([server.addUser(), server.addUser(), addTenant(server, LIMITS)]);
});
afterAll(() => server.stop());
beforeEach(() => void (here = Folder.of(mira)));

/** A PUT whose body the test writes by hand. */
async function openUpload(user: TestUser, url: string, headers: object = {}) {
  const credentials = { authorization: `DPoP ${user.accessToken}`, dpop: await user.proof('PUT', url) };
  const request = httpRequest(url, {
    method: 'PUT',
    agent: false,
    headers: { ...credentials, 'content-type': 'video/mp4', ...headers },
  });
  request.on('error', () => undefined).flushHeaders();
  const status = new Promise((resolve) =>
    request.on('response', (response: IncomingMessage) => resolve(response.statusCode)),
  );
  return { request, status };
}

describe('clients', () => {
  it('rdflib.js creates and edits a document', async () => {
    const store = graph();
    const fetcher = new Fetcher(store, { fetch: mira.fetch as never });
    const updater = new UpdateManager(store);
    const [document, task, label] = [`${here.url}tasks.ttl`, `${here.url}tasks.ttl#milk`, 'urn:e:label'].map((iri) =>
      sym(iri),
    );
    await expect(fetcher.load(document!)).rejects.toMatchObject({ status: 404 });
    await updater.update([], [st(task!, label!, literal('Buy milk'), document)]);
    await updater.update(store.statementsMatching(task, label), [
      st(task!, label!, literal('Buy "oat" milk'), document),
    ]);
    expect(await here.triples('tasks.ttl')).toEqual([`${task!.value} urn:e:label "Buy "oat" milk"`]);
  });

  it('SolidState gets N-Quads back without asking, also after patches that meet', async () => {
    const nQuads = 'application/n-quads';
    const line = (index: number) =>
      `<https://solidstate.rdf.systems/1-${index}> <https://solidstate.rdf.systems/cups> "${index}"^^<http://www.w3.org/2001/XMLSchema#integer> .`;
    expect(await statusOf(here.send('HEAD', 'drinks'))).toBe(404);
    expect(await statusOf(here.put('drinks', '', nQuads))).toBe(201);
    await Promise.all([0, 1, 2, 3].map((index) => succeeded(here.patch('drinks', `insert data {${line(index)}\n}`))));
    const response = await here.get('drinks', { 'content-type': nQuads });
    expect(response.headers.get('content-type')).toBe(nQuads);
    expect((await response.text()).trim().split('\n').sort()).toEqual([0, 1, 2, 3].map(line));
  });

  it('the Android library writes JSON-LD to .ttl URLs, which others read as Turtle', async () => {
    const as = (type: string, more = {}) => ({ accept: JSON_LD, link: `<${LDP}${type}>; rel="type"`, ...more });
    const name = 'Person/1/index.ttl';
    const card = (fn: string) =>
      JSON.stringify({
        '@context': { v: 'urn:v:' },
        '@graph': [
          { '@id': `${here.url}${name}#this`, 'v:fn': fn, 'v:tel': { '@id': '_:+15550100' } },
          { '@id': '_:+15550100', 'v:value': { '@id': 'tel:+15550100' } },
        ],
      });
    const create = { 'if-none-match': '*' };
    expect(await statusOf(here.put('Group/', '{}', JSON_LD, as('BasicContainer', create)))).toBe(201);
    expect(
      await statusOf(here.put('people.ttl', '{"@context":{},"@graph":[]}', JSON_LD, as('RDFSource', create))),
    ).toBe(201);
    expect(await statusOf(here.put(name, card('Ines'), JSON_LD, as('RDFSource', create)))).toBe(201);
    const etag = (await here.get(name, { accept: JSON_LD })).headers.get('etag')!.replaceAll('"', '');
    for (const ifMatch of [`"${etag}"`, '*']) {
      expect(await statusOf(here.put(name, card('Ines R'), JSON_LD, as('RDFSource', { 'if-match': ifMatch })))).toBe(
        204,
      );
    }
    expect(await statusOf(here.patch(name, n3Patch('solid:inserts { <#this> :note "Alto" }'), 'text/n3'))).toBe(204);
    const triples = await here.triples(name);
    expect(triples).toHaveLength(4);
    expect(triples).toContain(`${here.url}${name}#this urn:v:fn "Ines R"`);

    const listing = JSON.parse(await here.text('', { accept: JSON_LD }));
    const node = (id: string) => listing.find((each: { '@id': string }) => each['@id'] === here.url + id);
    expect(node('')[`${LDP}contains`]).toHaveLength(3);
    expect(node('Person/')['@type']).toContain(`${LDP}BasicContainer`);
    expect(Object.keys(node('people.ttl')).map((key) => key.split(/[#/]/).pop())).toEqual([
      '@id',
      '@type',
      'modified',
      'mtime',
      'size',
    ]);
    expect(await Promise.all([name, 'people.ttl', 'Group/'].map((each) => statusOf(here.delete(each))))).toEqual([
      204, 204, 204,
    ]);
  });

  it('a browser app sees the headers of answers and of refusals', async () => {
    await here.put('a');
    const origin = 'https://app.example';
    for (const response of [
      await here.get('a', { origin }),
      await here.as().get('a', { origin }),
      await here.put('b', '', TURTLE, { origin }),
    ]) {
      const exposed = response.headers.get('access-control-expose-headers')!.toLowerCase().split(/, */);
      const hidden = [...response.headers.keys()].filter(
        (name) => !exposed.includes(name) && !/^(access-control-|connection|keep-alive|cache-control)/.test(name),
      );
      expect([response.headers.get('access-control-allow-origin'), hidden]).toEqual([origin, []]);
      expect(response.headers.get('vary')).toContain('Origin');
    }
  });

  it('JSON-LD still converts when the server of its context is gone', async () => {
    const contexts = await startMockServer((_request, response) =>
      response.end('{"@context": {"name": "urn:e:name"}}'),
    );
    const document = (path: string) => JSON.stringify({ '@context': contexts.url + path, '@id': '#a', name: 'A' });
    await succeeded(here.put('a', document('/v1'), JSON_LD)).finally(() => contexts.stop());
    expect(await here.triples('a')).toEqual([`${here.url}a#a urn:e:name "A"`]);
    expect((await (await here.put('b', document('/v2'), JSON_LD)).json()).detail).toMatch(
      /context .*\/v2 is not available/,
    );
  });

  it('a credential can be kept as JSON-LD', async () => {
    await succeeded(here.put('grant', JSON.stringify(await issueGrant(mira, omar, here.url)), JSON_LD));
    expect(await here.triples('grant')).toContainEqual(expect.stringContaining(`#isProvidedTo ${omar.webId}`));
  });
});

it('tells and records nothing of what it looked up for a read whose proof fails', async () => {
  const url = `${mira.pod}looked-up.txt`;
  await succeeded(mira.fetch(url, { method: 'PUT', headers: { 'content-type': 'text/plain' }, body: 'secret' }));
  const read = (target: string, dpop: string) =>
    fetch(target, { headers: { authorization: `DPoP ${mira.accessToken}`, dpop } });
  const used = await mira.proof('GET', url);
  expect(await (await read(url, used)).text()).toBe('secret');

  for (const target of [url, `${mira.pod}missing`, `${server.url}/pods/nobody/`, `${mira.pod}a//b`]) {
    for (const proof of [used, await omar.proof('GET', target)]) {
      const response = await read(target, proof);
      const { status, headers } = response;
      expect([status, headers.get('etag'), headers.get('wac-allow'), headers.get('link')]).toEqual([
        401,
        null,
        null,
        null,
      ]);
      expect(await response.text()).not.toContain('secret');
    }
  }
  // Reads are recorded in order, so this one comes after any of those.
  await succeeded(mira.fetch(`${url}.meta`));
  await eventually(async () => {
    const { items } = await (await mira.fetch(`${server.url}/activity?name=resource-read&limit=1000`)).json();
    expect(
      items
        .map(({ object }) => object)
        .filter((object) => object.startsWith(url))
        .sort(),
    ).toEqual([url, `${url}.meta`]);
  });
});

describe('a grant', () => {
  const presenting = async (name: string) => ({
    authorization: await authorizationFor(
      omar,
      await issueGrant(mira, omar, here.url + name, ['Read', 'Write']),
      here.url + name,
    ),
  });

  it('on a missing URL creates it, and nothing beside or above it', async () => {
    await here.put('');
    const headers = await presenting('report');
    expect(await statusOf(here.as().put('report', '', TURTLE, headers))).toBe(201);
    expect(await statusOf(here.as().put('other', '', TURTLE, headers))).toBe(403);
    expect(await statusOf(here.as().delete('report', headers))).toBe(403);
    expect(await statusOf(here.as().put('deep/report', '', TURTLE, await presenting('deep/report')))).toBe(403);
    expect(await here.members()).toEqual(['report']);
  });

  it('on a container creates and deletes within it, but not the container', async () => {
    await here.put('box/');
    const headers = await presenting('box/');
    expect(await statusOf(here.as().put('box/a/b', '', TURTLE, headers))).toBe(201);
    const statuses = [];
    for (const name of ['box/a/b', 'box/a/', 'box/']) statuses.push(await statusOf(here.as().delete(name, headers)));
    expect(statuses).toEqual([204, 204, 403]);
  });
});

describe('an upload', () => {
  it('that is cut off leaves the old version, and holds up no reader or writer meanwhile', async () => {
    await here.put('film', 'old', 'video/mp4');
    const { request } = await openUpload(mira, `${here.url}film`, { 'content-length': 900 * KB });
    await new Promise((resolve) => request.write(Buffer.alloc(300 * KB), resolve));
    expect([await here.text('film'), await statusOf(here.put('other'))]).toEqual(['old', 201]);
    await once(request.destroy(), 'close').catch(() => undefined);
    expect(await here.text('film')).toBe('old');
  });

  it('that is slow does not outlast the access of its sender', async () => {
    await here.put('film', 'old', 'video/mp4');
    await here.allow('film', omar.webId, 'Write');
    const { request, status } = await openUpload(omar, `${here.url}film`);
    request.write('new');
    await here.allow('film', omar.webId);
    const start = Date.now();
    await eventually(() => expect(Date.now() - start).toBeGreaterThan(2500));
    request.end();
    expect([await status, await here.text('film')]).toEqual([403, 'old']);
  });
});

describe('limits', () => {
  let user: TestUser;
  let pod: Folder;
  const newPod = async () => {
    user = await server.addUser({ tenant: small });
    pod = new Folder(user, user.pod);
  };
  beforeAll(newPod);

  it('refuse a large file before its body arrives, or as it arrives', async () => {
    const declared = await openUpload(user, `${pod.url}film`, { 'content-length': 201 * KB });
    const chunked = await openUpload(user, `${pod.url}film`);
    chunked.request.write(Buffer.alloc(201 * KB));
    expect([await declared.status, await chunked.status]).toEqual([413, 413]);
    for (const { request } of [declared, chunked]) request.destroy();
  });

  it('refuse large RDF, also when it grows by patches', async () => {
    const insert = (size: number) => `INSERT DATA { <#a> <#b> "${'x'.repeat(size)}" }`;
    expect(await statusOf(pod.put('a', '#'.repeat(11 * KB)))).toBe(413);
    expect(await statusOf(pod.patch('a', insert(9 * KB)))).toBe(413);
    expect([
      await statusOf(pod.patch('a', insert(6 * KB))),
      await statusOf(pod.patch('a', insert(7 * KB), SPARQL)),
    ]).toEqual([201, 413]);
    for (const name of ['a.meta', 'a.acr', 'b/'])
      expect(await statusOf(pod.put(name, '#'.repeat(1025 * KB)))).toBe(413);
  });

  it('refuse a long or deep path, and a long media type', async () => {
    for (const name of ['a'.repeat(2000), 'a/'.repeat(101)]) expect(await statusOf(pod.put(name))).toBe(414);
    expect(await statusOf(pod.put('typed', '', `text/${'a'.repeat(251)}`))).toBe(400);
    expect(await statusOf(here.put('%F0%9F%98%80'.repeat(160)))).toBe(201);
  });

  it('refuse JSON-LD with more than ten remote contexts', async () => {
    const contexts = await startMockServer((_request, response) => response.end('{"@context": {}}'));
    const put = (length: number) => {
      const urls = Array.from({ length }, (_, index) => `${contexts.url}/${index}`);
      return here.put('a', JSON.stringify({ '@context': urls }), JSON_LD);
    };
    const [ten, eleven] = await Promise.all([put(10), put(11)]).finally(() => contexts.stop());
    expect([ten.status, eleven.status, (await eleven.json()).detail]).toEqual([
      201,
      400,
      expect.stringContaining('at most 10 remote contexts'),
    ]);
  });

  it('refuse more pods than one WebID may own, and any to a WebID from elsewhere', async () => {
    const provision = (who: TestUser) => statusOf(who.fetch(`${user.issuer}/provision/`, { method: 'POST' }));
    expect((await Promise.all([provision(user), provision(user), provision(user)])).sort()).toEqual([201, 403, 403]);
    expect(await provision(mira)).toBe(403);
  });

  it('hold a pod to its quota, while it can still shrink', async () => {
    await newPod();
    const put = (name: string, size: number) => statusOf(pod.put(name, Buffer.alloc(size * KB, name), 'video/mp4'));
    const names = ['a', 'b', 'c', 'd'];
    const statuses = await Promise.all(names.map((name) => put(name, 110)));
    expect([...statuses].sort()).toEqual([201, 201, 507, 507]);
    const chunked = await openUpload(user, `${pod.url}film`);
    chunked.request.write(Buffer.alloc(100 * KB));
    expect(await chunked.status).toBe(507);
    chunked.request.destroy();

    const stored = names[statuses.indexOf(201)]!;
    expect([await put(stored, 109), await statusOf(pod.delete(stored)), await put('e', 150)]).toEqual([204, 204, 201]);
  });

  it('hold a pod to a number of resources', async () => {
    expect(await statusOf(pod.put('a/'.repeat(20).replaceAll('a', 'deep')))).toBe(507);
    expect(triplesIn(await pod.text(''), pod.url).join()).not.toContain('deep');
  });
});
