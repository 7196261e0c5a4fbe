import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { startMockServer, succeeded, TestServer, type TestUser } from '@podstead/testing';
import {
  anonymous,
  KINDS,
  PREFIXES,
  put,
  rulesText,
  rulesUrl,
  setRules,
  statusOf,
  turtle,
  type Kind,
} from './rules.fixture.js';
import { umaCases } from './uma-cases.fixture.js';

let server: TestServer;
let ravi: TestUser;
const owners = {} as Record<Kind, TestUser>;

beforeAll(async () => {
  server = await TestServer.start((url) => ({
    INRUPT_AUTHZ_AS_URI: `${url}/uma`,
    PODSTEAD_MAX_ACCESS_RULES_SIZE: '50KB',
  }));
  [ravi, owners.wac, owners.acp] = await Promise.all([
    server.addUser({ accessControl: 'wac' }),
    server.addUser({ accessControl: 'wac' }),
    server.addUser({ accessControl: 'acp' }),
  ]);
});
afterAll(() => server.stop());

describe.each(KINDS)('rules on %s', (kind) => {
  const at = (path: string) => owners[kind].pod + path;
  const letRaviRead = (url: string) => setRules(owners[kind], kind, url, { who: ravi.webId, modes: ['Read'] });

  it('apply from the very next request, each time they change', async () => {
    const owner = owners[kind];
    const url = await put(owner, at('toggled/deep/doc'));
    for (let round = 0; round < 3; round++) {
      await setRules(owner, kind, at('toggled/'), { who: ravi.webId, modes: ['Read', 'Append'], members: true });
      expect((await ravi.fetch(url, { method: 'HEAD' })).headers.get('wac-allow')).toMatch(
        /user="(read append|append read)", ?public=""/,
      );
      await setRules(owner, kind, at('toggled/'));
      expect(await statusOf(ravi, url)).toBe(403);
    }
  });

  it('do not pass to a new resource at the same URL', async () => {
    const url = await put(owners[kind], at('reborn'));
    await letRaviRead(url);
    await succeeded(owners[kind].fetch(url, { method: 'DELETE' }));
    await put(owners[kind], url);
    expect(await statusOf(ravi, url)).toBe(403);
  });

  it('apply however the name is spelled, and are read as editors save them', async () => {
    await put(owners[kind], at('caf%c3%a9~1'));
    const text = PREFIXES + rulesText(kind, at('café%7e1'), [{ who: ravi.webId, modes: ['Read'] }]);
    const headers = { 'content-type': 'Text/Turtle;charset="utf-8"' };
    await succeeded(
      owners[kind].fetch(
        rulesUrl(kind, at('c%61f%C3%A9~1')),
        turtle('PUT', `\uFEFF${text.replaceAll('\n', '\r\n')}`, headers),
      ),
    );
    expect(await statusOf(ravi, at('caf%C3%A9%7E1'))).toBe(200);
  });

  it('stay as they were after a write that is malformed, too large or out of date', async () => {
    const url = await put(owners[kind], at('kept'));
    await letRaviRead(url);
    const write = (body: string, headers = {}) =>
      statusOf(owners[kind], rulesUrl(kind, url), turtle('PUT', body, headers));
    expect(await write('<#a> <#b> "open')).toBe(400);
    expect(await write(`<#a> <#b> "${'x'.repeat(60_000)}" .`)).toBe(413);
    expect(await write('', { 'if-match': '"earlier"' })).toBe(412);
    expect(await statusOf(ravi, url)).toBe(200);
  });

  it('can always be repaired by the owner', async () => {
    const owner = owners[kind];
    const url = await put(owner, at('locked'));
    const denial =
      '<> acp:accessControl [ acp:apply [ acp:deny acl:Read, acl:Write, acl:Control; acp:allOf [ acp:agent acp:PublicAgent ] ] ] .';
    await put(owner, rulesUrl(kind, url), kind === 'acp' ? denial : '');
    expect([await statusOf(owner, url), await statusOf(owner, rulesUrl(kind, url))]).toEqual([403, 200]);
    await succeeded(owner.fetch(rulesUrl(kind, url), { method: 'DELETE' }));
    expect([await statusOf(owner, url), await statusOf(owner, rulesUrl(kind, url))]).toEqual([
      200,
      kind === 'acp' ? 200 : 404,
    ]);
    expect(await statusOf(owner, rulesUrl(kind, owner.pod), { method: 'DELETE' })).toBe(405);
  });

  it('cannot be written through a Slug', async () => {
    const letter = await put(owners[kind], at('inbox/letter'));
    await setRules(owners[kind], kind, at('inbox/'), { who: 'public', modes: ['Append'] });
    for (const [slug, url] of [
      [rulesUrl(kind, ''), at('inbox/')],
      [rulesUrl(kind, 'letter'), letter],
    ] as const) {
      const body = PREFIXES + rulesText(kind, url, [{ who: 'public', modes: ['Read'] }]);
      expect([201, 403]).toContain(await statusOf(anonymous, at('inbox/'), turtle('POST', body, { slug })));
      expect(await statusOf(anonymous, url)).toBe(401);
    }
  });

  it('lose none of several patches that come at once', async () => {
    const url = rulesUrl(kind, await put(owners[kind], at('patched')));
    const marks = [1, 2, 3, 4, 5, 6].map((number) => `urn:mark:${number}`);
    const headers = { 'content-type': 'application/sparql-update' };
    await Promise.all(
      marks.map((mark) =>
        succeeded(owners[kind].fetch(url, { method: 'PATCH', headers, body: `INSERT DATA { <#a> <#b> <${mark}> };` })),
      ),
    );
    const text = await (await owners[kind].fetch(url)).text();
    expect(marks.filter((mark) => !text.includes(mark))).toEqual([]);
  });
});

describe('an ACR', () => {
  it('can name the app, the provider and the creator', async () => {
    const owner = owners.acp;
    const folder = await put(owner, `${owner.pod}matchers/`);
    await setRules(owner, 'acp', folder, { who: ravi.webId, modes: ['Append'] });
    const own = (await succeeded(ravi.fetch(folder, turtle('POST')))).headers.get('location')!;
    const other = await put(owner, `${folder}other`);
    const statuses = async (matcher: string) => {
      await put(
        owner,
        `${folder}.acr`,
        `<> acp:memberAccessControl [ acp:apply [ acp:allow acl:Read; acp:allOf [ ${matcher} ] ] ] .`,
      );
      return [await statusOf(ravi, own), await statusOf(ravi, other)];
    };
    expect(await statuses('acp:agent acp:CreatorAgent')).toEqual([200, 403]);
    expect(await statuses(`acp:issuer <${ravi.issuer}>; acp:client acp:AuthenticatedClient`)).toEqual([200, 200]);
    expect(await statuses(`acp:issuer <${ravi.issuer}>; acp:client <https://other.example/app>`)).toEqual([403, 403]);
  });
});

describe('an ACL', () => {
  const forGroups = (url: string, ...groups: string[]) =>
    `${rulesText('wac', url, [{ who: owners.wac.webId, modes: ['Read', 'Write'] }])}
     [] a acl:Authorization; acl:accessTo <${url}>; acl:mode acl:Read; acl:agentGroup ${groups.map((group) => `<${group}>`).join(', ')} .`;
  const openTo = async (name: string, ...groups: string[]) => {
    const url = await put(owners.wac, owners.wac.pod + name);
    await put(owners.wac, `${url}.acl`, forGroups(url, ...groups));
    return url;
  };

  it('of a root must give someone control', async () => {
    expect(await statusOf(owners.wac, `${owners.wac.pod}.acl`, turtle('PUT'))).toBe(422);
  });

  it('may name 50 groups', async () => {
    const groups = Array.from({ length: 51 }, (_, index) => `groups#${index}`);
    const url = await openTo('many', ...groups.slice(1));
    expect(await statusOf(owners.wac, `${url}.acl`, turtle('PUT', PREFIXES + forGroups(url, ...groups)))).toBe(422);
  });

  it('follows a private group in its own pod at once, in any RDF format', async () => {
    const group = `${owners.wac.pod}team`;
    const url = await openTo('for-team', `${group}#nurses`);
    expect(await statusOf(ravi, url)).toBe(403);
    const body = JSON.stringify({
      '@id': '#nurses',
      'http://www.w3.org/2006/vcard/ns#hasMember': { '@id': ravi.webId },
    });
    await succeeded(owners.wac.fetch(group, turtle('PUT', body, { 'content-type': 'application/ld+json' })));
    expect([await statusOf(ravi, url), await statusOf(owners.acp, url), await statusOf(anonymous, url)]).toEqual([
      200, 403, 401,
    ]);
    await put(owners.wac, group, `<#doctors> vcard:hasMember <${ravi.webId}> .`);
    expect(await statusOf(ravi, url)).toBe(403);
  });

  it('takes a group whose document is over 2 MB for empty', async () => {
    const padding = `# ${'x'.repeat(2 * 1024 * 1024)}`;
    const group = await put(owners.wac, `${owners.wac.pod}huge`, `<#all> vcard:hasMember <${ravi.webId}> . ${padding}`);
    expect(await statusOf(ravi, await openTo('for-huge', `${group}#all`))).toBe(403);
  });

  it("follows a group in another pod only while this pod's owner may read it", async () => {
    const group = await put(
      ravi,
      `${ravi.pod}patients`,
      `<#all> vcard:hasMember <${owners.acp.webId}>, <${owners.wac.webId}> .`,
    );
    const url = await openTo('probe', `${group}#all`);
    expect(await statusOf(owners.acp, url)).toBe(403);
    await put(
      ravi,
      `${group}.acl`,
      `[] a acl:Authorization; acl:accessTo <${group}>; acl:agentGroup <${group}#all>; acl:mode acl:Read .`,
    );
    expect(await statusOf(owners.acp, url)).toBe(200);
    // The two pods now refer to each other.
    await put(
      ravi,
      `${group}.acl`,
      `[] a acl:Authorization; acl:accessTo <${group}>; acl:agentGroup <${url}#x>; acl:mode acl:Read .`,
    );
    expect(await statusOf(owners.acp, url)).toBe(403);
  });

  it('follows a group on another server, and takes one that fails for empty', async () => {
    let status = 200;
    const remote = await startMockServer((_request, response) => {
      response.writeHead(status, { 'content-type': 'text/turtle', 'cache-control': 'no-store' });
      response.end(`${PREFIXES} <#all> vcard:hasMember <${ravi.webId}> .`);
    });
    try {
      const url = await openTo('for-remote', `${remote.url}/groups#all`);
      expect(await statusOf(ravi, url)).toBe(200);
      status = 500;
      expect([await statusOf(ravi, url), await statusOf(owners.wac, url)]).toEqual([403, 200]);
    } finally {
      await remote.stop();
    }
  });
});

describe('the UMA server', () =>
  umaCases(() => ({ server, owner: owners.acp, recipient: ravi, stranger: owners.wac })));
