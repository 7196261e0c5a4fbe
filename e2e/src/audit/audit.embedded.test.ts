import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { authorizationFor, eventually, grantTerms, jsonPost, query, succeeded, TestServer } from '@podstead/testing';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const PURPOSE = 'https://gym.example/coaching';
const TRACE_ID = '4bf92f3577b34da6a3ce929d0e0e4736';

let server: TestServer;
let mira, gym, weight, grant;

const activityOf = async (user, parameters = {}) =>
  (await succeeded(user.fetch(`${server.url}/activity?${new URLSearchParams(parameters)}`))).json();

beforeAll(async () => {
  server = await TestServer.start({
    QUARKUS_LOG_LEVEL: 'FINE',
    PODSTEAD_AUDIT_TO_STDOUT: 'true',
    PODSTEAD_SOURCE_URL: 'https://code.example/podstead',
    INRUPT_REQUEST_METADATA_PROPAGATOR_HEADER_ALLOW: 'X-Correlation-Id',
    INRUPT_REQUEST_METADATA_REFLECTOR_HEADER_ALLOW: 'X-Correlation-Id,order,patient',
    INRUPT_REQUEST_METADATA_REFLECTOR_HEADER_DENY: 'patient',
    INRUPT_LOGGING_REQUEST_METADATA_ALLOW: 'X-Correlation-Id,patient',
    INRUPT_LOGGING_REQUEST_METADATA_DENY: 'patient',
    INRUPT_AUDIT_PRODUCER_REQUEST_METADATA_ALLOW: 'order,patient',
    INRUPT_AUDIT_PRODUCER_REQUEST_METADATA_DENY: 'patient',
  });
  [mira, gym] = await Promise.all([server.addUser(), server.addUser()]);
  weight = `${mira.pod}health/weight`;
  await succeeded(mira.fetch(weight, { method: 'PUT', headers: { 'content-type': 'text/plain' }, body: '61' }));
  const terms = grantTerms(gym.webId, weight);
  terms.credential.credentialSubject.providedConsent.forPurpose = [PURPOSE];
  grant = await (await succeeded(mira.fetch(`${server.url}/issue`, jsonPost(terms)))).json();
  await succeeded(fetch(weight, { headers: { authorization: await authorizationFor(gym, grant, weight) } }));
});
afterAll(() => server.stop());

describe('activity', () => {
  it('tells an owner who read what, with which app, under which grant and for what purpose', async () => {
    const read = {
      actor: gym.webId,
      client: gym.clientId,
      object: weight,
      grant: { id: grant.id, purposes: [PURPOSE] },
    };
    await eventually(async () => {
      const { items } = await activityOf(mira, {
        name: 'resource-read,resource-deleted',
        othersOnly: true,
        purpose: PURPOSE,
      });
      expect(items).toMatchObject([read]);
    });
    expect(await activityOf(gym, { resource: mira.pod })).toEqual({ items: [] });
  });

  it('shows a refusal, with its text cut', async () => {
    expect((await gym.fetch(`${mira.pod}${'diary/'.repeat(20)}${'x'.repeat(200)}`)).status).toBe(403);
    await eventually(async () => {
      const { items } = await activityOf(mira, { actor: gym.webId, resource: `${mira.pod}diary/` });
      expect(items).toMatchObject([{ name: 'access-refused', object: expect.stringMatching(/^.{299}…$/) }]);
    });
  });

  it('links to the next page', async () => {
    const first = await mira.fetch(`${server.url}/activity?limit=1&actor=${mira.webId}`);
    const [, next] = /<(.+)>; rel="next"/.exec(first.headers.get('link'));
    const [{ items: newer }, { items: older }] = [await first.json(), await (await mira.fetch(next)).json()];
    expect(older).toMatchObject([{ actor: mira.webId }]);
    expect(older[0].id).not.toBe(newer[0].id);
  });

  it.each(['limit=0', 'limit=1001', 'owner=x', 'from=soon', 'actor=%00', 'actor=a&actor=b'])(
    'refuses %s',
    async (parameters) => {
      expect((await mira.fetch(`${server.url}/activity?${parameters}`)).status).toBe(400);
    },
  );

  it('is closed to the anonymous, and verification to all but the operator', async () => {
    expect((await fetch(`${server.url}/activity`)).status).toBe(401);
    expect((await mira.fetch(`${server.url}/activity/verification`, jsonPost({}))).status).toBe(401);
  });
});

describe('request metadata', () => {
  it('reaches the response, the log and the audit stream, each by its own lists', async () => {
    const { headers } = await mira.fetch(`${weight}?secret`, {
      headers: {
        origin: 'https://app.example',
        baggage: 'order=caf%C3%A9%0D%0A,patient=p-77,other=o-88',
        'x-correlation-id': 'c-1',
        traceparent: `00-${TRACE_ID}-00f067aa0ba902b7-01`,
      },
    });
    const reflected = { 'x-correlation-id': 'c-1', order: 'caf%C3%A9%0D%0A', source: 'https://code.example/podstead' };
    expect(Object.fromEntries(headers)).toMatchObject(reflected);
    expect(headers.has('patient')).toBe(false);
    expect(headers.get('access-control-expose-headers')).toMatch(/Source.*X-Correlation-Id, order$/);

    const id = headers.get('x-request-id');
    await eventually(() => {
      expect(server.logs.find(({ requestId }) => requestId === id)).toMatchObject({
        level: 'debug',
        path: new URL(weight).pathname,
        status: 200,
        metadata: { 'X-Correlation-Id': 'c-1' },
      });
      expect(server.logs.find(({ identifier }) => identifier === id)).toMatchObject({
        '@context': ['https://www.w3.org/ns/activitystreams', 'https://schema.inrupt.com/audit/v1.jsonld'],
        id: expect.stringMatching(/^urn:uuid:/),
        type: ['Activity', 'Read'],
        name: 'resource-read',
        generator: { id: `${server.url}/`, name: 'storage' },
        actor: [{ id: mira.webId, type: ['Agent'] }],
        object: [{ id: weight, type: ['Resource'] }],
        instrument: [
          { id: mira.clientId, summary: 'Client identifier' },
          { type: ['SpanContext'], traceId: TRACE_ID, isSampled: true },
          { hasStorage: mira.pod, hasDataSubject: { id: mira.webId } },
          { items: [{ name: 'order', content: 'café\uFFFD\n' }] },
        ],
      });
    });
    expect(server.run.stdout).not.toMatch(/p-77|o-88/);
  });

  it('does not pass to the next request on the connection', async () => {
    await (await fetch(weight, { headers: { 'x-correlation-id': 'c-2' } })).text();
    const id = (await fetch(weight)).headers.get('x-request-id');
    await eventually(() => expect(server.logs.find(({ requestId }) => requestId === id)).toBeDefined());
    expect(server.logs.find(({ requestId }) => requestId === id)).not.toHaveProperty('metadata');
  });
});

describe('podstead audit verify', () => {
  it('passes after a restart, and fails with the place once a record is edited', async () => {
    await server.restart();
    const report = await server.command('audit', 'verify', '--json');
    expect(report.status).toBe(0);
    expect(JSON.parse(report.stdout)).toMatchObject({ intact: true, anchored: true, faults: [] });
    const kept = join(server.dataDir, 'report.json');
    writeFileSync(kept, `\uFEFF${report.stdout}`, 'utf16le'); // As PowerShell redirects it.

    const [{ position }] = await query(
      server.databaseUrl,
      `update podstead_audit.records set events = replace(events, $1, 'x') where strpos(events, $1) > 0 returning position`,
      ['diary'],
    );
    const { status, stdout } = await server.command('audit', 'verify', '--checkpoint', kept);
    expect([status, stdout]).toEqual([1, expect.stringMatching(`NOT intact:\n  - Record ${position} .* edited`)]);
  });
});
