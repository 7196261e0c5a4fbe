import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import {
  authorizationFor,
  eventually,
  issueGrant,
  jsonPost,
  startMockServer,
  succeeded,
  startSite,
} from '@podstead/testing';
import { randomUUID } from 'node:crypto';
import { json } from 'node:stream/consumers';
import { answersTo, ask, CARE, inDays, must, store, uuidOf, wallet, WebView } from './wallet.fixture.js';

let server, outside, olga, ravi;
const prompts = [];

beforeAll(async () => {
  outside = await startMockServer(async (request, response) => {
    if (request.url === '/prompt') prompts.push({ key: request.headers['x-api-key'], body: await json(request) });
    const type = { '/gym': 'text/turtle', '/page': 'text/turtle', '/logo.png': 'image/png' }[request.url];
    const logo = request.url === '/gym' ? '/logo.png' : '/logo.html';
    response.writeHead(200, { 'content-type': type ?? 'text/html' });
    response.end(
      type === 'text/turtle'
        ? `@prefix foaf: <http://xmlns.com/foaf/0.1/>. <> foaf:name "Gym \u202eLtd"; foaf:img <${logo}>.`
        : 'bytes',
    );
  });
  server = await startSite({
    PODSTEAD_MAX_RESOURCE_SIZE: '1MB',
    PODSTEAD_ACCESS_PROMPT_CLIENTS: JSON.stringify([{ id: 'gym', url: `${outside.url}/prompt`, apiKey: 'k3y' }]),
  });
  [olga, ravi] = await Promise.all([server.addUser(), server.addUser()]);
});
afterAll(() => Promise.all([server.stop(), outside.stop()]));

function upload(user, fileName, content, type = 'text/plain', query = '') {
  const body = new FormData();
  body.append('file', new Blob([content], { type }), '/home/olga/ignored.txt');
  if (fileName) body.append('fileName', fileName);
  return user.fetch(`${server.url}/datawallet/wallet${query}`, { method: 'PUT', body });
}

const errorsOf = async (verifiableCredential) =>
  (await (await fetch(`${server.url}/verify`, jsonPost({ verifiableCredential }))).json()).errors;

describe('the session', () => {
  let app;
  beforeAll(async () => {
    app = new WebView(server.url);
    expect((await app.signIn(olga)).url).toBe(`${server.url}/datawallet/login/success`);
  });

  it('is an HTTP-only, secure cookie that needs no token beside it', async () => {
    expect(app.setCookies.find((line) => line.startsWith('podstead-wallet-session'))).toMatch(
      /HttpOnly; Secure; SameSite=Lax/,
    );
    expect(await must(app, 'GET', '/login/userInfo')).toMatchObject({ webId: olga.webId });
    expect(await must(app, 'PUT', '/accessgrants/revoke', { uuids: [] })).toEqual({ message: 'success' });
  });

  it.each([
    { origin: 'https://elsewhere.example' },
    { origin: 'null' },
    { 'sec-fetch-site': 'same-site' },
    { 'sec-fetch-site': 'cross-site' },
  ])('counts for nothing with %j', async (headers) => {
    for (const [method, path] of [
      ['POST', 'signup'],
      ['GET', 'accessgrants'],
      ['GET', 'logout'],
    ]) {
      const response = await app.fetch(`${server.url}/datawallet/${path}`, { method, headers });
      expect([response.status, response.headers.get('access-control-allow-credentials')]).toEqual([403, null]);
    }
  });

  it('opens no pod', async () => expect((await app.fetch(olga.pod)).status).toBe(401));

  it('is not started by a code that another browser asked for, nor sent on to another site', async () => {
    const stranger = new WebView(server.url);
    const landing = await stranger.fetch(`${server.url}/datawallet/login/oauth2/code/wallet-app?code=a&state=b`);
    expect([landing.url, stranger.cookies.size]).toEqual([`${server.url}/app/?login=failed`, 0]);
    expect(
      (await wallet(stranger, 'GET', '/oauth2/authorization/wallet-app?returnTo=//elsewhere.example')).status,
    ).toBe(400);
  });

  it('ends at logout, also for a copy of the cookie', async () => {
    const copy = new WebView(server.url);
    for (const [name, value] of app.cookies) copy.cookies.set(name, value);
    await must(app, 'GET', '/logout');
    const { status, headers, body } = await wallet(copy, 'GET', '/accessgrants');
    expect([status, headers.get('content-type'), body.error]).toEqual([
      401,
      'application/problem+json',
      'UNAUTHORIZED',
    ]);
    await must(new WebView(server.url), 'POST', '/logout');
  });
});

describe('sign-up and files', () => {
  it.each(['acp', 'wac'])('prepares a %s pod once, however often it is asked', async (accessControl) => {
    const user = await server.addUser({ accessControl });
    expect(await must(user, 'GET', '/login/userInfo')).toMatchObject({ signupRequired: true });
    expect(await must(user, 'GET', '/wallet')).toEqual([]);
    const results = await Promise.all([1, 2, 3].map(() => wallet(user, 'POST', '/signup')));
    expect(results.map(({ status, body }) => [status, body.signupRequired])).toEqual(Array(3).fill([200, false]));

    const inbox = `${user.pod}inbox/`;
    expect(await (await fetch(user.webId, { headers: { accept: 'text/turtle' } })).text()).toContain(inbox);
    expect((await fetch(inbox, { method: 'POST', body: '{}' })).status).toBe(201);
    expect((await fetch(inbox)).status).toBe(401);
  });

  it('stores, lists, returns and deletes a file by its name', async () => {
    const fileName = "Reçu d'août (1) 100%.txt";
    const stored = await upload(olga, fileName, 'é');
    const identifier = await stored.text();
    expect([stored.status, await (await olga.fetch(identifier)).text()]).toEqual([200, 'é']);
    expect(await must(olga, 'GET', '/wallet')).toContainEqual({ fileName, identifier, isRDFResource: false });

    const path = `/wallet/${encodeURIComponent(fileName)}`;
    expect(await must(olga, 'GET', `${path}?raw=true`)).toBe('é');
    expect(await must(olga, 'DELETE', path)).toEqual({ message: 'success' });
    expect(await wallet(olga, 'GET', path)).toMatchObject({ status: 404, body: { error: 'NOT_FOUND' } });
  });

  it('serves a stored page inert by either route', async () => {
    await upload(olga, undefined, '<script>1</script>', 'text/html', '?fileName=page.html');
    for (const path of ['/wallet/page.html', `/me/files/content?url=${olga.pod}wallet/page.html`]) {
      const { headers, body } = await wallet(olga, 'GET', path);
      expect([body, headers.get('x-content-type-options')]).toEqual(['<script>1</script>', 'nosniff']);
      expect(headers.get('content-security-policy')).toMatch(/^sandbox;/);
    }
  });

  it('refuses an upload that is too large, misnamed, cut short or no form', async () => {
    const cutShort = {
      method: 'PUT',
      headers: { 'content-type': 'multipart/form-data; boundary=b' },
      body: '--b\r\nContent-Disposition: form-data; name="file"; filename="cut"\r\n\r\nhalf',
    };
    const refusals = [
      await upload(olga, 'big', new Uint8Array(1024 * 1024 + 1)),
      await upload(olga, '.acr', ''),
      await upload(olga, '..', ''),
      await olga.fetch(`${server.url}/datawallet/wallet`, cutShort),
      await wallet(olga, 'PUT', '/wallet', {}),
    ];
    expect(refusals.map(({ status }) => status)).toEqual([413, 400, 400, 400, 415]);
  });

  it("shares a folder, explains why, and keeps out of others' pods", async () => {
    const url = await store(olga, 'album/one.txt');
    const access = `/me/files/access?url=${olga.pod}album/`;
    await must(olga, 'PUT', access, { with: ravi.webId, modes: ['read'] });
    expect((await ravi.fetch(url)).status).toBe(200);
    expect((await wallet(ravi, 'GET', `/me/files/content?url=${url}`)).status).toBe(404);
    const grant = await issueGrant(olga, ravi, `${olga.pod}album/`);
    const { rules, grants } = await must(olga, 'GET', `/me/files/access?url=${url}`);
    expect(rules.find(({ person }) => person?.webId === ravi.webId).reasons[0].source).toBe('inherited');
    expect(grants.items.map(({ id }) => id)).toEqual([grant.id]);
    await must(olga, 'PUT', access, { with: ravi.webId, modes: [] });
    expect((await ravi.fetch(url)).status).toBe(403);
  });
});

describe('the inbox', () => {
  const waiting = async () => (await must(olga, 'GET', '/inbox')).map(({ uuid }) => uuid);

  it('lists a request that was never posted to the pod, and grants it once', async () => {
    const resource = await store(olga, 'notes/My%20plan', '<> a <#Plan>.', 'text/turtle');
    const request = await ask(ravi, olga, [resource]);
    expect(await must(olga, 'GET', '/inbox')).toEqual([
      {
        uuid: request.uuid,
        identifier: request.id,
        webId: ravi.webId,
        resource,
        resourceName: 'My plan',
        isRDFResource: true,
        forPurpose: CARE,
        modes: ['read'],
        issuedDate: request.issuanceDate,
        expirationDate: request.expirationDate,
      },
    ]);
    expect((await must(olga, 'GET', `/inbox/${request.uuid}`)).proof).toEqual(request.proof);
    expect((await must(olga, 'GET', `/inbox/${request.uuid}/verify`)).errors).toEqual([]);
    expect((await wallet(ravi, 'PUT', `/inbox/${request.uuid}/grantAccess`)).status).toBe(404);

    await Promise.all([1, 2, 3].map(() => wallet(olga, 'PUT', `/inbox/${request.uuid}/grantAccess`)));
    const [grant, ...more] = await answersTo(ravi, request);
    expect([more, await waiting()]).toEqual([[], []]);
    const authorization = await authorizationFor(ravi, grant, resource);
    expect((await fetch(resource, { headers: { authorization } })).status).toBe(200);
    await eventually(async () => {
      const { items } = await must(olga, 'GET', '/me/grants');
      expect(items.find(({ id }) => id === grant.id)).toMatchObject({ uses: 1, lastUsedAt: expect.any(String) });
    });
    const { series } = await must(olga, 'GET', `/me/activity/chart?days=2&grant=${grant.id}`);
    expect(series.map(({ actor, counts }) => [actor.webId, counts[0] + counts[1]])).toEqual([[ravi.webId, 1]]);
  });

  it('denies one request and discards another', async () => {
    const [denied, discarded] = [await ask(ravi, olga, [olga.pod]), await ask(ravi, olga, [olga.pod])];
    await must(olga, 'PUT', `/inbox/${denied.uuid}/denyAccess`);
    await must(olga, 'DELETE', `/inbox/${discarded.uuid}`);
    expect((await answersTo(ravi, denied))[0].type).toContain('SolidAccessDenial');
    expect([await answersTo(ravi, discarded), await waiting()]).toEqual([[], []]);
    expect(await must(olga, 'GET', '/me/requests')).toEqual({ items: [], total: 0 });
    expect((await wallet(olga, 'PUT', `/inbox/${denied.uuid}/grantAccess`)).status).toBe(409);
  });

  it('narrows a request, and never widens it', async () => {
    const request = await ask(ravi, olga, [`${olga.pod}a`, `${olga.pod}b`], { mode: ['Read', 'Append'] });
    const approve = (body) => wallet(olga, 'POST', `/me/requests/${request.uuid}/approve`, body);
    const wider = [{ resources: [olga.pod] }, { modes: ['write'] }, { modes: [] }, { mode: ['read'] }];
    for (const body of [...wider, { expiresAt: inDays(31) }, { expiresAt: inDays(-1) }]) {
      expect((await approve(body)).status).toBe(400);
    }
    const terms = { resources: [`${olga.pod}b`], modes: ['read'], expiresAt: inDays(2) };
    const { answer } = (await approve(terms)).body;
    expect((await must(olga, 'GET', '/me/grants')).items[0]).toMatchObject({ id: answer, ...terms });
  });

  it('reads a template as a path in the pod, and does not pass off a revoked grant as a new one', async () => {
    const template = ['https://{domain}/{+pod}/health/'];
    const request = await ask(ravi, olga, undefined, { template, isConsentForDataSubject: undefined });
    await must(olga, 'PUT', `/inbox/${request.uuid}/grantAccess`);
    const [{ uuid, resources }] = (await must(olga, 'GET', '/me/grants')).items;
    expect(resources).toEqual([`${olga.pod}health/`]);

    await must(olga, 'PUT', `/accessgrants/${uuid}/revoke`);
    expect((await wallet(olga, 'PUT', `/inbox/${request.uuid}/grantAccess`)).status).toBe(409);
  });

  it('announces a new request to its owner, on at most twenty streams', async () => {
    const user = await server.addUser();
    const closing = new AbortController();
    const open = () => user.fetch(`${server.url}/datawallet/events`, { signal: closing.signal });
    const streams = await Promise.all(Array.from({ length: 20 }, open));
    expect((await open()).status).toBe(429);
    await ask(ravi, user, [user.pod]);
    const reader = streams[0].body.getReader();
    let heard = '';
    while (!heard.includes('data: changed')) heard += Buffer.from((await reader.read()).value).toString();
    closing.abort();
  });
});

describe('/accessgrants', () => {
  const listed = async () => (await must(olga, 'GET', '/accessgrants')).map(({ identifier }) => identifier);
  const REVOKED = ['credentialStatus validation has failed: credential has been revoked'];

  it.each([
    ['PUT', '/revoke'],
    ['DELETE', ''],
  ])('reads a grant, and ends it by %s', async (method, suffix) => {
    const grant = await issueGrant(olga, ravi, olga.pod);
    const path = `/accessgrants/${uuidOf(grant)}`;
    const { headers, body } = await wallet(olga, 'GET', path);
    expect([headers.get('content-type'), body]).toEqual(['application/ld+json', grant]);
    expect(await listed()).toContain(grant.id);
    for (const attempt of [
      ['GET', path],
      [method, path + suffix],
    ])
      expect((await wallet(ravi, ...attempt)).status).toBe(404);

    expect(await must(olga, method, path + suffix)).toEqual({ message: 'success' });
    expect(await errorsOf(grant)).toEqual(REVOKED);
    expect(await listed()).not.toContain(grant.id);
    expect((await wallet(olga, 'GET', path)).status).toBe(404);
  });

  it('revokes a whole batch or none of it', async () => {
    const own = [await issueGrant(olga, ravi, olga.pod), await issueGrant(olga, ravi, olga.pod)];
    const unknown = [
      uuidOf(await issueGrant(ravi, olga, ravi.pod)),
      (await ask(olga, ravi, [ravi.pod])).uuid,
      randomUUID(),
      'x',
    ];
    const revoke = (uuids) => wallet(olga, 'PUT', '/accessgrants/revoke', { uuids });
    expect(await revoke([...own.map(uuidOf), ...unknown])).toMatchObject({ status: 404, body: { unknown } });
    expect((await revoke(Array(1001).fill(uuidOf(own[0])))).status).toBe(400);
    expect(await Promise.all(own.map(errorsOf))).toEqual([[], []]);
    expect((await revoke(own.map(uuidOf))).body).toEqual({ message: 'success' });
    expect(await Promise.all(own.map(errorsOf))).toEqual([REVOKED, REVOKED]);
  });
});

describe('access prompts', () => {
  it('finds a credential by type, and tells the registered application', async () => {
    const card = {
      '@context': { type: '@type', '@vocab': 'https://gym.example/' },
      type: ['Credential', 'GymMembership'],
    };
    const resource = await (await upload(olga, 'card.jsonld', JSON.stringify(card), 'application/ld+json')).text();
    const webId = `${outside.url}/gym`;
    const logo = `${server.url}/datawallet/logo?webId=${encodeURIComponent(webId)}`;
    await eventually(async () => {
      const found = await must(olga, 'GET', `/accessprompt/resource?webId=${webId}&type=GymMembership`);
      expect(found).toEqual({ webId, ownerName: 'Gym Ltd', logo, resource, resourceName: 'card.jsonld' });
    });
    expect((await wallet(olga, 'GET', `/accessprompt/resource?webId=${webId}&type=StudentID`)).status).toBe(404);

    expect((await wallet(olga, 'POST', '/accessprompt', { resource, client: 'other' })).status).toBe(404);
    await must(olga, 'POST', '/accessprompt', { resource, client: 'gym' });
    expect(prompts).toEqual([{ key: 'k3y', body: { clientId: 'gym', webId: olga.webId, resourceUri: resource } }]);
  });

  it('passes on a logo only if it is an image', async () => {
    expect(await must(olga, 'GET', `/logo?webId=${outside.url}/gym`)).toBe('bytes');
    expect((await wallet(olga, 'GET', `/logo?webId=${outside.url}/page`)).status).toBe(404);
  });
});

describe('administration', () => {
  it('is for administrators only', async () => {
    const calls = [
      ['GET', 'users'],
      ['GET', 'invitations'],
      ['POST', 'invitations', {}],
      ['DELETE', `invitations/${randomUUID()}`],
      ['GET', 'settings'],
      ['PATCH', 'settings', { name: 'Mine' }],
    ];
    for (const [method, path, body] of calls)
      expect((await wallet(ravi, method, `/administration/${path}`, body)).status).toBe(403);
    await server.admin('PATCH', `/admin/tenants/${server.tenant}`, { overrides: { administrators: [olga.webId] } });
    const { items } = await must(olga, 'GET', `/administration/users?search=${olga.name}`);
    expect(items.map(({ webId, usedBytes }) => [webId, usedBytes > 0])).toEqual([[olga.webId, true]]);
  });
});

it('keeps a session to its tenant and its lifetime', async () => {
  const baseUrl = server.url.replace('localhost', '127.0.0.1');
  await succeeded(
    server.admin('POST', '/admin/tenants', { id: 'brief', baseUrl, overrides: { walletSessionLifetime: 'PT1S' } }),
  );
  const [here, there] = [new WebView(server.url), new WebView(baseUrl)];
  await here.signIn(olga);
  expect((await here.fetch(`${baseUrl}/datawallet/me`)).status).toBe(401);
  await there.signIn(await server.addUser({ tenant: 'brief' }));
  expect(there.cookies.get('podstead-wallet-session')).toBeTruthy();
  await eventually(async () => expect((await wallet(there, 'GET', '/me')).status).toBe(401));
});

it('is no way around the client allow list', async () => {
  const [request, grant] = [await ask(ravi, olga, [olga.pod]), await issueGrant(olga, ravi, olga.pod)];
  await server.admin('PATCH', `/admin/tenants/${server.tenant}`, {
    overrides: { grantClientAllowList: `${server.url}/app/id` },
  });
  const calls = [
    ['PUT', `/inbox/${request.uuid}/denyAccess`],
    ['POST', `/me/requests/${request.uuid}/approve`],
    ['PUT', `/accessgrants/${uuidOf(grant)}/revoke`],
    ['DELETE', `/accessgrants/${uuidOf(grant)}`],
    ['PUT', `/inbox/${request.uuid}/grantAccess`],
  ];
  for (const call of calls) expect((await wallet(olga, ...call)).status).toBe(403);
  const app = new WebView(server.url);
  await app.signIn(olga);
  await must(app, ...calls.at(-1));
});

it('sends the app compressed to those who take gzip, and not again to those who have it', async () => {
  const get = (headers) => fetch(`${server.url}/app/`, { headers });
  const [packed, plain] = [await get({ 'accept-encoding': 'br, gzip' }), await get({ 'accept-encoding': 'gzip; q=0' })];
  expect([packed, plain].map(({ headers }) => headers.get('content-encoding'))).toEqual(['gzip', null]);
  expect(await packed.text()).toBe(await plain.text());
  expect((await get({ 'if-none-match': packed.headers.get('etag') })).status).toBe(304);
  expect((await get({ 'if-none-match': 'W/"older"' })).status).toBe(200);
});
