import { afterAll, beforeAll, beforeEach, describe, expect, it } from '@jest/globals';
import {
  authorizationFor,
  issueGrant,
  succeeded,
  temporaryDirectory,
  TestServer,
  type TestUser,
} from '@podstead/testing';
import { randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { archiveWith, contentsOf, type TarEntry } from './moving.fixture.js';
import { addTenant, Folder, JSON_LD, linkOf, statusOf } from './pod.fixture.js';

const scratch = temporaryDirectory();
let server: TestServer;
let elsewhere: string;
let mira: TestUser;
let omar: TestUser;

beforeAll(async () => {
  server = await TestServer.start();
  [mira, omar, elsewhere] = await Promise.all([
    server.addUser(),
    server.addUser(),
    addTenant(server, { historyRetention: 'PT0S' }),
  ]);
});
afterAll(async () => {
  await server.stop();
  rmSync(scratch, { recursive: true });
});

describe('history', () => {
  let here: Folder;
  beforeEach(() => void (here = Folder.of(mira)));

  /** Newest first, relative to the folder. */
  const versionsOf = async (name: string, folder = here) =>
    [...(await folder.text(`${name}?ext=timemap`)).matchAll(/<([^>]+)>; rel="memento"; datetime="[^"]+ GMT"/g)].map(
      ([, url]) => url!.slice(folder.url.length),
    );

  it('serves earlier versions by Memento', async () => {
    await here.put('plan', '<#a> <urn:e:p> "first".');
    await here.patch('plan', 'INSERT DATA { <#a> <urn:e:p> "second" }');
    await here.put('plan', 'third', 'text/plain');
    const current = await here.get('plan');
    expect([linkOf(current, 'timegate'), linkOf(current, 'timemap')]).toEqual([
      `${here.url}plan`,
      `${here.url}plan?ext=timemap`,
    ]);
    const [third, second, first, ...others] = await versionsOf('plan');
    expect([await here.text(third!), await here.triples(second!), others]).toEqual([
      'third',
      [expect.anything(), expect.anything()],
      [],
    ]);

    const memento = await here.get(first!, { accept: JSON_LD });
    expect(await memento.json()).toEqual([{ '@id': `${here.url}plan#a`, 'urn:e:p': [{ '@value': 'first' }] }]);
    expect([linkOf(memento, 'original'), memento.headers.get('memento-datetime')]).toEqual([
      `${here.url}plan`,
      expect.stringMatching(/GMT$/),
    ]);
    for (const [year, version] of [
      [1999, first],
      [2999, third],
    ] as const) {
      const gate = await here.get('plan', { 'accept-datetime': new Date(year, 0).toUTCString() });
      expect([gate.status, gate.headers.get('location')]).toEqual([302, here.url + version]);
    }
    expect(await statusOf(here.get('plan', { 'accept-datetime': 'yesterday' }))).toBe(400);
    expect(await statusOf(here.put(first!))).toBe(405);
  });

  it('restores what was overwritten or deleted', async () => {
    const photo = randomBytes(100_000);
    await here.put('album/photo', photo, 'image/png');
    await here.put('album/photo', 'oops', 'text/plain');
    const original = (await versionsOf('album/photo'))[1]!;
    expect(await statusOf(here.send('POST', original))).toBe(204);
    await here.delete('album/photo');
    await here.delete('album/');
    expect(await statusOf(here.send('POST', original))).toBe(201);
    const response = await here.get('album/photo');
    expect([response.headers.get('content-type'), photo.equals(Buffer.from(await response.arrayBuffer()))]).toEqual([
      'image/png',
      true,
    ]);
    expect(await versionsOf('album/photo')).toHaveLength(4);
  });

  it('is closed to readers, writers and the holders of grants', async () => {
    await here.put('a', 'yesterday', 'text/plain');
    await here.put('a', 'today', 'text/plain');
    await here.allow('a', omar.webId, 'Read', 'Write');
    const old = (await versionsOf('a'))[1]!;
    const authorization = await authorizationFor(omar, await issueGrant(mira, omar, `${here.url}a`), `${here.url}a`);
    for (const [folder, headers] of [
      [here.as(omar), {}],
      [here.as(), { authorization }],
    ] as const) {
      expect(await folder.text('a', headers)).toBe('today');
      for (const name of [old, 'a?ext=timemap']) expect(await statusOf(folder.get(name, headers))).toBe(403);
      expect(await statusOf(folder.get('a', { ...headers, 'accept-datetime': new Date(0).toUTCString() }))).toBe(403);
      expect(await statusOf(folder.send('POST', old, undefined, undefined, headers))).toBe(403);
    }
  });

  it('shows only the owner what an earlier document at the same URL held', async () => {
    await here.put('a', 'secret', 'text/plain');
    const [secret] = await versionsOf('a');
    await here.delete('a');
    await here.allow('', omar.webId, 'Read', 'Write', 'Control');
    expect(await statusOf(here.as(omar).get(secret!))).toBe(404);
    await here.as(omar).put('a', 'mine', 'text/plain');
    expect(await versionsOf('a', here.as(omar))).toHaveLength(1);
    expect([await statusOf(here.as(omar).get(secret!)), await here.text(secret!)]).toEqual([404, 'secret']);
  });

  it('lasts as long as the tenant says', async () => {
    const folder = Folder.of(await server.addUser({ tenant: elsewhere }));
    await folder.put('a');
    const [first] = await versionsOf('a', folder);
    await folder.put('a');
    expect([(await versionsOf('a', folder)).length, await statusOf(folder.get(first!))]).toEqual([1, 404]);
  });
});

describe('moving', () => {
  const archiveOf = (kind: string) => join(scratch, `${kind}.tar`);
  const importInto = (user: TestUser, body: Buffer, query = '') =>
    fetch(`${server.url}/provision/pods/${user.name}/import${query}`, {
      method: 'POST',
      headers: { authorization: `Bearer ${server.adminToken}` },
      body,
    });

  it.each(['acp', 'wac'] as const)(
    'gives the same resources and decisions on %s under another host',
    async (accessControl) => {
      const [before, after] = await Promise.all([
        server.addUser({ accessControl }),
        server.addUser({ accessControl, tenant: elsewhere }),
      ]);
      const [old, moved] = [new Folder(before, before.pod), new Folder(after, after.pod)];
      const relative = '# kept as it is\n<#a> <urn:e:next> <../b>, [ <urn:e:p> 1 ].';
      await Promise.all([
        old.put('open/caf%C3%A9%20menu', relative),
        old.put(
          'links',
          `<#a> <urn:e:see> <${before.pod}open/>, <${before.webId}>, <${before.pod.slice(0, -1)}-other/>.`,
        ),
        old.put('data', JSON.stringify({ '@id': `${before.pod}data#a`, 'urn:e:p': 'JSON' }), JSON_LD),
        old.put('film/part%2F1', randomBytes(200_000), 'video/mp4'),
        old.put('empty', '', 'text/csv; charset=iso-8859-1'),
        old.put('titled/', '<> <urn:e:title> "Bills".'),
      ]);
      await old.put('empty.meta', '<empty> <urn:e:by> "Mira".');
      const [acl, everyone] = ['http://www.w3.org/ns/auth/acl#', 'http://xmlns.com/foaf/0.1/Agent'];
      if (accessControl === 'acp') await old.allow('open/', 'http://www.w3.org/ns/solid/acp#PublicAgent', 'Read');
      else {
        const rule = (who: string, modes: string) =>
          `[ a :Authorization; :accessTo <${before.pod}open/>; :default <./>; ${who}; :mode ${modes} ].`;
        const rules =
          rule(`:agentClass <${everyone}>`, ':Read') + rule(`:agent <${before.webId}>`, ':Read, :Write, :Control');
        await succeeded(old.put('open/.acl', `@prefix : <${acl}>. ${rules}`));
      }

      expect(await server.command('pod', 'export', before.name, archiveOf(accessControl))).toMatchObject({ status: 0 });
      const imported = await server.command(
        'pod',
        'import',
        after.name,
        archiveOf(accessControl),
        '--tenant',
        elsewhere,
        '--json',
      );
      expect(JSON.parse(imported.stdout || imported.stderr)).toMatchObject({ documents: 9, containers: 6, notes: [] });

      const respell = (triple: string) =>
        triple.replaceAll(before.pod, after.pod).replaceAll(before.webId, after.webId);
      const expected = await contentsOf(old, respell);
      expect(await contentsOf(moved)).toEqual(expected);
      expect(await moved.text('open/caf%C3%A9%20menu')).toBe(relative);
      for (const name of Object.keys(expected)) {
        const decisions = async (folder: Folder) => [
          (await folder.send('HEAD', name)).headers.get('wac-allow'),
          await statusOf(folder.as().get(name)),
        ];
        expect([name, await decisions(moved)]).toEqual([name, await decisions(old)]);
      }
      expect(await statusOf(moved.as().get('open/caf%C3%A9%20menu'))).toBe(200);
    },
  );

  describe('changes nothing', () => {
    let target: TestUser;
    let untouched: unknown;
    let archive: Buffer;
    const stateOfTarget = async () => (await target.fetch(target.pod)).headers.get('etag');

    const packed = (...entries: TarEntry[]) => buffer(archiveWith(entries));
    const damaged = (text: string, replacement: string) =>
      Buffer.from(archive.toString('latin1').replace(text, replacement), 'latin1');
    const file = (path: string) => ({ path, content: { contentType: 'text/plain', size: 1 } });

    beforeAll(async () => {
      const source = await server.addUser();
      target = await server.addUser();
      await new Folder(source, source.pod).put('letters/z.txt', 'Dear Omar', 'text/plain');
      archive = Buffer.from(await (await server.admin('GET', `/provision/pods/${source.name}/export`)).arrayBuffer());
      untouched = await stateOfTarget();
    });

    it.each<[string, () => Buffer | Promise<Buffer>, RegExp]>([
      ['damaged content', () => damaged('Dear Omar', 'Dear Olaf'), /letters\/z\.txt.*damaged/],
      ['a damaged record', () => damaged('"text/plain"', '"text/plaid"'), /records\/\w+\.json.*damaged/],
      ['a damaged manifest', () => damaged('/pods/user-', '/pods/usex-'), /podstead\.json.*damaged/],
      ['an archive cut within an entry', () => archive.subarray(0, archive.indexOf('Dear') + 2), /z\.txt.*cut short/],
      ['an archive cut between entries', () => archive.subarray(0, archive.indexOf('end.json')), /cut short/],
      ['what is no archive', () => Buffer.from('PK'.repeat(1000)), /not a tar archive/],
      [
        'a path that climbs out',
        () => packed(['record', file('/../omar/a')], ['pod/../omar/a', 'x']),
        /\.\.\/omar\/a.*not lie in the pod/,
      ],
      ['an escaped one', () => packed(['record', { path: '/%2e%2E/' }]), /%2e%2E.*not lie in the pod/],
      ['a stray entry', () => packed(['../../stray', 'x']), /\.\.\/stray/],
      ['a link', () => packed(['record', file('/a')], ['pod/a', '../b', 'symlink']), /pod\/a.*no links/],
      ['rules dressed as content', () => packed(['record', file('/.acr')], ['pod/.acr', 'x']), /\/\.acr/],
      ['a repeated path', () => packed(['record', { path: '/a/' }], ['record', { path: '/%61/' }]), /\/a\/.*twice/],
      [
        'rules that do not parse',
        () => packed(['record', { path: '/a/', rules: { contentType: 'text/turtle', text: '<' } }]),
        /\/a\/.*not valid/,
      ],
    ])('for %s, and names it', async (_case, make, reason) => {
      const response = await importInto(target, await make());
      expect([response.status, (await response.json()).detail]).toEqual([422, expect.stringMatching(reason)]);
      expect(await stateOfTarget()).toBe(untouched);
    });

    it('when a late entry clashes with the pod', async () => {
      const response = await importInto(
        target,
        await packed(['record', { path: '/a/' }], ['record', file('/inbox')], ['pod/inbox', 'x']),
      );
      expect(await response.text()).toMatch(/"refusal":.*\/inbox.*cannot share a name/);
      expect(await stateOfTarget()).toBe(untouched);
    });

    it('in a dry run', async () => {
      writeFileSync(archiveOf('dry'), archive);
      const { stdout } = await server.command('pod', 'import', target.name, archiveOf('dry'), '--dry-run');
      expect(stdout).toMatch(/^Would import 5 documents/);
      expect(await stateOfTarget()).toBe(untouched);
    });

    it('for the other kind of rules', async () => {
      const response = await importInto(target, readFileSync(archiveOf('wac')));
      expect([response.status, (await response.json()).detail]).toEqual([
        409,
        expect.stringContaining('--access-control wac'),
      ]);
    });

    it('for a folder with a link that leaves it', async () => {
      const folder = join(scratch, 'folder');
      mkdirSync(folder);
      writeFileSync(join(folder, '.acr'), '');
      symlinkSync(archiveOf('dry'), join(folder, 'outside.txt'));
      const { status, stderr } = await server.command(
        'pod',
        'import',
        target.name,
        folder,
        '--from-pod',
        'https://old.example/',
      );
      expect([status, stderr]).toEqual([1, expect.stringMatching(/outside\.txt is not a file inside the pod/)]);
      expect(await stateOfTarget()).toBe(untouched);
    });

    it('for anyone but the operator', async () => {
      const url = `${server.url}/provision/pods/${target.name}`;
      expect(await statusOf(omar.fetch(`${url}/export`))).toBe(401);
      expect(await statusOf(omar.fetch(`${url}/import`, { method: 'POST', body: archive }))).toBe(401);
    });
  });
});
