import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { SERVICE_NAMES } from '@podstead/service-contracts';
import {
  authorizationFor,
  eventually,
  issueGrant,
  jsonPost,
  query,
  startMockServer,
  succeeded,
  TestServer,
  type MockServer,
} from '@podstead/testing';
import { probesOf } from './probes.fixture.js';
import { allRoutes, type Route } from './routes.fixture.js';
import { furnish, type Site } from './site.fixture.js';

const SECRET = 'clinic-only';

/** A refused request still leaves these behind. */
const RECORDS_OF_REQUESTS = /^podstead_audit\.|\.(outbox|seen_proofs|throttles)$/;

let server: TestServer;
let receiver: MockServer;
let routes: Route[];
let clinic: Site;
let library: Site;

const tables = () =>
  query(
    server.databaseUrl,
    `select table_schema || '.' || table_name as name, bool_or(column_name = 'tenant' and is_nullable = 'NO') as tenanted
     from information_schema.columns where table_schema like 'podstead%' and table_name <> 'migrations' group by 1`,
  );

async function clinicRows(): Promise<string[]> {
  const names = (await tables()).map(({ name }) => name).filter((name) => !RECORDS_OF_REQUESTS.test(name));
  const selects = names.map((name) => `select '${name} ' || t::text as row from ${name} t where tenant = 'default'`);
  return (await query(server.databaseUrl, `${selects.join(' union all ')} order by 1`)).map(({ row }) => row);
}

const withHeaders = (headers) => (url, init) => fetch(url, { ...init, headers: { ...init.headers, ...headers } });

/** Ways to send a request with a site's credentials. Mira is its administrator. */
const CREDENTIALS = {
  'a token': (site) => site.mira.fetch,
  'a token for a grant': (site) => withHeaders({ authorization: site.grantToken }),
  cookies: (site) => withHeaders({ cookie: site.cookie }),
};

/** Gives each answer that holds something private to the clinic, or is the server's own failure. */
async function walk(chosen: Route[], origin: string, send) {
  const findings = [];
  for (const route of chosen) {
    for (const { path, init } of probesOf(route, origin, clinic, library)) {
      const response = await send(origin + path, init);
      const isEndless =
        /event-stream/.test(response.headers.get('content-type')) || (response.ok && /stream/.test(path));
      const body = isEndless ? await response.body.cancel() : await response.text();
      const [asked, answer] = [`${path} ${init.body}`, `${[...response.headers]} ${body}`];
      const shown = [SECRET, ...Object.values(clinic.ids)].filter(
        (each) => answer.includes(each) && !asked.includes(each),
      );
      if (shown.length > 0 || response.status >= 500) findings.push({ ...route, path, status: response.status, shown });
    }
  }
  return findings;
}

beforeAll(async () => {
  [server, routes] = await Promise.all([TestServer.start(), allRoutes()]);
  receiver = await startMockServer((_request, response) => response.end());
  // What ends a session, or removes what other routes need, comes last.
  const rank = ({ method, path }) => (/logout|purge|password/.test(path) ? 2 : Number(method === 'DELETE'));
  routes.sort((one, other) => rank(one) - rank(other));

  const baseUrl = server.url.replace('localhost', '127.0.0.1');
  await succeeded(server.admin('POST', '/admin/tenants', { id: 'library', baseUrl }));
  [clinic, library] = await Promise.all([
    furnish(server, 'default', SECRET, receiver.url),
    furnish(server, 'library', 'library-only', receiver.url),
  ]);
});
afterAll(() => Promise.all([server.stop(), receiver.stop()]));

it('gives every table of every service a tenant', async () => {
  const all = await tables();
  expect(new Set(all.map(({ name }) => name.split('.')[0])).size).toBe(SERVICE_NAMES.length);
  expect(all.filter(({ tenanted }) => !tenanted)).toEqual([]);
});

it("shows the clinic's own administrator its secrets on the same walk", async () => {
  expect(new Set(routes.map(({ service }) => service))).toEqual(new Set(SERVICE_NAMES));
  const reads = routes.filter(({ method, path }) => method === 'GET' && !/^\/(account|oidc)/.test(path));
  await eventually(async () => {
    const findings = await walk(reads, clinic.origin, clinic.mira.fetch);
    // The authorization service's documents are reached through storage.
    const services = SERVICE_NAMES.filter((name) => name !== 'authorization');
    expect(new Set(findings.map(({ service }) => service))).toEqual(new Set(services));
  });
});

it('gives nothing for a grant of the other tenant', async () => {
  // A grant may be refused when it is presented, or when it is used.
  const read = (reader, grant, url) =>
    authorizationFor(reader, grant, url).then((authorization) => succeeded(fetch(url, { headers: { authorization } })));
  const fromHome = await issueGrant(library.mira, library.gym, clinic.document);
  const fromAbroad = await issueGrant({ ...library.mira, issuer: clinic.origin }, library.gym, clinic.document);

  expect(await (await read(clinic.gym, clinic.grant, clinic.document)).text()).toContain(SECRET);
  await expect(read(clinic.gym, clinic.grant, library.document)).rejects.toThrow(/answered 403/);
  for (const grant of [library.grant, fromHome, fromAbroad, clinic.grant]) {
    await expect(read(library.gym, grant, clinic.document)).rejects.toThrow(/answered 403/);
  }
  const verified = await fetch(`${library.origin}/verify`, jsonPost({ verifiableCredential: clinic.grant }));
  expect((await verified.json()).errors).toContainEqual(expect.any(String));
});

describe("at the clinic's host", () => {
  it.each(Object.keys(CREDENTIALS))("the library's administrator gets nowhere with %s", async (kind) => {
    const before = await clinicRows();
    expect(await walk(routes, clinic.origin, CREDENTIALS[kind](library))).toEqual([]);
    // Like any stranger with a WebID, they may add things of their own.
    const after = new Set(await clinicRows());
    expect(before.filter((row) => !after.has(row))).toEqual([]);
  });
});

describe("at the library's host, the clinic's ids lead nowhere", () => {
  const operator = () => withHeaders({ authorization: `Bearer ${server.adminToken}` });
  // Each is tried wherever it is worth anything.
  it.each([
    ['a token for a grant', ({ access }) => access === 'optional' || access === 'grantee'],
    ['a token', ({ path }) => !path.startsWith('/account')],
    ['cookies', ({ path }) => /^\/(account|oidc|datawallet)/.test(path)],
    ['the admin token', ({ access }) => access === 'operator' || access === 'administrator'],
  ])('with %s', async (kind, counts) => {
    const before = await clinicRows();
    expect(await walk(routes.filter(counts), library.origin, (CREDENTIALS[kind] ?? operator)(library))).toEqual([]);
    expect(await clinicRows()).toEqual(before);
  });
});
