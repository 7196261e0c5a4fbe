import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { logIn, startCommunityServer, succeeded, TestServer } from '@podstead/testing';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { Folder, JSON_LD, statusOf, TURTLE } from './pod.fixture.js';

const ACL = '@prefix acl: <http://www.w3.org/ns/auth/acl#>. @prefix acp: <http://www.w3.org/ns/solid/acp#>.';
const publicRules = {
  wac: (target: string, owner: string) => `${ACL}
    <#all> a acl:Authorization; acl:accessTo <${target}>; acl:default <${target}>; acl:agentClass <http://xmlns.com/foaf/0.1/Agent>; acl:mode acl:Read.
    <#me> a acl:Authorization; acl:accessTo <${target}>; acl:default <${target}>; acl:agent <${owner}>; acl:mode acl:Read, acl:Write, acl:Control.`,
  acp: (target: string) => `${ACL}
    <#root> a acp:AccessControlResource; acp:resource <${target}>; acp:accessControl <#all>; acp:memberAccessControl <#all>.
    <#all> a acp:AccessControl; acp:apply [ a acp:Policy; acp:allow acl:Read; acp:anyOf [ a acp:Matcher; acp:agent acp:PublicAgent ] ].`,
};

let server: TestServer;
beforeAll(async () => void (server = await TestServer.start()));
afterAll(() => server.stop());

it.each(['wac', 'acp'] as const)(
  'imports a pod that was filled through a Community Solid Server with %s',
  async (accessControl) => {
    const community = await startCommunityServer(accessControl);
    try {
      const before = await community.addUser('mira');
      const after = await server.addUser({ accessControl });
      const [old, moved] = [new Folder(await logIn(before), before.pod), new Folder(after, after.pod)];
      const files: [string, Buffer | string, string][] = [
        ['open/caf%C3%A9%20menu.txt', 'Thé', 'text/plain'],
        ['mes%20photos/%C3%A9t%C3%A9', randomBytes(200_000), 'image/png'],
        ['mes%20photos/scan.ttl', randomBytes(100), 'image/jpeg'],
        ['bills/2031%2F04%20100%25.csv', 'a;b', 'text/csv'],
        ['odd', 'unknown', 'application/x-unheard-of'],
        ['empty.bin', '', 'application/octet-stream'],
      ];
      const documents: [string, string, string][] = [
        ['notes', `<#a> <urn:e:by> <${before.webId}>; <urn:e:see> <${before.pod}open/>, <odd>.`, TURTLE],
        ['data.jsonld', JSON.stringify({ '@id': `${before.pod}data.jsonld#a`, 'urn:e:p': 'é' }), JSON_LD],
      ];
      for (const [name, body, type] of [...files, ...documents]) await succeeded(old.put(name, body, type));
      await succeeded(old.patch('empty.bin.meta', `INSERT DATA { <${before.pod}empty.bin> <urn:e:by> "Mira" }`));
      for (const target of ['open/', 'mes%20photos/%C3%A9t%C3%A9']) {
        const rules = publicRules[accessControl](before.pod + target, before.webId);
        await succeeded(old.put(target + (accessControl === 'wac' ? '.acl' : '.acr'), rules));
      }

      const { stdout, stderr } = await server.command(
        'pod',
        'import',
        after.name,
        join(community.directory, 'mira'),
        '--json',
      );
      expect(stdout === '' ? stderr : JSON.parse(stdout).notes).toEqual([
        { path: '/profile', note: expect.stringContaining('deleted') },
      ]);

      for (const [name, body, type] of files) {
        const response = await moved.get(name);
        const isSame = Buffer.from(body).equals(Buffer.from(await response.arrayBuffer()));
        expect([name, response.headers.get('content-type'), isSame]).toEqual([name, type, true]);
      }
      const respell = (triple: string) =>
        triple.replaceAll(before.webId, after.webId).replaceAll(before.pod, after.pod);
      for (const name of ['notes', 'data.jsonld', 'profile/card']) {
        expect(await moved.triples(name)).toEqual((await old.triples(name)).map(respell).sort());
      }
      expect(await moved.triples('empty.bin.meta')).toEqual([`${after.pod}empty.bin urn:e:by "Mira"`]);
      expect(await moved.members('mes%20photos/')).toEqual(await old.members('mes%20photos/'));
      for (const name of ['', 'README', 'profile/card', 'open/', ...[...files, ...documents].map(([each]) => each)]) {
        expect([name, await statusOf(moved.as().get(name))]).toEqual([name, await statusOf(old.as().get(name))]);
      }
    } finally {
      await community.stop();
    }
  },
  600_000,
);
