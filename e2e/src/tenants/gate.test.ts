import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { startSite } from '@podstead/testing';
import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { addOrganization, must, WebView } from '../wallet/wallet.fixture.js';
import { allRoutes, type Route } from './routes.fixture.js';

let server, routes: Route[], ward, administrator, approver, auditor, stranger;

beforeAll(async () => {
  [server, routes] = await Promise.all([startSite(), allRoutes()]);
  let founder;
  [founder, administrator, approver, auditor, stranger] = await Promise.all(
    [1, 2, 3, 4, 5].map(() => server.addUser()),
  );
  ward = await addOrganization(founder, 'ward', [
    [administrator, 'administrator'],
    [approver, 'approver'],
    [auditor, 'auditor'],
  ]);
});
afterAll(() => server.stop());

const nameOf = ({ method, path }: Route) => `${method} ${path}`;

/** With no query and no body, so a route that the gate opens has nothing to act on. */
async function call(send, { method, path }: Route): Promise<Response> {
  const url = server.url + path.replace(':organization', 'ward').replace(/:\w+|\*/g, 'x');
  const response = await send(url, { method, redirect: 'manual' });
  await response.arrayBuffer();
  return response;
}

async function statusesOf(chosen: Route[], send): Promise<Record<string, number>> {
  expect(chosen).not.toEqual([]);
  const statuses = {};
  for (const route of chosen) statuses[nameOf(route)] = (await call(send, route)).status;
  return statuses;
}

const all = (chosen: Route[], status: number) => Object.fromEntries(chosen.map((route) => [nameOf(route), status]));
const isPage = ({ path }: Route) => path.startsWith('/account');
const needing = (...who: string[]) => routes.filter(({ access }) => who.includes(access));

it('opens to the public only these of the routes where a cookie counts', () => {
  const open = needing('public').filter(({ path }) => /^\/(account|datawallet)/.test(path));
  expect(open.map(nameOf).sort()).toEqual([
    'GET /account/credentials',
    'GET /account/delete/:id',
    'GET /account/issuers',
    'GET /account/login',
    'GET /account/logout',
    'GET /account/password',
    'GET /account/signup',
    'GET /account/upstream/callback',
    'GET /datawallet/login/oauth2/code/wallet-app',
    'GET /datawallet/login/success',
    'GET /datawallet/logout',
    'GET /datawallet/oauth2/authorization/wallet-app',
    'POST /account/login',
    'POST /account/signup',
    'POST /datawallet/logout',
  ]);
  expect(routes.filter(({ access }) => access === undefined)).toEqual([]);
});

it('refuses an anonymous caller on every route that needs someone', async () => {
  const closed = needing('grantee', 'agent', 'administrator', 'operator');
  const [api, pages] = [closed.filter((route) => !isPage(route)), closed.filter(isPage)];
  expect(await statusesOf(api, fetch)).toEqual(all(api, 401));
  // A page sends the browser to sign in, and a form without its token is refused before that.
  for (const [method, status] of [
    ['GET', 303],
    ['POST', 403],
  ]) {
    const chosen = pages.filter((route) => route.method === method);
    expect(await statusesOf(chosen, fetch)).toEqual(all(chosen, status));
  }
});

it("refuses an ordinary person on the administrators' and the operator's routes", async () => {
  const administration = routes.filter(({ path }) => path.startsWith('/datawallet/administration'));
  expect(needing('administrator')).toEqual(expect.arrayContaining(administration));
  expect(await statusesOf(needing('administrator'), stranger.fetch)).toEqual(all(needing('administrator'), 403));
  expect(await statusesOf(needing('operator'), stranger.fetch)).toEqual(all(needing('operator'), 401));
  const asOperator = (url, init) => fetch(url, { ...init, headers: { authorization: `Bearer ${server.adminToken}` } });
  expect(await statusesOf(administration, asOperator)).toEqual(all(administration, 401));
});

it("keeps the wallet's refusals private, and names their category", async () => {
  const refusals = [fetch(`${server.url}/datawallet/me`), stranger.fetch(`${server.url}/datawallet${ward.at}`)];
  const seen = (await Promise.all(refusals)).map(async (response) => [
    (await response.json()).error,
    ...['cache-control', 'cross-origin-resource-policy'].map((name) => response.headers.get(name)),
  ]);
  expect(await Promise.all(seen)).toEqual([
    ['UNAUTHORIZED', 'no-store', 'same-origin'],
    ['NOT_FOUND', 'no-store', 'same-origin'],
  ]);
});

describe('in an organization', () => {
  const ofOrganization = () => routes.filter(({ path }) => path.includes(':organization'));
  /** The first line that fits a route has the roles that pass. */
  const ROLES: [RegExp, string[]][] = [
    [/\/(approve|deny)$/, ['approver']],
    [/\/revoke$/, ['administrator', 'approver']],
    [/\/activity/, ['administrator', 'auditor']],
    [/\/files|^(PUT|DELETE) .*\/policies$/, ['administrator']],
    [/^GET |\/members$/, ['administrator', 'approver', 'auditor']],
  ];

  it('tells a stranger nothing on any route', async () => {
    expect(await statusesOf(ofOrganization(), stranger.fetch)).toEqual(all(ofOrganization(), 404));
  });

  it.each(['administrator', 'approver', 'auditor'])('opens to an %s the routes of that role', async (role) => {
    const statuses = await statusesOf(ofOrganization(), { administrator, approver, auditor }[role].fetch);
    const names = Object.keys(statuses);
    const isOpen = (name) => ROLES.find(([pattern]) => pattern.test(name))[1].includes(role);
    expect(names.filter((name) => statuses[name] === 403)).toEqual(names.filter((name) => !isOpen(name)));
    expect(names.filter((name) => ![200, 400, 403, 404].includes(statuses[name]))).toEqual([]);
  });

  it('refuses a member who is removed while their body arrives', async () => {
    const browser = new WebView(server.url);
    await browser.signIn(approver);
    const headers = {
      cookie: [...browser.cookies].map((pair) => pair.join('=')).join('; '),
      'content-type': 'application/json',
    };
    const revoke = async (meanwhile) => {
      const request = httpRequest(`${server.url}/datawallet${ward.at}/grants/revoke`, { method: 'POST', headers });
      const answered = once(request, 'response');
      request.write('{"recipient":');
      // This one has come through the same gate later than the first.
      await must(approver, 'GET', ward.at);
      await meanwhile();
      request.end(`"${stranger.webId}"}`);
      const [response] = await answered;
      return response.resume().statusCode;
    };
    expect(await revoke(() => undefined)).toBe(200);
    const query = new URLSearchParams({ webId: approver.webId });
    expect(await revoke(() => must(administrator, 'DELETE', `${ward.at}/members?${query}`))).toBe(404);
  });
});
