import { getFile, overwriteFile, universalAccess } from '@inrupt/solid-client';
import * as grants from '@inrupt/solid-client-access-grants';
import { Session } from '@inrupt/solid-client-authn-node';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { eventually, grantRefusalStatus, type TestUser } from '@podstead/testing';
import {
  aGrant,
  bodyOf,
  DAY,
  errorsOf,
  fromNow,
  issue,
  revoke,
  REVOKED,
  W3C,
  type Json,
  type World,
} from './grant-service.fixture.js';

type Person = TestUser & { as: { fetch: typeof fetch } };

const text = (content: string) => new File([content], 'note.txt', { type: 'text/plain' });
const refused = { statusCode: 403 };

/** The UMA flow by hand, for what the libraries would not send. */
async function exchange(user: TestUser, url: string, credential: Json): Promise<Response> {
  const [, server, ticket] = /as_uri="(.+?)", ticket="(.+?)"/.exec(
    (await fetch(url)).headers.get('www-authenticate')!,
  )!;
  const presentation = { '@context': [W3C], type: ['VerifiablePresentation'], verifiableCredential: [credential] };
  const body = new URLSearchParams({
    grant_type: 'urn:ietf:params:oauth:grant-type:uma-ticket',
    ticket: ticket!,
    claim_token: Buffer.from(JSON.stringify(presentation)).toString('base64'),
    claim_token_format: 'https://www.w3.org/TR/vc-data-model/#json-ld',
  });
  return user.fetch(`${server}/token`, { method: 'POST', body });
}

const tokenFor = async (...args: Parameters<typeof exchange>) => (await bodyOf(await exchange(...args))).access_token;
const statusWith = async (token: string, url: string) =>
  (await fetch(url, { headers: { authorization: `Bearer ${token}` } })).status;

/** The status of the first step that refuses, or else of the read. */
async function statusUnder(user: TestUser, url: string, credential: Json): Promise<number> {
  const response = await exchange(user, url, credential);
  return response.ok ? statusWith((await response.json()).access_token, url) : response.status;
}

/** With Inrupt's published libraries, unpatched. */
export function accessCases(world: World, accessControl: 'acp' | 'wac') {
  const sessions: Session[] = [];
  let olga: Person, ravi: Person, eve: Person;

  async function addPerson(): Promise<Person> {
    const user = await world.server.addUser({ accessControl });
    const session = new Session({ keepAlive: false });
    sessions.push(session);
    await session.login({ oidcIssuer: user.issuer, clientId: user.clientId, clientSecret: user.clientSecret });
    return { ...user, as: { fetch: session.fetch } };
  }

  beforeAll(async () => {
    [olga, ravi, eve] = await Promise.all([addPerson(), addPerson(), addPerson()]);
  });
  afterAll(() => Promise.all(sessions.map((session) => session.logout())));

  async function stored(path: string) {
    await overwriteFile(olga.pod + path, text(`at ${path}`), olga.as);
    return olga.pod + path;
  }
  const ask = (url: string, access: Json, more: Json = {}) =>
    grants.issueAccessRequest({ access, resources: [url], resourceOwner: olga.webId, ...more }, ravi.as);
  // The library can edit only ACP rules, and a new pod needs no edit.
  const approve = (request: never) =>
    grants.approveAccessRequest(request, undefined, { ...olga.as, updateAcr: accessControl === 'acp' });
  const granted = async (...args: Parameters<typeof ask>) => approve((await ask(...args)) as never);
  const read = async (url: string, grant: never) => (await grants.getFile(url, grant, ravi.as)).text();
  const ownersView = async (url: string) => (await getFile(url, olga.as)).text();

  it('refuses, is asked, approves, lets read, revokes and refuses again', async () => {
    const url = await stored('story/note.txt');
    await expect(getFile(url, ravi.as)).rejects.toMatchObject(refused);

    const request = await ask(
      url,
      { read: true },
      { purpose: ['https://x.example/research'], expirationDate: new Date(fromNow(DAY)) },
    );
    const { items } = await grants.query(
      { type: 'SolidAccessRequest', status: 'Pending', resource: new URL(url) },
      { ...olga.as, queryEndpoint: new URL('/query', world.server.url) },
    );
    expect(items.map(grants.getId)).toEqual([request.id]);
    const grant = await approve(request.id as never);
    expect(await grants.isValidAccessGrant(grant, ravi.as)).toMatchObject({ errors: [] });
    expect((await grants.getAccessGrantAll({ resource: url }, ravi.as)).map(grants.getId)).toEqual([grant.id]);

    expect(await read(url, grant as never)).toBe('at story/note.txt');
    await expect(grants.overwriteFile(url, text('changed'), grant, ravi.as)).rejects.toMatchObject(refused);
    await expect(getFile(url, ravi.as)).rejects.toMatchObject(refused);

    await grants.revokeAccessGrant(grant, olga.as);
    expect(await grants.isValidAccessGrant(grant, ravi.as)).toMatchObject({ errors: [REVOKED] });
    expect(await grantRefusalStatus(ravi.as, (as) => grants.getFile(url, grant, as))).toBe(403);
  });

  it('opens the members of a container unless inherit is false', async () => {
    const url = await stored('deep/er/note.txt');
    const shallow = await granted(`${olga.pod}deep/`, { read: true }, { inherit: false });
    await grants.getSolidDataset(`${olga.pod}deep/`, shallow, ravi.as);
    expect(await grantRefusalStatus(ravi.as, (as) => grants.getFile(url, shallow, as))).toBe(403);
    expect(await read(url, (await granted(`${olga.pod}deep/`, { read: true })) as never)).toBe('at deep/er/note.txt');
  });

  it('lets a write grant replace and delete, but not read', async () => {
    const url = await stored('writing/note.txt');
    const grant = await granted(`${olga.pod}writing/`, { write: true });
    await grants.overwriteFile(url, text('changed'), grant, ravi.as);
    expect(await ownersView(url)).toBe('changed');
    await expect(read(url, grant as never)).rejects.toMatchObject(refused);
    await grants.deleteFile(url, grant, ravi.as);
    await expect(ownersView(url)).rejects.toMatchObject({ statusCode: 404 });
  });

  it('lets an append grant add, but not replace', async () => {
    const url = await stored('letters/first.txt');
    const grant = await granted(`${olga.pod}letters/`, { append: true });
    await grants.saveFileInContainer(`${olga.pod}letters/`, text('hello'), grant, { ...ravi.as, slug: 'second.txt' });
    expect(await ownersView(`${olga.pod}letters/second.txt`)).toBe('hello');
    await expect(grants.overwriteFile(url, text('changed'), grant, ravi.as)).rejects.toMatchObject(refused);
  });

  it('is worth only what a grantor who is not the owner may do at the time', async () => {
    const url = await stored('delegated.txt');
    const grant = await issue(eve, aGrant(ravi, { forPersonalData: url }));
    const letEve = (access: Json) => universalAccess.setAgentAccess(url, eve.webId, access, olga.as);
    expect(await statusUnder(ravi, url, grant)).toBe(403);
    expect(await letEve({ read: true })).toMatchObject({ read: true });
    expect((await eve.fetch(url)).status).toBe(200);
    expect(await statusUnder(ravi, url, grant)).toBe(403);

    await letEve({ controlRead: true, controlWrite: true });
    const token = await tokenFor(ravi, url, grant);
    expect(await statusWith(token, url)).toBe(200);
    await letEve({ controlRead: false, controlWrite: false });
    expect(await statusWith(token, url)).toBe(403);
  });

  describe('opens nothing for', () => {
    let url: string;
    const grantOn = (forPersonalData: string, members?: Json) =>
      issue(olga, aGrant(ravi, { forPersonalData }, members));
    beforeAll(async () => {
      url = await stored('ab/secret.txt');
      expect(await statusUnder(ravi, url, await grantOn(`${olga.pod}%61b/`))).toBe(200);
    });

    it('a denial or a request', async () => {
      const request = await ask(url, { read: true });
      const denial = await grants.denyAccessRequest(request, olga.as);
      expect(await grants.isValidAccessGrant(denial, ravi.as)).toMatchObject({ errors: [] });
      for (const { id } of [request, denial])
        expect(await statusUnder(ravi, url, await bodyOf(await ravi.fetch(id)))).toBe(403);
    });

    it('an edited grant', async () => {
      const grant = await grantOn(`${olga.pod}other.txt`);
      grant.credentialSubject.providedConsent.forPersonalData = url;
      expect(await statusUnder(ravi, url, grant)).toBe(403);
    });

    it('a grant outside its dates', async () => {
      expect(await statusUnder(ravi, url, await grantOn(url, { expirationDate: fromNow(-1) }))).toBe(403);
      expect(await statusUnder(ravi, url, await grantOn(url, { issuanceDate: fromNow(DAY) }))).toBe(403);
    });

    it('a token that has outlived its grant', async () => {
      // On a busy machine the grant may expire before the first read, so that part is tried again.
      const { token, grant } = await eventually(async () => {
        const grant = await grantOn(url, { expirationDate: fromNow(1000) });
        const token = await tokenFor(ravi, url, grant);
        expect(await statusWith(token, url)).toBe(200);
        return { token, grant };
      });
      await eventually(async () => expect(await errorsOf(grant)).toHaveLength(1));
      expect(await statusWith(token, url)).toBe(403);
    });

    it('a revoked grant, or a token issued before the revocation', async () => {
      const grant = await grantOn(url);
      const token = await tokenFor(ravi, url, grant);
      expect(await statusWith(token, url)).toBe(200);
      await revoke(olga, grant);
      expect([await statusWith(token, url), await statusUnder(ravi, url, grant)]).toEqual([403, 403]);
    });

    it("someone else's grant", async () => {
      expect(await statusUnder(eve, url, await grantOn(url))).toBe(403);
    });

    it('a grant to oneself', async () => {
      expect(await statusUnder(eve, url, await issue(eve, aGrant(eve, { forPersonalData: olga.pod })))).toBe(403);
    });

    it.each(['a/', 'ab', 'ab/secret', 'a/../', 'a/%2E%2E/', '?a/', '#a/'])(
      'a grant on %s, used on ab/',
      async (path) => {
        expect(await statusUnder(ravi, url, await grantOn(olga.pod + path))).toBe(403);
      },
    );
  });
}
