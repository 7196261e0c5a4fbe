import { getFile, issueAccessRequest, approveAccessRequest } from '@inrupt/solid-client-access-grants';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from '@jest/globals';
import {
  eventually,
  grantRefusalStatus,
  jsonPost,
  logIn,
  succeeded,
  startSite,
  type TestSite,
  type TestUser,
} from '@podstead/testing';
import { addTenant, Folder, linkOf, statusOf } from './pod.fixture.js';

const CONTACT = {
  name: 'Contact',
  purpose: 'Deliveries',
  schema: 'type Query { name: String! address: Address } type Address { city: String }',
  query: '{ name address { city } }',
};
const person = (name: unknown, salary = 1) =>
  JSON.stringify({ name, salary, address: { city: 'Lyon', door: 'secret' } });
const filtered = (name: string) => ({ name, address: { city: 'Lyon' } });

let server: TestSite;
let mira: TestUser;
let omar: TestUser;
let here: Folder;

const views = (user: TestUser, path: string, body?: object) =>
  user.fetch(`${user.issuer}/views/${path}`, body && jsonPost(body));
const request = (source: string, destination: string, folder = here) => ({
  sourceResource: folder.url + source,
  destinationResource: folder.url + destination,
  definition: CONTACT,
});
const bind = async (source: string, destination: string, user = mira) =>
  (await succeeded(views(user, 'bindings', request(source, destination)))).json();
const store = (name: string, json: string) => succeeded(here.put(name, json, 'application/json'));
const read = async (name: string) => JSON.parse(await here.text(name));
const stateOf = async ({ id }: { id: string }, user = mira) => (await user.fetch(id)).json();

beforeAll(async () => {
  server = await startSite();
  [mira, omar] = await Promise.all([server.addUser(), server.addUser()]);
});
afterAll(() => server.stop());
beforeEach(() => void (here = Folder.of(mira)));

describe('the registry', () => {
  it('keeps one definition under each name, until an administrator removes it', async () => {
    const created = await views(mira, 'registry', CONTACT);
    const { id } = await created.json();
    expect([created.status, created.headers.get('location')]).toEqual([201, id]);
    expect(await statusOf(views(omar, 'registry', CONTACT))).toBe(200);
    expect(await statusOf(views(omar, 'registry', { ...CONTACT, query: '{ name }' }))).toBe(409);
    expect((await (await views(omar, 'registry')).json()).items).toEqual([expect.objectContaining({ id, ...CONTACT })]);
    expect(await statusOf(fetch(id))).toBe(401);

    await store('a', person('Mira'));
    await succeeded(views(mira, 'bindings', { ...request('a', 'view'), type: 'VIEW_RESOURCE', definition: id }));
    expect(await statusOf(mira.fetch(id, { method: 'DELETE' }))).toBe(403);
    expect(await statusOf(server.admin('DELETE', new URL(id).pathname))).toBe(204);
    expect(await statusOf(mira.fetch(id))).toBe(404);
    expect(await read('view')).toEqual(filtered('Mira'));
  });

  it('says what is wrong with a definition', async () => {
    const response = await views(mira, 'registry', { ...CONTACT, name: 'Wrong', query: '{ salary }' });
    expect([response.status, (await response.json()).detail]).toEqual([400, expect.stringMatching(/query.*"salary"/)]);
    const cut = await views(mira, 'registry', { ...CONTACT, name: 'Cut', purpose: '🚚'.slice(0, 1) });
    expect([cut.status, (await cut.json()).detail]).toEqual([400, expect.stringMatching(/purpose.*well-formed/)]);
  });

  it.each(['schema', 'query'] as const)('refuses a %s that is too long', async (part) => {
    const refusal = async (text: string) => {
      const response = await views(mira, 'registry', { ...CONTACT, name: 'Long', [part]: text });
      return `${response.status} ${(await response.json()).detail}`;
    };
    expect(await refusal(CONTACT[part].padEnd(64 * 1024 + 1))).toMatch(new RegExp(`^400 .*${part}.*65536`));
    const manyTokens = part === 'schema' ? `enum Many { ${'a '.repeat(20_000)}}` : `{ ${'a '.repeat(20_000)}}`;
    expect(await refusal(manyTokens)).toMatch(new RegExp(`^400 .*${part}.*20000 tokens`));
  });

  it('limits what one WebID creates, and shows nothing to another tenant', async () => {
    const nadia = await server.addUser({
      tenant: await addTenant(server, { maxViewsPerAgent: 1, maxViewSourceSize: '1KB' }),
    });
    expect((await (await views(nadia, 'registry')).json()).items).toEqual([]);
    expect(await statusOf(views(nadia, 'registry', CONTACT))).toBe(201);
    expect(await statusOf(mira.fetch(`${nadia.issuer}/views/registry`))).toBe(403);
    expect(await statusOf(views(nadia, 'registry', { ...CONTACT, name: 'Another' }))).toBe(403);
    here = Folder.of(nadia);
    await store('a', person('N'.repeat(2000)));
    expect((await bind('a', 'view', nadia)).faults).toEqual([expect.objectContaining({ kind: 'too-large' })]);
    expect(await statusOf(views(nadia, 'bindings', request('a', 'second')))).toBe(403);
  });
});

describe('a view of a document', () => {
  it("is read through a grant with Inrupt's client, which does not open the source, and follows that source", async () => {
    await store('person.json', person('Mira'));
    const { destinationResource: view, sourceResource: source } = await bind('person.json', 'shared/contact.json');
    const { fetch } = await logIn(omar, 'Bearer');
    const terms = { access: { read: true }, resources: [view], resourceOwner: mira.webId };
    const asked = await issueAccessRequest(terms, { fetch: fetch as never });
    const grant = await approveAccessRequest(asked, undefined, { fetch: mira.fetch as never });
    const open = async (url: string) => JSON.parse(await (await getFile(url, grant, { fetch: fetch as never })).text());

    expect(await open(view)).toEqual(filtered('Mira'));
    expect(await grantRefusalStatus({ fetch }, (as) => getFile(source, grant, as))).toBe(403);
    await store('person.json', person('Mira K'));
    expect(await open(view)).toEqual(filtered('Mira K'));
  });

  it('can be previewed without being made', async () => {
    await store('a', person('Mira'));
    const { items } = await (await views(mira, 'bindings/preview', request('a', 'view'))).json();
    expect(items).toEqual([{ sourceResource: `${here.url}a`, data: filtered('Mira') }]);
    expect(await statusOf(views(omar, 'bindings/preview', request('a', 'view')))).toBe(403);
    expect(await here.members()).toEqual(['a']);
  });

  it('does not betray a change to a field that it leaves out', async () => {
    await store('a', person('Mira', 1));
    await bind('a', 'view');
    const etag = (await here.get('view')).headers.get('etag')!;
    await store('a', person('Mira', 2));
    expect(await statusOf(here.get('view', { 'if-none-match': etag }))).toBe(304);
  });

  it('is read-only, and holds its source in place until it is unbound', async () => {
    await store('a', person('Mira'));
    const binding = await bind('a', 'view');
    for (const change of [here.put('view'), here.delete('view'), here.patch('view', ' '), here.put('view.meta')]) {
      expect(await statusOf(change)).toBe(405);
    }
    const refusal = await here.delete('a');
    const hasView = 'https://w3id.org/inrupt/namespace/vocab/storage/hasViewResource';
    expect([refusal.status, linkOf(refusal, hasView)]).toEqual([409, `${here.url}view`]);
    expect(await statusOf(omar.fetch(binding.id, { method: 'DELETE' }))).toBe(404);
    expect(await statusOf(mira.fetch(binding.id, { method: 'DELETE' }))).toBe(204);
    expect([await statusOf(here.get('view')), await statusOf(here.delete('a'))]).toEqual([404, 204]);
  });

  it.each([
    ['not-json', person('secret'), 'text/plain'],
    ['not-json', '{"name": secret', 'application/json'],
    ['mismatch', person({ first: 'secret' }), 'application/json'],
  ])('shows nothing, old or new, while its source is %s', async (kind, body, type) => {
    await store('a', person('Mira'));
    const binding = await bind('a', 'view');
    await here.allow('view', omar.webId, 'Read');
    await here.put('a', body, type);
    const response = await here.as(omar).get('view');
    expect([response.status, await response.text()]).toEqual([409, expect.not.stringMatching(/secret|Mira/)]);
    await eventually(async () => expect(await stateOf(binding)).toMatchObject({ state: 'faulty', faults: [{ kind }] }));

    await store('a', person('Mended'));
    expect(JSON.parse(await here.as(omar).text('view'))).toEqual(filtered('Mended'));
    await eventually(async () => expect(await stateOf(binding)).toMatchObject({ state: 'active', faults: [] }));
  });

  it('needs control of the source and write access at a new destination, and ends when that control does', async () => {
    await store('a', person('Mira'));
    const theirs = Folder.of(omar);
    const across = { ...request('a', ''), destinationResource: `${theirs.url}view` };
    await here.allow('a', omar.webId, 'Read', 'Write');
    expect(await statusOf(views(omar, 'bindings', across))).toBe(403);
    await here.allow('a', omar.webId, 'Read', 'Control');
    expect(await statusOf(views(omar, 'bindings', request('a', 'view')))).toBe(403);
    expect(await statusOf(views(mira, 'bindings', request('a', 'a')))).toBe(409);
    expect(await statusOf(views(mira, 'bindings', request('a', 'b/')))).toBe(400);
    const binding = await (await succeeded(views(omar, 'bindings', across))).json();
    expect(JSON.parse(await theirs.text('view'))).toEqual(filtered('Mira'));
    expect((await (await views(mira, 'bindings')).json()).items).toContainEqual(binding);

    await here.allow('a', omar.webId, 'Read');
    expect(await statusOf(theirs.get('view'))).toBe(404);
    await here.allow('a', omar.webId, 'Read', 'Control');
    expect(await statusOf(theirs.get('view'))).toBe(404);
    expect((await stateOf(binding, omar)).state).toBe('ended');
    await eventually(async () => expect(await theirs.members()).toEqual([]));
  });
});

describe('a view of a container', () => {
  it('keeps relative paths, and follows members as they come and go', async () => {
    await Promise.all([
      store('people/a', person('A')),
      store('people/team/b', person('B')),
      here.put('people/note', 'hi', 'text/plain'),
    ]);
    const binding = await bind('people/', 'shared/');
    await eventually(async () => expect(await read('shared/team/b')).toEqual(filtered('B')));
    expect(await here.members('shared/')).toEqual(['shared/a', 'shared/team/']);
    expect((await stateOf(binding)).faults).toEqual([
      expect.objectContaining({ sourceResource: `${here.url}people/note` }),
    ]);
    expect([await statusOf(here.put('shared/c')), await statusOf(here.post('shared/team/'))]).toEqual([405, 405]);

    await store('people/new/c', person('C'));
    await here.delete('people/team/b');
    expect(await statusOf(here.get('shared/team/b'))).toBe(404);
    await here.delete('people/team/');
    await eventually(async () => expect(await here.members('shared/')).toEqual(['shared/a', 'shared/new/']));
    expect(await read('shared/new/c')).toEqual(filtered('C'));

    await succeeded(mira.fetch(binding.id, { method: 'DELETE' }));
    expect(await here.members()).toEqual(['people/']);
  });

  it('does not feed on itself when it lies inside its source', async () => {
    await store('a', person('A'));
    await bind('', 'shared/');
    await eventually(() => read('shared/a'));
    await store('b', person('B'));
    await eventually(async () => expect(await here.members('shared/')).toEqual(['shared/a', 'shared/b']));
  });
});
