import { afterAll, beforeAll, beforeEach, describe, expect, it } from '@jest/globals';
import { startSite, type TestSite, type TestUser } from '@podstead/testing';
import { randomBytes } from 'node:crypto';
import { Folder, JSON_LD, LDP, linkOf, n3Patch, SPARQL, statusOf, triplesIn, TURTLE } from './pod.fixture.js';

const SOLID = 'http://www.w3.org/ns/solid/terms#';
const AS_CONTAINER = { link: `<${LDP}BasicContainer>; rel="type"` };

let server: TestSite;
let mira: TestUser;
let omar: TestUser;
let wanda: TestUser;
let here: Folder;

beforeAll(async () => {
  server = await startSite();
  [mira, omar, wanda] = await Promise.all([
    server.addUser(),
    server.addUser(),
    server.addUser({ accessControl: 'wac' }),
  ]);
});
afterAll(() => server.stop());
beforeEach(() => void (here = Folder.of(mira)));

describe('a new pod', () => {
  it.each(['acp', 'wac'])('on %s has the documents that apps look for, one of them public', async (kind) => {
    const user = kind === 'acp' ? omar : wanda;
    const pod = new Folder(user, user.pod);
    expect(await pod.members()).toEqual(expect.arrayContaining(['inbox/', 'profile', 'settings/']));
    const privateIndex = `${user.webId} ${SOLID}privateTypeIndex ${user.pod}settings/privateTypeIndex.ttl`;
    expect(await pod.triples('profile')).toContain(privateIndex);
    expect(await pod.triples('settings/preferences.ttl')).toContain(privateIndex);
    expect(await statusOf(pod.as().get('settings/publicTypeIndex.ttl'))).toBe(200);
    for (const name of ['', 'profile', 'settings/privateTypeIndex.ttl', 'inbox/', 'missing']) {
      expect(await statusOf(pod.as().get(name))).toBe(401);
    }
  });

  it('says that it is a storage, and describes itself', async () => {
    const root = await mira.fetch(mira.pod, { method: 'HEAD' });
    expect(root.headers.get('link')).toContain('<http://www.w3.org/ns/pim/space#Storage>; rel="type"');
    expect(root.headers.get('allow')).toBe('GET, HEAD, OPTIONS, POST, PUT, PATCH');
    expect(root.headers.get('updates-via')).toBe(`${server.url.replace('http', 'ws')}/notifications/solid-0.1`);
    expect(linkOf(root, `${SOLID}owner`)).toBe(mira.webId);
    const description = await fetch(linkOf(root, `${SOLID}storageDescription`)!, { headers: { accept: JSON_LD } });
    expect(await description.json()).toContainEqual(
      expect.objectContaining({ '@id': mira.pod, '@type': ['http://www.w3.org/ns/pim/space#Storage'] }),
    );
    expect(await statusOf(mira.fetch(mira.pod, { method: 'DELETE' }))).toBe(405);
    expect(await statusOf(mira.fetch(`${mira.pod}.acr`, { method: 'DELETE' }))).toBe(405);
  });

  it('can be provisioned at the address in the discovery document', async () => {
    const triples = triplesIn(await (await fetch(`${server.url}/.well-known/solid`)).text(), server.url);
    expect(new Set(triples.map((triple) => triple.split(' ')[0])).size).toBe(1);
    const provision = triples.find((triple) => triple.includes(`${SOLID}provision`))!.split(' ')[2]!;
    expect(await statusOf(fetch(provision, { method: 'POST' }))).toBe(401);
    const response = await omar.fetch(provision, { method: 'POST' });
    const { storage, profile } = await response.json();
    expect([response.status, response.headers.get('location')]).toEqual([201, storage]);
    expect(await statusOf(omar.fetch(profile))).toBe(200);
    const paths = [omar.pod, storage].map((url) => new URL(url).pathname);
    expect(await (await omar.fetch(`${provision}list`)).json()).toEqual(paths);
  });
});

describe('URLs', () => {
  it('splits on slashes before decoding, and decodes once', async () => {
    await here.put('2031%2f04.txt', 'one', 'text/plain');
    await here.put('2031%252F04.txt', 'two', 'text/plain');
    expect(await here.members()).toEqual(['2031%252F04.txt', '2031%2F04.txt']);
    expect(await here.text('2031%2F04.txt')).toBe('one');
  });

  it('takes every spelling of a name for the same resource and the same rules', async () => {
    await here.put('caf%c3%a9~1', 'menu', 'text/plain');
    await here.allow('caf%C3%a9%7e1', omar.webId, 'Read');
    expect(await here.as(omar).text('caf%C3%A9%7E1')).toBe('menu');
  });

  it.each(['a//b', '%zz', 'a.acl/b', 'a.meta.meta', 'a.acr.acr'])('refuses %s', async (name) => {
    expect(await statusOf(here.put(name))).toBe(400);
  });

  it('never holds both a document and a container of one name', async () => {
    await Promise.all([here.put('document'), here.put('container/')]);
    for (const name of ['document/', 'document/a/b', 'container']) expect(await statusOf(here.put(name))).toBe(409);
    expect(await statusOf(here.get('container'))).toBe(404);
    expect(await here.members()).toEqual(['container/', 'document']);
  });
});

describe('content', () => {
  it.each([
    ['scan.ttl', 'image/png', 100],
    ['table', 'text/csv; charset=iso-8859-1', 0],
    ['odd.json', 'application/x-un|known', 300_000],
  ])('gives %s back exactly, as %s', async (name, type, size) => {
    const bytes = size ? Buffer.concat([Buffer.from('\uFEFF'), randomBytes(size)]) : Buffer.alloc(0);
    expect(await statusOf(here.put(name, bytes, type))).toBe(201);
    const response = await here.get(name);
    expect(response.headers.get('content-type')).toBe(type);
    expect(response.headers.get('content-length')).toBe(String(bytes.length));
    expect(response.headers.get('content-security-policy')).toBe('sandbox');
    expect(response.headers.get('x-content-type-options')).toBe('nosniff');
    expect(bytes.equals(Buffer.from(await response.arrayBuffer()))).toBe(true);
    expect(await here.members()).toEqual([name]);
  });

  it.each(['PUT', 'POST', 'PATCH'])('refuses a %s with no type', async (method) => {
    await here.put('');
    expect(await statusOf(here.send(method, method === 'POST' ? '' : 'a', '<a> <b> <c>.'))).toBe(400);
    expect(await here.members()).toEqual([]);
  });

  it('does not take a part, or a compressed body, for the content', async () => {
    expect(await statusOf(here.put('a', 'x', 'text/plain', { 'content-range': 'bytes 0-0/9' }))).toBe(400);
    expect(await statusOf(here.put('a', 'x', 'text/plain', { 'content-encoding': 'gzip' }))).toBe(415);
  });

  it('reads RDF with a byte-order mark, CRLF and a type in another case', async () => {
    await here.put('a', '\uFEFF<#a> <urn:e:p> "é".\r\n', 'Text/Turtle;charset="utf-8"');
    expect(
      await statusOf(here.patch('a', `\uFEFF${n3Patch('solid:inserts { <#a> :p 2 }')}`, 'text/N3; charset=UTF-8')),
    ).toBe(204);
    expect(await here.triples('a')).toHaveLength(2);
  });

  it.each([
    ['a', '<#a> <#b> 1.\n<#a> <#b> "open', TURTLE, /line 2/],
    ['', '<#a> <#b> "open', TURTLE, /line 1/],
    ['a.meta', '<#a> <#b> "open', TURTLE, /line 1/],
    ['a.acr', '<#a> <#b> "open', TURTLE, /line 1/],
    ['a', `${'<#a> <#b> "fine".\n'.repeat(20_000)}<#a> <#b>.`, TURTLE, /line 20001/],
    ['a', '{"@id": ', JSON_LD, /not valid JSON-LD/],
    ['a', Buffer.from('\uFEFF<#a> <#b> 1.', 'utf16le'), TURTLE, /UTF-16/],
  ])('keeps the old state of "%s" when RDF does not parse (%#)', async (name, body, type, reason) => {
    await here.put('a', '<#a> <#b> 1.');
    const before = await here.text(name);
    const response = await here.put(name, body, type);
    expect([response.status, (await response.json()).detail]).toEqual([400, expect.stringMatching(reason)]);
    expect(await here.text(name)).toBe(before);
  });

  it('serves RDF in four syntaxes, each with a strong tag of its own', async () => {
    await here.put('a.txt', '<#a> <urn:e:p> "x"@en, [ <urn:e:q> 1 ].');
    const tags = new Set();
    for (const type of [TURTLE, JSON_LD, 'application/n-triples', 'application/n-quads']) {
      const response = await here.get('a.txt', { accept: `text/html, */*;q=0.1, ${type};q=0.5` });
      const etag = response.headers.get('etag')!;
      expect([response.headers.get('content-type'), etag[0]]).toEqual([type, '"']);
      expect(response.headers.get('vary')).toContain('Accept');
      expect(await statusOf(here.get('a.txt', { accept: type, 'if-none-match': [...tags, '"x"'].join() }))).toBe(200);
      expect(await statusOf(here.get('a.txt', { accept: type, 'if-none-match': etag }))).toBe(304);
      tags.add(etag);
      await here.put('copy', await response.text(), type);
      expect(await here.triples('copy')).toHaveLength(3);
    }
    expect(await statusOf(here.get('a.txt', { accept: 'plain/text' }))).toBe(406);
  });

  it('takes a notification with the Activity Streams context', async () => {
    await here.put('');
    const body = JSON.stringify({ '@context': 'https://www.w3.org/ns/activitystreams', id: '', type: 'Like' });
    await here.post('', body, `${JSON_LD}; profile="https://www.w3.org/ns/activitystreams"`, { slug: 'like' });
    expect(await here.triples('like')).toEqual([expect.stringMatching(/\/like \S+#type \S+activitystreams#Like$/)]);
  });

  it.each([1000, 200_000])('serves ranges of a file of %d bytes', async (size) => {
    const bytes = randomBytes(size);
    const etag = (await here.put('film', bytes, 'video/mp4')).headers.get('etag')!;
    for (const [range, start, end] of [
      ['10-19', 10, 19],
      ['-5', size - 5, size - 1],
      [`${size - 2}-`, size - 2, size - 1],
      ['0-99999999', 0, size - 1],
    ] as const) {
      const response = await here.get('film', { range: `bytes=${range}`, 'if-range': etag });
      expect([response.status, response.headers.get('content-range')]).toEqual([206, `bytes ${start}-${end}/${size}`]);
      expect(bytes.subarray(start, end + 1).equals(Buffer.from(await response.arrayBuffer()))).toBe(true);
    }
    expect(await statusOf(here.get('film', { range: 'bytes=0-1', 'if-range': '"older"' }))).toBe(200);
    expect(await statusOf(here.get('film', { range: `bytes=${size}-` }))).toBe(416);
  });
});

describe('conditions', () => {
  it('lets a write name any current representation, and changes nothing on a mismatch', async () => {
    await here.put('a', '<#a> <#b> 1.');
    const etag = (await here.get('a', { accept: JSON_LD })).headers.get('etag')!;
    for (const headers of [
      { 'if-none-match': '*' },
      { 'if-match': '"other"' },
      { 'if-match': `W/${etag}` },
      { 'if-unmodified-since': new Date(0).toUTCString() },
    ]) {
      expect(await statusOf(here.put('a', '', TURTLE, headers))).toBe(412);
      expect(await statusOf(here.patch('a', 'INSERT DATA { <#a> <#b> 2 }', SPARQL, headers))).toBe(412);
      expect(await statusOf(here.delete('a', headers))).toBe(412);
    }
    expect(await statusOf(here.put('missing', '', TURTLE, { 'if-match': '*' }))).toBe(412);
    expect(await statusOf(here.put('a', '<#a> <#b> 1.', TURTLE, { 'if-match': etag }))).toBe(204);
    expect(await statusOf(here.put('', 'not turtle', TURTLE, { 'if-none-match': '*' }))).toBe(400);
  });

  it('authorizes first, and repeats the modes and links on a 304', async () => {
    const etag = (await here.put('a')).headers.get('etag')!;
    expect(await statusOf(here.as(omar).get('a', { 'if-none-match': etag }))).toBe(403);
    const [full, empty] = [await here.get('a'), await here.get('a', { 'if-none-match': etag })];
    expect(empty.status).toBe(304);
    expect(full.headers.get('wac-allow')).toMatch(/^user="[^"]*write[^"]*", ?public=""$/);
    for (const name of ['etag', 'vary', 'cache-control', 'wac-allow', 'link']) {
      expect(empty.headers.get(name)).toBe(full.headers.get(name));
    }
    expect(await statusOf(here.get('a', { 'if-modified-since': full.headers.get('last-modified')! }))).toBe(304);
  });

  it("changes a container's tag whenever its listing changes", async () => {
    const tags = new Set();
    const steps = [
      () => here.put('b/a'),
      () => here.put('a'),
      () => here.put('a', '# longer'),
      () => here.put('b/c'),
      () => here.delete('a'),
    ];
    for (const step of steps) {
      await step();
      tags.add((await here.get('')).headers.get('etag'));
    }
    expect(tags.size).toBe(steps.length);
  });
});

describe('containers', () => {
  it('lists members with their type, size and date', async () => {
    await here.put('deep/er/a.txt', 'hello', 'text/plain; charset=utf-8');
    const url = `${here.url}deep/er/a.txt`;
    const modified = new Date((await here.get('deep/er/a.txt')).headers.get('last-modified')!);
    expect(await here.triples('deep/er/')).toEqual(
      expect.arrayContaining([
        expect.stringContaining(`${url} http://www.w3.org/ns/posix/stat#size "5"`),
        expect.stringContaining(`${url} http://purl.org/dc/terms/modified "${modified.toISOString()}"`),
        expect.stringContaining('#type http://www.w3.org/ns/iana/media-types/text/plain#Resource'),
      ]),
    );
    expect(await here.triples('')).toContainEqual(expect.stringMatching(/\/deep\/ \S+#type \S+#BasicContainer$/));
  });

  it('keeps what is said about a container, but not about its members', async () => {
    await here.put('', `<> a <${LDP}BasicContainer>; <urn:e:title> "Bills".`);
    await here.put('a');
    await here.patch('.meta', 'INSERT DATA { <./> <urn:e:year> "2031" }');
    const own = [`${here.url} urn:e:title "Bills"`, `${here.url} urn:e:year "2031"`];
    expect(await here.triples('.meta')).toEqual(own);
    for (const change of [
      here.put('', `<> <${LDP}contains> <b>.`),
      here.put('.meta', `<./> <${LDP}contains> <b>.`),
      here.patch('', `DELETE DATA { <> <${LDP}contains> <a> }`),
      here.patch('', 'INSERT DATA { <a> <http://www.w3.org/ns/posix/stat#size> 9 }'),
      here.post('', `<> <${LDP}contains> <b>.`, TURTLE, AS_CONTAINER),
      here.delete(''),
    ]) {
      expect(await statusOf(change)).toBe(409);
    }
    expect(await statusOf(here.put('', 'text', 'text/plain'))).toBe(415);
    expect(await here.triples('')).toEqual(expect.arrayContaining(own));
  });

  it.each([
    ['notes.ttl', /^notes\.ttl$/],
    ['caf%C3%A9 100%25', /^caf%C3%A9%20100%25$/],
    ['caf\u00e9', /^caf%C3%A9$/],
    ['../a/b', /^\.\.-a-b$/],
    ['taken.txt', /^taken-\w{8}\.txt$/],
    ['twin', /^twin-\w{8}$/],
    ...['.acr', 'letter.acl', 'taken.txt.meta', 'a%2Eacr', '..', 'x'.repeat(3000)].map((slug) => [slug, /^[\w-]{36}$/]),
  ] as [string, RegExp][])('makes an ordinary member from a Slug (%#)', async (slug, name) => {
    await Promise.all([here.put('taken.txt'), here.put('twin/')]);
    await here.allow('', omar.webId, 'Append');
    const response = await here.as(omar).post('', '', TURTLE, { slug });
    expect([response.status, response.headers.get('location')!.slice(here.url.length)]).toEqual([
      201,
      expect.stringMatching(name),
    ]);
  });

  it('takes a POST only on a container that exists', async () => {
    await here.put('a');
    expect(await statusOf(here.post('missing/'))).toBe(404);
    const refusal = await here.post('a');
    expect([refusal.status, refusal.headers.get('allow')]).toEqual([405, 'GET, HEAD, OPTIONS, PUT, PATCH, DELETE']);
  });

  it("takes the requests of Inrupt's Java client", async () => {
    await here.put('', '', TURTLE, { link: `<${LDP}RDFSource>; rel="type"` });
    const response = await here.post('', '', TURTLE, { ...AS_CONTAINER, slug: 'child', 'if-none-match': '*' });
    expect(response.headers.get('location')).toBe(`${here.url}child/`);
    expect([await statusOf(here.delete('child')), await statusOf(here.delete(''))]).toEqual([204, 204]);
    expect((await (await here.get('')).json()).detail).toBe('Resource not found');
  });
});

describe('a DELETE', () => {
  it('can be repeated by one who could have made it', async () => {
    await Promise.all([here.put('a'), here.put('b')]);
    await here.allow('', omar.webId, 'Read');
    expect([await statusOf(here.delete('a')), await statusOf(here.delete('a'))]).toEqual([204, 204]);
    expect(await statusOf(here.delete('a', { 'if-match': '*' }))).toBe(412);
    expect([await statusOf(here.delete('never')), await statusOf(here.as(omar).delete('a'))]).toEqual([404, 404]);
  });
});

describe('patches', () => {
  it('takes SPARQL Update as clients write it', async () => {
    expect(await statusOf(here.patch('d/a', 'insert data { <#a> <urn:e:p> <../b>, 1 };'))).toBe(201);
    expect(await statusOf(here.patch('d/a', ' '))).toBe(204);
    expect(
      await statusOf(here.patch('d/a', 'DELETE DATA { <#a> <urn:e:p> 1 }; INSERT DATA { <#a> <urn:e:p> "x" };')),
    ).toBe(204);
    expect(
      await statusOf(here.patch('d/a', 'INSERT DATA { <#a> <urn:e:p> 3 }; DELETE DATA { <#a> <urn:e:p> 1 }')),
    ).toBe(409);
    expect(await here.triples('d/a')).toEqual(
      ['"x"', `${here.url}b`].map((value) => `${here.url}d/a#a urn:e:p ${value}`),
    );
  });

  it('creates nothing when it fails', async () => {
    expect(await statusOf(here.patch('d/a', n3Patch('solid:deletes { :a :b :c }'), 'text/n3'))).toBe(409);
    expect(await statusOf(here.patch('d/a', n3Patch('solid:deletes { :a :b [] }'), 'text/n3'))).toBe(422);
    expect(await statusOf(here.patch('d/a', '{}', 'application/json'))).toBe(415);
    expect(await statusOf(here.get(''))).toBe(404);
  });

  it('offers patches where they work, a missing document included', async () => {
    await here.put('holiday.jpg', 'pixels', 'image/jpeg');
    const { headers } = await here.get('holiday.jpg');
    expect([headers.get('accept-patch'), headers.get('allow')]).toEqual([null, 'GET, HEAD, OPTIONS, PUT, DELETE']);
    expect(await statusOf(here.patch('holiday.jpg', 'INSERT DATA { <#a> <#b> 1 }'))).toBe(415);
    expect((await here.get('missing')).headers.get('accept-patch')).toBe(`text/n3, ${SPARQL}`);
  });
});

describe('descriptions and rules', () => {
  it('live and die with their resource', async () => {
    const response = await here.put('photo', 'pixels', 'image/png');
    expect([linkOf(response, 'describedby'), linkOf(response, 'acl')]).toEqual([
      `${here.url}photo.meta`,
      `${here.url}photo.acr`,
    ]);
    await here.patch('photo.meta', 'INSERT DATA { <photo> <urn:e:by> "Mira" }');
    expect(await statusOf(here.as(omar).get('photo.meta'))).toBe(403);
    await here.allow('photo', omar.webId, 'Read');
    await here.put('photo', 'sharper', 'image/png');
    expect(await here.as(omar).triples('photo.meta')).toEqual([`${here.url}photo urn:e:by "Mira"`]);
    expect(await statusOf(here.as(omar).put('photo.meta'))).toBe(403);
    expect(await here.members()).toEqual(['photo']);

    await here.delete('photo');
    for (const name of ['photo.meta', 'photo.acr']) {
      expect([await statusOf(here.get(name)), await statusOf(here.put(name))]).toEqual([404, 404]);
    }
    await here.put('photo', 'another', 'image/png');
    expect(await here.triples('photo.meta')).toEqual([]);
    expect(await statusOf(here.as(omar).get('photo'))).toBe(403);
  });

  it('marks an ACR as one, even in a refusal', async () => {
    await here.put('a');
    for (const [response, status] of [
      [await here.get('a.acr'), 200],
      [await here.as().get('a.acr'), 401],
    ] as const) {
      expect(response.status).toBe(status);
      expect(response.headers.get('link')).toContain('acp#AccessControlResource>; rel="type"');
    }
    expect(await statusOf(here.put('a.acl'))).toBe(409);
  });

  it('edits an ACL by PUT, PATCH and DELETE', async () => {
    const folder = Folder.of(wanda);
    const acl = (name: string) => `<http://www.w3.org/ns/auth/acl#${name}>`;
    await folder.put('a');
    expect(await statusOf(folder.get('a.acl'))).toBe(404);
    const rule = `<#r> a ${acl('Authorization')}; ${acl('accessTo')} <a>; ${acl('mode')} ${acl('Read')}.`;
    expect(await statusOf(folder.put('a.acl', rule, TURTLE, { 'if-none-match': '*' }))).toBe(201);
    expect(await statusOf(folder.put('a.acl', rule, TURTLE, { 'if-none-match': '*' }))).toBe(412);
    await Promise.all(
      [omar, mira].map(({ webId }) => folder.patch('a.acl', `INSERT DATA { <#r> ${acl('agent')} <${webId}> }`)),
    );
    expect([await statusOf(folder.as(omar).get('a')), await statusOf(folder.as(mira).get('a'))]).toEqual([200, 200]);
    expect(await statusOf(folder.as(omar).get('a.acl'))).toBe(403);
    expect(await statusOf(folder.delete('a.acl'))).toBe(204);
    expect(await statusOf(folder.as(omar).get('a'))).toBe(403);
  });
});

it('tells forged proofs from true ones in a crowd of readers', async () => {
  await here.put('a');
  const url = `${here.url}a`;
  const isForged = Array.from({ length: 120 }, (_, index) => index % 3 === 1);
  const otherSignature = (await mira.proof('GET', url)).split('.')[2];
  const proofs = await Promise.all(
    isForged.map(async (forged) =>
      (await mira.proof('GET', url)).replace(/[^.]+$/, (own) => (forged ? otherSignature : own)),
    ),
  );
  const authorization = `DPoP ${mira.accessToken}`;
  const statuses = await Promise.all(proofs.map((dpop) => statusOf(fetch(url, { headers: { authorization, dpop } }))));
  expect(statuses).toEqual(isForged.map((forged) => (forged ? 401 : 200)));
});

describe('writers that meet', () => {
  const times = <Result>(count: number, each: (index: number) => Promise<Result>) =>
    Promise.all(Array.from({ length: count }, (_, index) => each(index)));

  it.each([
    ['a missing document', 200, 0],
    ['a document that outgrows the database', 20, 6000],
  ])('lose none of their patches to %s', async (_case, count, padding) => {
    const statuses = await times(count, (index) =>
      statusOf(
        here.patch('chat/log', n3Patch(`solid:inserts { :m${index} :says "${'x'.repeat(padding)}" }`), 'text/n3'),
      ),
    );
    expect(statuses.sort()).toEqual([201, ...Array(count - 1).fill(204)]);
    expect(await here.triples('chat/log')).toHaveLength(count);
  });

  it('have one winner when they hold the same tag, or all mean to create', async () => {
    for (const headers of [{ 'if-none-match': '*' }, undefined]) {
      const condition = headers ?? { 'if-match': (await here.get('a')).headers.get('etag')! };
      const statuses = await times(10, () => statusOf(here.put('a', '# the same', TURTLE, condition)));
      expect(statuses.sort()).toEqual([headers ? 201 : 204, ...Array(9).fill(412)]);
    }
  });

  it('each get a member of their own from one Slug', async () => {
    await here.put('');
    await times(20, () => here.post('', '', TURTLE, { slug: 'same' }));
    expect(await here.members()).toHaveLength(20);
  });

  it('leave no orphan when one deletes what the other fills', async () => {
    await times(10, async (index) => {
      await here.put(`${index}/`);
      const [, put] = await Promise.all([statusOf(here.delete(`${index}/`)), statusOf(here.put(`${index}/a`))]);
      expect(put).toBe(201);
      expect(await here.members(`${index}/`)).toEqual([`${index}/a`]);
    });
  });
});
