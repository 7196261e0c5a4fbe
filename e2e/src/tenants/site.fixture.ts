import { authorizationFor, issueGrant, jsonPost, succeeded, type TestServer } from '@podstead/testing';
import { addOrganization, ask, must, store, uuidOf, WebView } from '../wallet/wallet.fixture.js';

export const DOCUMENT = 'health/record.json';

const created = async (user, path, body) => (await succeeded(user.fetch(user.issuer + path, jsonPost(body)))).json();

export const aSubscription = (storage, purpose, uri) => ({
  type: ['ContainerDeleted'],
  storage,
  purpose,
  dispatch: { type: 'webhook', uri },
});

export const aViewDefinition = (name) => ({ name, schema: 'type Query { note: String }', query: '{ note }' });

/**
 * Fills a tenant with one of everything. Each tenant gets the same names and paths, so that a query or a cache that
 * forgets the tenant finds the wrong one. `secret` goes wherever there is room for private text.
 */
export async function furnish(server: TestServer, tenant: string, secret: string, webhook: string) {
  const [mira, gym] = await Promise.all(['mira', 'gym'].map((name) => server.addUser({ name, tenant })));
  await succeeded(server.admin('PATCH', `/admin/tenants/${tenant}`, { overrides: { administrators: [mira.webId] } }));
  await server.addUser({ name: secret, tenant });

  await store(mira, DOCUMENT, JSON.stringify({ note: `earlier ${secret}` }), 'application/json');
  const document = await store(mira, DOCUMENT, JSON.stringify({ note: secret }), 'application/json');
  const named = await store(mira, `health/${secret}`);
  const grant = await issueGrant(mira, gym, document);
  const organization = await addOrganization(mira, 'acme', [[gym, 'auditor']]);
  await must(mira, 'PUT', `${organization.at}/policies`, { container: `${organization.pod}${secret}/` });
  const forPurpose = [`https://purpose.example/${secret}`];
  const definition = await created(mira, '/views/registry', aViewDefinition(secret));
  const view = { sourceResource: document, definition: definition.id, destinationResource: `${named}.json` };

  const ids = {
    grant: uuidOf(await issueGrant(mira, gym, named)),
    request: (await ask(gym, mira, [document], { forPurpose })).uuid,
    organizationRequest: (await ask(gym, organization, [`${organization.pod}a`], { forPurpose })).uuid,
    subscription: (await created(mira, '/notifications/subscriptions', aSubscription(mira.pod, secret, webhook))).id,
    systemSubscription: (
      await created(mira, '/notifications/system/subscriptions', aSubscription(mira.pod, secret, webhook))
    ).id,
    invitation: (await created(mira, '/admin/invitations', { note: secret })).id,
    definition: uuidOf(definition),
    binding: uuidOf(await created(mira, '/views/bindings', view)),
  };
  const channel = await created(mira, '/notifications/WebSocketChannel2023', {
    type: 'WebSocketChannel2023',
    topic: named,
  });

  const browser = new WebView(mira.issuer);
  await succeeded(browser.signIn(mira));
  const [, csrf] = /name="csrf"\s+value="([^"]+)"/.exec(await (await browser.fetch(`${mira.issuer}/account`)).text());
  return {
    ...{ tenant, origin: mira.issuer, mira, gym, document, grant, organization, ids, csrf, webhook },
    channel: uuidOf(channel),
    cookie: [...browser.cookies].map((pair) => pair.join('=')).join('; '),
    grantToken: await authorizationFor(gym, grant, document),
  };
}

export type Site = Awaited<ReturnType<typeof furnish>>;
