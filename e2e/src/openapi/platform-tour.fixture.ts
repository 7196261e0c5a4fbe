import { expect } from '@jest/globals';
import { authorizationFor, grantTerms, succeeded } from '@podstead/testing';
import { lastSegment, withAuthorization, withQuery } from './scene.fixture.js';

export const PLATFORM_TOUR = {
  async 'health and OpenID'({ stranger, mira, server }, contract) {
    for (const path of ['/health/live', '/health/ready', '/.well-known/openid-configuration', '/oidc/jwks'])
      await stranger.get(path);
    await stranger.post('/oidc/register', { redirect_uris: ['https://app.example/done'], client_name: 'Notes' });
    await expect(stranger.post('/oidc/register', {})).rejects.toThrow(/answered 400/);
    await mira.get('/oidc/userinfo');
    const app = contract.around(withAuthorization(`Basic ${btoa(`${mira.clientId}:${mira.clientSecret}`)}`));
    const send = (path, form) => app(server.url + path, { method: 'POST', body: new URLSearchParams(form) });
    await succeeded(send('/oidc/token', { grant_type: 'client_credentials', scope: 'openid webid' }));
    expect((await send('/oidc/token', { grant_type: 'password' })).status).toBe(400);
    await succeeded(send('/oidc/revoke', { token: 'unknown' }));
  },

  async administration({ operator, mira }) {
    await operator.post('/admin/users', {
      name: 'leaver',
      displayName: 'A leaver',
      accessControl: 'wac',
      withCredentials: true,
    });
    await mira.items('/admin/users?limit=1');
    await operator.put('/admin/users/leaver/password', { password: 'a long enough new password' });
    await operator.get(`/admin/purges/${(await operator.post('/admin/users/leaver/purge')).id}`);
    await operator.post('/admin/tenants', {
      id: 'other',
      baseUrl: 'https://other.example',
      overrides: { name: 'Other' },
    });
    await operator.patch('/admin/tenants/other', { serviceOrigins: { wallet: 'https://wallet.other.example' } });
    for (const path of ['/admin/tenants', '/admin/tenants/other', '/admin/settings']) await operator.get(path);
    await mira.patch('/admin/settings', { name: 'The clinic' });
    await mira.post('/admin/invitations', { note: 'For Zoë', days: 2 });
    await mira.delete(`/admin/invitations/${(await mira.items('/admin/invitations'))[0].id}`);
    await operator.post('/admin/keys/rotate');
  },

  async pods({ omar, operator }) {
    const { storage } = await omar.post('/provision/', { accessControl: 'acp' });
    await omar.items('/provision/list');
    const archive = await operator.get('/provision/pods/omar/export');
    const lines = await operator.post(
      `/provision/pods/${lastSegment(storage.slice(0, -1))}/import?dryRun=true`,
      archive,
      'application/x-tar',
    );
    expect(String(lines)).toContain('"report"');
  },

  async views({ mira, store }) {
    const sourceResource = await store('record.json', { name: 'Mira', weight: 60 });
    const draft = {
      name: 'Name only',
      purpose: 'Greeting',
      schema: 'type Query { name: String, weight: Int }',
      query: '{ name }',
    };
    const { id: definition } = await mira.post('/views/registry', draft);
    await mira.post('/views/registry', draft);
    await mira.post('/views/bindings/preview', { sourceResource, definition: draft });
    const binding = await mira.post('/views/bindings', {
      sourceResource,
      definition,
      destinationResource: `${mira.pod}name.json`,
    });
    for (const path of ['/views/registry', '/views/bindings']) await mira.items(path);
    for (const url of [binding.id, definition]) {
      await mira.get(url);
      await mira.delete(url);
    }
  },

  async 'grants, UMA and audit'({ mira, omar, stranger, operator, store }) {
    const resource = await store('granted.json', {});
    const grant = await mira.post('/issue', grantTerms(omar.webId, resource));
    const published = [
      '/.well-known/vc-configuration',
      '/',
      '/credentials/v2',
      '/.well-known/uma2-configuration',
      '/uma/jwks',
    ];
    for (const url of [...published, grant.proof.verificationMethod, grant.credentialStatus.revocationListCredential])
      await stranger.get(url);
    await omar.get(grant.id);
    await omar.items(withQuery('/query', { type: 'SolidAccessGrant', status: 'Active', resource, pageSize: 1 }));
    expect((await omar.post('/derive', { verifiableCredential: { id: grant.id } })).verifiableCredential).toHaveLength(
      1,
    );
    await stranger.post('/verify', { verifiableCredential: grant });
    await succeeded(fetch(resource, { headers: { authorization: await authorizationFor(omar, grant, resource) } }));
    await expect(omar.post('/uma/token', new URLSearchParams({ grant_type: 'other' }))).rejects.toThrow(/answered 400/);
    await mira.items(withQuery('/activity', { grant: grant.id, name: 'resource-read' }));
    await mira.items('/activity?limit=5');
    await mira.post('/status', {
      credentialId: grant.id,
      credentialStatus: [{ type: 'RevocationList2020Status', status: '1' }],
    });
    await operator.post('/key/rotate');
    await operator.post('/activity/verification', {});
  },

  async 'notification channels'({ mira, stranger, receiver }) {
    for (const type of ['WebSocketChannel2023', 'StreamingHTTPChannel2023', 'WebhookChannel2023']) {
      await stranger.get(`/notifications/${type}`);
      const wish = {
        type,
        topic: mira.pod,
        sendTo: receiver.url,
        rate: 'PT1M',
        accept: 'application/ld+json',
        state: '"old"',
      };
      const { id } = await mira.post(`/notifications/${type}`, wish, 'application/ld+json');
      await stranger.get(id);
      await stranger.delete(id);
    }
    await mira.post((await stranger.post('/notifications/gateway', { protocols: ['ws'] })).endpoint, {
      topic: mira.pod,
    });
  },

  async webhooks({ mira, stranger, receiver, store }, contract) {
    await stranger.get((await stranger.get('/notifications/.well-known/openid-configuration')).jwks_uri);
    for (const base of ['/notifications/subscriptions', '/notifications/system/subscriptions']) {
      const { id, deliveryFailures } = await mira.post(base, {
        type: ['ResourceCreated'],
        storage: mira.pod,
        purpose: 'Back-up',
        dataMinimization: { retentionPeriod: 'P30D' },
        dispatch: { type: 'webhook', uri: `${receiver.url}/failing` },
      });
      await store(id, {});
      await mira.items(base);
      await mira.get(`${base}/${id}`);
      await mira.items(`${deliveryFailures}?pageSize=5`);
      await mira.get(
        `${deliveryFailures}/reprocess/${(await mira.post(`${deliveryFailures}/reprocess`, { action: 'retry' })).id}`,
      );
      await mira.delete(`${base}/${id}`);
      const { schema } = contract.api.webhooks.event.post.requestBody.content['application/json'];
      contract.check('The message', schema, receiver.all.find(({ message }) => message.subscription === id).message);
    }
  },
};
