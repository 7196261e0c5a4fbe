import { eventually, grantTerms, succeeded, TestServer } from '@podstead/testing';
import { expect } from '@jest/globals';
import { startReceiver } from '../notifications/notifications.fixture.js';

/** Someone whose calls are held against the contract. Each call must succeed, and gives its body. */
function through(contract, server, user) {
  const checked = contract.around(user.fetch);
  const call =
    (method) =>
    async (path, body = undefined, type = 'application/json') => {
      const isEncoded = body instanceof URLSearchParams || body instanceof FormData;
      const content = isEncoded
        ? { body }
        : { body: Buffer.isBuffer(body) ? body : JSON.stringify(body), headers: { 'content-type': type } };
      const response = await succeeded(checked(new URL(path, server.url), { method, ...(body && content) }));
      const isJson = /[/+]json\b/.test(response.headers.get('content-type'));
      return isJson ? response.json() : Buffer.from(await response.arrayBuffer());
    };
  return {
    ...user,
    fetch: checked,
    unchecked: user.fetch,
    ...Object.fromEntries(
      ['get', 'post', 'put', 'patch', 'delete'].map((method) => [method, call(method.toUpperCase())]),
    ),
    /** An empty list says nothing about its items, so this waits for one. */
    items: (path) =>
      eventually(async () => {
        const list = await call('GET')(path);
        expect(list.items ?? list).not.toHaveLength(0);
        return list.items ?? list;
      }, 30_000),
  };
}

export const withAuthorization = (authorization) => (url, init) =>
  fetch(url, { ...init, headers: { ...init.headers, authorization } });

/** A server with an operator, a stranger, Mira, who owns data and administers the tenant, and Omar, who asks for it. */
export async function startScene(contract) {
  const receiver = await startReceiver(({ url }) => (url.endsWith('/failing') ? 500 : 200));
  const server = await TestServer.start((url) => ({
    PODSTEAD_ADMINISTRATORS: `${url}/id/mira`,
    PODSTEAD_WEBHOOK_ATTEMPTS: '1',
    PODSTEAD_ACCESS_PROMPT_CLIENTS: JSON.stringify([{ id: 'gym', url: receiver.url, apiKey: 'key' }]),
  }));
  const people = {
    mira: await server.addUser({ name: 'mira' }),
    omar: await server.addUser({ name: 'omar' }),
    operator: { fetch: withAuthorization(`Bearer ${server.adminToken}`) },
    stranger: { fetch },
  };
  const cast = Object.fromEntries(
    Object.entries(people).map(([name, user]) => [name, through(contract, server, user)]),
  );

  /** Omar asks for a resource. Gives the request's UUID. */
  async function ask(owner, resource) {
    const hasConsent = {
      mode: ['Read'],
      hasStatus: 'ConsentStatusRequested',
      isConsentForDataSubject: owner.webId,
      forPersonalData: [resource],
      forPurpose: ['https://w3id.org/dpv#ServiceProvision'],
    };
    const { credential } = grantTerms(owner.webId, resource);
    return lastSegment(
      (await cast.omar.post('/issue', { credential: { ...credential, credentialSubject: { hasConsent } } })).id,
    );
  }

  async function store(name, value) {
    const url = cast.mira.pod + name;
    await succeeded(
      cast.mira.unchecked(url, {
        method: 'PUT',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(value),
      }),
    );
    return url;
  }

  return { ...cast, server, receiver, ask, store, stop: () => Promise.all([server.stop(), receiver.stop()]) };
}

export const lastSegment = (url) => url.split('/').at(-1);
export const withQuery = (path, parameters) => `${path}?${new URLSearchParams(parameters)}`;
