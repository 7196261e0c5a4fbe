import { expect, it } from '@jest/globals';
import { issueGrant, podstead, revokeGrant, type TestSite, type TestUser } from '@podstead/testing';
import { createRemoteJWKSet, decodeJwt, jwtVerify } from 'jose';
import { anonymous, put, statusOf, turtle, type Client } from './rules.fixture.js';

const GRANT_TYPE = 'urn:ietf:params:oauth:grant-type:uma-ticket';
const ID_TOKEN = 'http://openid.net/specs/openid-connect-core-1_0.html#IDToken';
const PRESENTATION = 'https://www.w3.org/TR/vc-data-model/#json-ld';

const idClaim = ({ idToken }: { idToken: string | undefined }) => ({
  claim_token: idToken!,
  claim_token_format: ID_TOKEN,
});
const presenting = (credentials: unknown, encoding: BufferEncoding = 'base64') => ({
  claim_token: Buffer.from(
    JSON.stringify({ type: ['VerifiablePresentation'], verifiableCredential: credentials }),
  ).toString(encoding),
  claim_token_format: PRESENTATION,
});
const bearing = (token: string): Client => ({
  fetch: (url, init) => fetch(url, { ...init, headers: { ...init?.headers, authorization: `Bearer ${token}` } }),
});

async function ticketFor(url: string): Promise<string> {
  return /ticket="([^"]+)"/.exec((await fetch(url)).headers.get('www-authenticate')!)![1]!;
}

export function umaCases(
  context: () => { server: TestSite; owner: TestUser; recipient: TestUser; stranger: TestUser },
): void {
  async function exchange(client: Client, url: string, fields: Record<string, string> = {}) {
    const body = new URLSearchParams({ grant_type: GRANT_TYPE, ticket: await ticketFor(url), ...fields });
    const response = await client.fetch(`${context().server.url}/uma/token`, { method: 'POST', body });
    expect(response.headers.get('cache-control')).toBe('no-store');
    return { ...(await response.json()), status: response.status };
  }
  async function granted(name: string, modes?: string[]) {
    const { owner, recipient } = context();
    const url = await put(owner, owner.pod + name);
    return { url, grant: await issueGrant(owner, recipient, url, modes) };
  }

  it('describes itself at both URLs, and signs with the key that it publishes', async () => {
    const { server, owner } = context();
    const read = async (base: string) => (await fetch(`${base}/.well-known/uma2-configuration`)).json();
    const configuration = await read(server.url);
    expect(await read(`${server.url}/uma`)).toEqual(configuration);
    expect(configuration).toMatchObject({
      token_endpoint: `${server.url}/uma/token`,
      uma_profiles_supported: [ID_TOKEN, PRESENTATION],
      verifiable_credential_issuer: server.url,
    });
    const answer = await exchange(owner, owner.pod);
    expect(answer).toEqual({ status: 200, access_token: expect.any(String), token_type: 'Bearer', expires_in: 300 });
    await jwtVerify(answer.access_token, createRemoteJWKSet(new URL(configuration.jwks_uri)), {
      issuer: configuration.issuer,
    });
  });

  it('takes a grant from a signed-in agent, for any method, until it is revoked', async () => {
    const { owner, recipient } = context();
    const { url, grant } = await granted('signed-in', ['Read', 'Write']);
    const holder = bearing((await exchange(recipient, url, presenting([grant]))).access_token);
    expect(await statusOf(holder, url)).toBe(200);
    await put(holder, url, '<#a> <#b> <#c> .');
    expect([await statusOf(holder, `${url}.acr`), await statusOf(recipient, url)]).toEqual([403, 403]);
    // Away from the ticket's URL it is not even worth the agent's own pod.
    expect(await statusOf(holder, recipient.pod)).toBe(403);
    expect(await statusOf(holder, `${recipient.pod}.acl`, turtle('PUT'))).toBe(403);

    await revokeGrant(owner, grant);
    expect(await statusOf(holder, url)).toBe(403);
    expect(await exchange(recipient, url, presenting([grant]))).toMatchObject({ status: 403, error: 'request_denied' });
  });

  it('gathers an ID token and a grant in either order, and the result outlives neither step', async () => {
    const { url, grant } = await granted('two-steps');
    const steps = [idClaim(context().recipient), presenting(grant, 'base64url')];
    for (const [first, second] of [steps, steps.toReversed()]) {
      const rpt = (await exchange(anonymous, url, first)).access_token;
      expect(await statusOf(bearing(rpt), url)).toBe(first === steps[0] ? 403 : 401);
      const token = (await exchange(anonymous, url, { ...second, rpt })).access_token;
      expect(await statusOf(bearing(token), url)).toBe(200);
      expect(decodeJwt(token).exp).toBe(decodeJwt(rpt).exp);
    }
  });

  it('refuses what is malformed, misdirected or meant for someone else', async () => {
    const { server, owner, recipient, stranger } = context();
    const { url, grant } = await granted('refusals');
    const withoutAgent = (await exchange(anonymous, url, presenting([grant]))).access_token;
    const rpt = (await exchange(recipient, url)).access_token;
    const cases: [string, Client, Record<string, string>][] = [
      ['400 unsupported_grant_type', recipient, { grant_type: 'password' }],
      ['400 invalid_request', recipient, { ticket: '' }],
      ['400 invalid_request', recipient, { claim_token: 'x', claim_token_format: 'saml' }],
      ['400 invalid_request', recipient, presenting(Array(21).fill(grant))],
      ['400 invalid_grant', recipient, { ticket: 'nonsense' }],
      ['400 invalid_grant', recipient, { ticket: await ticketFor(`${server.url}/admin/tenants`) }],
      ['400 invalid_grant', recipient, { claim_token: 'x', claim_token_format: PRESENTATION }],
      ['400 invalid_grant', bearing(recipient.accessToken), {}],
      ['400 invalid_grant', anonymous, idClaim({ idToken: recipient.accessToken })],
      ['400 invalid_grant', bearing(rpt), {}],
      ['400 invalid_grant', anonymous, { rpt, ticket: await ticketFor(owner.pod) }],
      ['400 invalid_grant', stranger, { rpt }],
      ['403 request_denied', anonymous, {}],
      ['403 request_denied', stranger, presenting([grant])],
      ['403 request_denied', stranger, { rpt: withoutAgent }],
      ['403 request_denied', recipient, presenting([{ ...grant, expirationDate: '2099-01-01T00:00:00Z' }])],
    ];
    const answers = await Promise.all(cases.map(([, client, fields]) => exchange(client, url, fields)));
    expect(answers.map(({ status, error }) => `${status} ${error}`)).toEqual(cases.map(([expected]) => expected));
  });

  it('keeps tenants apart', async () => {
    const { server, owner } = context();
    const baseUrl = server.url.replace('localhost', '127.0.0.1');
    expect((await server.admin('POST', '/admin/tenants', { id: 'library', baseUrl })).ok).toBe(true);
    const keysAt = async (origin: string) => (await (await fetch(`${origin}/uma/jwks`)).json()).keys;
    expect(await keysAt(baseUrl)).not.toEqual(await keysAt(server.url));
    const foreign = (await server.addUser({ name: owner.name, tenant: 'library' })).pod;
    expect(await exchange(owner, foreign)).toMatchObject({ status: 400, error: 'invalid_grant' });
    expect(await statusOf(bearing((await exchange(owner, owner.pod)).access_token), foreign)).toBe(401);
  });

  it('stops the start if it is configured to be somewhere else', async () => {
    const result = await podstead(['serve', '--base-url', 'https://pods.example'], {
      INRUPT_AUTHZ_AS_URI: 'https://uma.pods.example',
      INRUPT_JWT_AUTHORIZATION_SERVER_ISSUER: 'https://pods.example/uma/',
      INRUPT_JWT_AUTHORIZATION_SERVER_JWKS: 'https://pods.example/jwks',
    });
    expect(result.stderr).toContain('INRUPT_AUTHZ_AS_URI must be https://pods.example/uma ');
    expect(result.stderr).toContain('INRUPT_JWT_AUTHORIZATION_SERVER_JWKS must be https://pods.example/uma/jwks ');
    expect(result.stderr).not.toContain('_ISSUER');
  });
}
