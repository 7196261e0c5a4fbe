import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { startMockServer } from '@podstead/testing';
import { decodeJwt, exportJWK, generateKeyPair } from 'jose';
import Provider from 'oidc-provider';
import { App, Visitor } from './visitor.fixture.js';

const STAFF = {
  e1: { preferred_username: 'Zoë.Martin@corp.example', name: 'Zoë Martin' },
  e2: { preferred_username: 'local' },
  e3: { preferred_username: 'admin' },
};

/** A company's own provider. Its login page takes the employee from a header. */
async function startCompanyProvider(redirectUri) {
  const mock = await startMockServer(async (request, response) => {
    if (!request.url.startsWith('/interaction/')) return provider.callback()(request, response);
    const accountId = request.headers['x-employee'];
    if (!accountId) return provider.interactionFinished(request, response, { error: 'access_denied' });
    const grant = new provider.Grant({ accountId, clientId: 'pods' });
    grant.addOIDCScope('openid profile email');
    await provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  });
  const provider = new Provider(mock.url, {
    clients: [{ client_id: 'pods', client_secret: 'a secret: +&', redirect_uris: [redirectUri] }],
    jwks: { keys: [await exportJWK((await generateKeyPair('RS256', { extractable: true })).privateKey)] },
    claims: { profile: ['name', 'preferred_username'], email: ['email'] },
    features: { devInteractions: { enabled: false } },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ sub, ...STAFF[sub] }) }),
  });
  return mock;
}

export function describeUpstream(serverOf) {
  describe("a company's own provider", () => {
    let company, url;
    const employee = (id, options) => new Visitor({ headers: { 'x-employee': id }, ...options });
    const signIn = async (visitor) => (await visitor.open(`${url}/account`)).submit('/account/upstream');
    const nameOf = ({ text }) => text.match(/\/id\/(\S+)/)[1];

    beforeAll(async () => {
      ({ url } = serverOf());
      company = await startCompanyProvider(`${url}/account/upstream/callback`);
      const upstreamProvider = { issuer: company.url, clientId: 'pods', clientSecret: 'a secret: +&', label: 'Corp' };
      await serverOf().admin('PATCH', '/admin/tenants/default', { overrides: { upstreamProvider } });
    });
    afterAll(() => company.stop());

    it('gives an account at the first login, and the same one after a change of name', async () => {
      const app = await App.register(url);
      const visitor = await employee('e1').open(app.authorizeUrl());
      expect(visitor.text).toContain('Continue with Corp');
      const tokens = await app.redeem(await (await visitor.submit('/account/upstream')).allow());
      expect(decodeJwt(tokens.id_token).webid).toBe(`${url}/id/zoe-martin`);
      expect(await (await fetch(`${url}/id/zoe-martin`)).text()).toContain('"Zoë Martin"');
      STAFF.e1.preferred_username = 'zoe.durand';
      expect(nameOf(await signIn(employee('e1')))).toBe('zoe-martin');
    });

    it('hands out no name that is taken or reserved', async () => {
      await serverOf().addUser({ name: 'local' });
      expect(nameOf(await signIn(employee('e2')))).toMatch(/^local-\w{5}$/);
      expect(nameOf(await signIn(employee('e3')))).toMatch(/^admin-\w{5}$/);
    });

    it('shows the sign-in page again after a refusal', async () => {
      const visitor = await signIn(new Visitor());
      expect([visitor.status, visitor.text]).toEqual([403, expect.stringContaining('did not succeed')]);
    });

    it("does not sign one browser in with another's answer", async () => {
      let callback;
      const send = (target, init) =>
        target.pathname.endsWith('/callback') ? ((callback = target), new Response()) : fetch(target, init);
      await signIn(employee('e1', { send }));
      const victim = await new Visitor().open(`${url}/account/login`);
      expect((await victim.open(callback)).status).toBe(400);
    });

    it('is asked again before an account is deleted', async () => {
      const visitor = await signIn(employee('e2'));
      const confirmation = nameOf(visitor);
      const body = new URLSearchParams({ confirmation, csrf: visitor.markup.match(/name="csrf" value="([^"]+)"/)[1] });
      expect((await visitor.open('/account/delete', { method: 'POST', body })).status).toBe(403);
      await visitor.submit('/account/upstream');
      expect((await visitor.submit('/account/delete', { confirmation })).text).toContain('account is closed');
      expect((await fetch(`${url}/id/${confirmation}`)).status).toBe(410);
      expect(nameOf(await signIn(employee('e2')))).not.toBe(confirmation);
    });
  });
}
