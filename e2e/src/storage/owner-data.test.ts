import { afterAll, beforeAll, beforeEach, describe, expect, it } from '@jest/globals';
import {
  authorizationFor,
  eventually,
  issueGrant,
  query,
  succeeded,
  temporaryDirectory,
  TestServer,
  type TestUser,
} from '@podstead/testing';
import { hash, randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { archiveWith, contentsOf, documentEntries, type TarEntry } from './moving.fixture.js';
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
  const packed = (...entries: TarEntry[]) => buffer(archiveWith(entries));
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

  const imported = async (...entries: TarEntry[]) => {
    const lines = await (await succeeded(importInto(mira, await packed(...entries)))).text();
    return JSON.parse(lines.trim().split('\n').at(-1)!).report;
  };

  /** An ACR that gives nothing, and can be told from others in the database. */
  const markedRules = (mark: string) => ({ contentType: 'text/turtle', text: `<> <urn:e:mark> "${mark}".` });
  const LASTING_RULES = 'select from podstead_authorization.rules where ended_at is null and strpos(turtle, $1) > 0';
  const rulesMarked = async (mark: string) => (await query(server.databaseUrl, LASTING_RULES, [mark])).length;

  it('ends the rules of the resources that it replaces', async () => {
    await imported(['record', { path: '/ruled/', rules: markedRules('first import') }]);
    expect(await rulesMarked('first import')).toBe(1);
    await imported(['record', { path: '/ruled/', rules: markedRules('second import') }]);
    await eventually(async () => expect(await rulesMarked('first import')).toBe(0));
    expect(await new Folder(mira, mira.pod).text('ruled/.acr')).toContain('second import');
  });

  it('takes files as Windows saves them, and drops the byte-order mark of RDF alone', async () => {
    const text = '\uFEFF# notes\r\n<#a> <urn:e:p> "é".\r\n';
    const content = {
      contentType: 'Text/Turtle',
      size: Buffer.byteLength(text),
      sha256: hash('sha256', text).toUpperCase(),
    };
    const record = { path: '/windows/a', content, description: { contentType: 'TEXT/TURTLE', text } };
    const report = await imported(
      ['record', `\uFEFF${JSON.stringify(record)}\r\n`],
      ['pod/windows/a', text],
      ...documentEntries('/windows/b', 'text/plain', [Buffer.from(text)]),
      ...documentEntries('/windows/c', JSON_LD, [
        Buffer.from('\uFEFF{\r\n"@id": "https://old.example/mira/",\r\n"urn:e:p": "é"}'),
      ]),
    );
    expect(report).toMatchObject({ documents: 3, rebased: 1 });
    const folder = new Folder(mira, `${mira.pod}windows/`);
    const stored = async (name: string) => Buffer.from(await (await folder.get(name)).arrayBuffer()).toString();
    expect([await stored('a'), await stored('b')]).toEqual([text.slice(1), text]);
    expect(await folder.triples('c')).toEqual([`${mira.pod} urn:e:p "é"`]);
    expect(await folder.triples('a.meta')).toEqual([`${folder.url}a.meta#a urn:e:p "é"`]);
  });

  it('leaves a signed document of any size as it is, and rebases one that only speaks of proof', async () => {
    const document = (proof: string) =>
      JSON.stringify({ '@context': { proof }, '@id': 'https://old.example/mira/a', proof: 'x'.repeat(70_000) });
    const [signed, plain] = [document('https://w3id.org/security#proof'), document('urn:e:proof')];
    const { notes } = await imported(
      ...documentEntries('/proofs/signed', JSON_LD, [Buffer.from(signed)]),
      ...documentEntries('/proofs/plain', JSON_LD, [Buffer.from(plain)]),
    );
    const folder = new Folder(mira, `${mira.pod}proofs/`);
    expect(notes).toContainEqual({ path: '/proofs/signed', note: expect.stringContaining('signed') });
    expect(await folder.text('signed')).toBe(signed);
    expect(await folder.triples('plain')).toEqual([expect.stringContaining(`${mira.pod}a urn:e:proof`)]);
  });

  it('keeps the date of a document, unless that would put it before its own history', async () => {
    const folder = new Folder(mira, `${mira.pod}dates/`);
    for (const name of ['replaced', 'deleted']) await folder.put(name, 'old', 'text/plain');
    await folder.delete('deleted');
    const facts = { modifiedAt: '2020-01-01T01:00:00+01:00', content: { contentType: 'text/plain', size: 3 } };
    await imported(
      ...['fresh', 'replaced', 'deleted'].flatMap((name): TarEntry[] => [
        ['record', { path: `/dates/${name}`, ...facts }],
        [`pod/dates/${name}`, 'new'],
      ]),
    );
    expect((await folder.get('fresh')).headers.get('last-modified')).toBe('Wed, 01 Jan 2020 00:00:00 GMT');
    for (const name of ['replaced', 'deleted']) {
      const gate = await folder.get(name, { 'accept-datetime': new Date(2999, 0).toUTCString() });
      expect(await folder.text(gate.headers.get('location')!.slice(folder.url.length))).toBe('new');
    }
  });

  it('runs two exports at a time in each process, and another once one is given up', async () => {
    // More than the sockets hold, so an export that nobody reads stays under way.
    await succeeded(Folder.of(omar).put('film', Buffer.alloc(32 * 1024 * 1024), 'video/mp4'));
    const start = () => server.admin('GET', `/provision/pods/${omar.name}/export`);
    const room = 2 * (server.cluster?.of('storage').length ?? 1);
    const responses = await Promise.all(Array.from({ length: room + 1 }, start));
    await Promise.all(responses.map(async (response) => response.body?.cancel()));
    const refused = responses.filter(({ ok }) => !ok);
    expect(refused.map(({ status, headers }) => [status, headers.get('retry-after')])).toContainEqual([503, '30']);
    expect(responses.length - refused.length).toBeGreaterThanOrEqual(2);
    await eventually(async () => {
      const others = [1, 2].map(() => server.admin('GET', `/provision/pods/${mira.name}/export`));
      expect(await Promise.all(others.map(statusOf))).toEqual([200, 200]);
    });
    const snapshots = `select from pg_stat_activity where datname = current_database() and query ~ '^fetch \\d+ from pages'`;
    await eventually(async () => expect(await query(server.databaseUrl, snapshots)).toEqual([]));
  });

  describe('changes nothing', () => {
    let target: TestUser;
    let untouched: unknown;
    let archive: Buffer;
    const stateOfTarget = async () => (await target.fetch(target.pod)).headers.get('etag');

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
        await packed(
          ['record', { path: '/a/', rules: markedRules('refused import') }],
          ['record', file('/inbox')],
          ['pod/inbox', 'x'],
        ),
      );
      expect(await response.text()).toMatch(/"refusal":.*\/inbox.*cannot share a name/);
      expect(await rulesMarked('refused import')).toBe(0);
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

    it.each([
      ['.meta', /\.meta: .*Save it as UTF-8/],
      ['a.ACR', /a\.ACR may hold access rules/],
    ])('for a folder whose %s would be misread', async (name, reason) => {
      const folder = join(scratch, `with-${name}`);
      mkdirSync(folder);
      for (const empty of ['.acr', 'a']) writeFileSync(join(folder, empty), '');
      writeFileSync(join(folder, name), '<./> <urn:e:title> "Été".', 'latin1');
      const options = ['--from-pod', 'https://old.example/'];
      const { status, stderr } = await server.command('pod', 'import', target.name, folder, ...options);
      expect([status, stderr]).toEqual([1, expect.stringMatching(reason)]);
      expect(await stateOfTarget()).toBe(untouched);
    });

    it('for a pod that does not exist', async () => {
      const response = await importInto({ ...target, name: 'nobody' } as TestUser, archive);
      expect([response.status, (await response.json()).detail]).toEqual([404, expect.stringContaining('"nobody"')]);
    });

    it('for anyone but the operator', async () => {
      const url = `${server.url}/provision/pods/${target.name}`;
      expect(await statusOf(omar.fetch(`${url}/export`))).toBe(401);
      expect(await statusOf(omar.fetch(`${url}/import`, { method: 'POST', body: archive }))).toBe(401);
    });
  });
});
