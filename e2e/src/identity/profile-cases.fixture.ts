import { getPodUrlAll } from '@inrupt/solid-client';
import { beforeAll, describe, expect, it } from '@jest/globals';

const ISSUER = '<http://www.w3.org/ns/solid/terms#oidcIssuer>';
const NICK = '<http://xmlns.com/foaf/0.1/nick>';

export function describeProfiles(serverOf) {
  describe('a WebID profile', () => {
    let ada;
    const send = (user, method, type, body, headers) =>
      user.fetch(ada.webId, { method, body, headers: { 'content-type': type, ...headers } });
    const update = (body, user = ada) => send(user, 'PATCH', 'application/sparql-update', body);
    const read = (accept = 'application/n-triples', headers = {}) =>
      fetch(ada.webId, { headers: { accept, ...headers } });
    const triples = async () => (await read()).text();
    beforeAll(async () => void (ada = await serverOf().addUser()));

    it('is public, and links to documents that exist', async () => {
      expect(await getPodUrlAll(ada.webId)).toEqual([ada.pod]);
      const links = new Set((await triples()).match(new RegExp(`${ada.pod}[^>]*`, 'g')));
      expect(links.size).toBe(6);
      for (const link of links) expect([link, (await ada.fetch(link)).status]).toEqual([link, 200]);
      expect((await fetch(`${ada.issuer}/id/nobody`)).status).toBe(404);
    });

    it('has a tag for each format', async () => {
      const headers = { 'if-none-match': (await read('text/turtle')).headers.get('etag') };
      const answers = await Promise.all(
        ['text/turtle', 'application/ld+json', 'image/png'].map((type) => read(type, headers)),
      );
      expect(answers.map(({ status }) => status)).toEqual([304, 200, 406]);
    });

    it('loses none of many patches at once', async () => {
      await Promise.all(Array.from({ length: 12 }, (_, n) => update(`INSERT DATA { <> ${NICK} "nick ${n}" };`)));
      const n3 = `@prefix solid: <http://www.w3.org/ns/solid/terms#>. _:p a solid:InsertDeletePatch; solid:deletes { <> ${NICK} "nick 0" }.`;
      expect((await send(ada, 'PATCH', 'Text/N3; charset=UTF-8', n3)).status).toBe(204);
      expect((await triples()).match(/"nick \d+"/g)).toHaveLength(11);
    });

    it('is replaced by JSON-LD, or by Turtle with a byte-order mark, if it has not changed meanwhile', async () => {
      const before = await read('application/ld+json');
      const headers = { 'if-match': before.headers.get('etag') };
      const body = JSON.stringify({
        '@context': { nick: NICK.slice(1, -1) },
        ...(await before.json())[0],
        nick: 'from a phone',
      });
      expect((await send(ada, 'PUT', 'application/ld+json', body, headers)).status).toBe(204);
      expect((await send(ada, 'PUT', 'application/ld+json', body, headers)).status).toBe(412);
      expect((await send(ada, 'PUT', 'text/turtle', `\uFEFF${await triples()}\r\n`)).status).toBe(204);
      expect(await triples()).toContain('from a phone');
    });

    it.each([
      ['an empty profile', 409, () => send(ada, 'PUT', 'text/turtle', '')],
      ['a deletion', 409, () => ada.fetch(ada.webId, { method: 'DELETE' })],
      ['a dropped issuer', 409, () => update(`DELETE DATA { <> ${ISSUER} <${ada.issuer}> }`)],
      ['an added issuer', 409, () => update(`INSERT DATA { <> ${ISSUER} <https://app.example> }`)],
      ['an issuer for a fragment', 409, () => update(`INSERT DATA { <#me> ${ISSUER} <https://app.example> }`)],
      ['a pod that is no URL', 422, () => update('INSERT DATA { <> <http://www.w3.org/ns/pim/space#storage> "here" }')],
      ['broken Turtle', 400, () => send(ada, 'PUT', 'text/turtle', '<> <a> "open')],
      ['plain text', 415, () => send(ada, 'PUT', 'text/plain', 'hello')],
      ['too much', 413, () => update(`INSERT DATA { <> ${NICK} "${'x'.repeat(262_000)}" }`)],
      ['a stranger', 403, async () => update(`INSERT DATA { <> ${NICK} "x" }`, await serverOf().addUser())],
      ['an anonymous edit', 401, () => update(`INSERT DATA { <> ${NICK} "x" }`, { fetch })],
    ])('refuses %s with %d', async (_what, status, attempt) => {
      const before = await triples();
      expect((await attempt()).status).toBe(status);
      expect(await triples()).toBe(before);
    });

    it('can be closed to all but some apps', async () => {
      await serverOf().admin('PATCH', '/admin/tenants/default', {
        overrides: { profileClientAllowList: ['https://editor.example/id'] },
      });
      expect((await update(`INSERT DATA { <> ${NICK} "x" }`)).status).toBe(403);
    });
  });
}
