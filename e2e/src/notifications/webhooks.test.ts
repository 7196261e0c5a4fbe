import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { eventually, grantTerms, issueGrant, jsonPost, revokeGrant, succeeded, TestServer } from '@podstead/testing';
import { createVerifier, httpbis } from 'http-message-signatures';
import { createPublicKey, hash } from 'node:crypto';
import { startCommand, startEchoBackend } from '../proxy/proxy.fixture.js';
import {
  anonymous,
  json,
  newFolder,
  remove,
  requestChannel,
  setReaders,
  startReceiver,
  subscribe,
  write,
} from './notifications.fixture.js';

const STORAGE_EVENTS = ['Resource', 'Container'].flatMap((noun) =>
  ['Created', 'Updated', 'Deleted'].map((verb) => noun + verb),
);
const running = [];
let server, mira, omar, chief, small;

beforeAll(async () => {
  server = await TestServer.start((url) => ({
    PODSTEAD_ADMINISTRATORS: `${url}/id/chief`,
    PODSTEAD_WEBHOOK_ATTEMPTS: '2',
    PODSTEAD_WEBHOOK_RETRY_DELAY: 'PT0S',
    PODSTEAD_MAX_WEBHOOK_FAILURES: '2',
    PODSTEAD_OUTBOUND_TIMEOUT: 'PT10M',
  }));
  const overrides = { maxWebhooksPerAgent: 3, webhookSubscriptionLifetime: 'P1D' };
  await succeeded(
    server.admin('POST', '/admin/tenants', {
      id: 'small',
      baseUrl: server.url.replace('localhost', '127.0.0.1'),
      overrides,
    }),
  );
  [mira, omar, chief, small] = await Promise.all(
    [{ accessControl: 'wac' }, {}, { name: 'chief' }, { tenant: 'small' }].map((user) => server.addUser(user)),
  );
});
afterAll(() => Promise.all([server, ...running].map((each) => each.stop())));

async function receiver(answer = undefined) {
  running.unshift(await startReceiver(answer));
  return running[0];
}

const webhookChannel = (user, topic, sendTo, rest = {}) =>
  requestChannel(user, topic, { type: 'WebhookChannel2023', sendTo, ...rest });
const summary = (messages) => messages.map(({ type, resource }) => `${type} ${resource}`);

describe('WebhookChannel2023', () => {
  it('sends each change as its sender, whom a Solid-OIDC server can verify', async () => {
    const senders = [];
    const backend = await startEchoBackend((request) => void senders.push(request.headers['xxx-agent']));
    const proxy = await startCommand('proxy', '--backend-uri', backend.url);
    running.push(backend, proxy.run);
    const note = `${newFolder(mira)}note`;
    const channel = await json(webhookChannel(mira, note, `${proxy.url}/hook?key=1`));
    await write(mira, note);
    await eventually(() => expect(senders).toEqual([channel.sender]));
    expect(channel).toMatchObject({
      sendTo: `${proxy.url}/hook?key=1`,
      sender: `${server.url}/notifications/sender#id`,
    });
  });

  it('retries in order, while a receiver that hangs holds up nobody', async () => {
    const hanging = await receiver(() => new Promise(() => undefined));
    const flaky = await receiver((_request, count) => (count === 1 ? 503 : 200));
    const note = `${newFolder(mira)}note`;
    for (const { url } of [hanging, flaky]) await succeeded(webhookChannel(mira, note, url));
    await write(mira, note);
    await hanging.first(1);
    await remove(mira, note);
    const messages = await flaky.messages(3);
    expect(messages.map(({ type }) => type)).toEqual(['Create', 'Create', 'Delete']);
    expect([messages[0].id, flaky.all[0].headers['content-type'], hanging.all.length]).toEqual([
      messages[1].id,
      'application/ld+json',
      1,
    ]);
  });

  it('reports a stale state at once, and under a rate ends on the latest state', async () => {
    const hook = await receiver();
    const note = `${newFolder(mira)}note`;
    await write(mira, note);
    await succeeded(webhookChannel(mira, note, hook.url, { state: '"old"', rate: 'PT0.5S' }));
    expect(await hook.messages(1)).toMatchObject([{ type: 'Update', object: note }]);
    await write(mira, note);
    await remove(mira, note);
    await eventually(() => expect(hook.all.at(-1).message.type).toBe('Delete'));
  });

  it('refuses anonymous subscribers, and receivers that will not do', async () => {
    const { url } = await receiver();
    expect((await webhookChannel(anonymous, mira.pod, url)).status).toBe(401);
    const unfit = [
      undefined,
      'mailto:a@hook.example',
      url.replace('//', '//a:b@'),
      mira.pod,
      `${url}/${'a'.repeat(2000)}`,
    ];
    for (const sendTo of unfit) expect((await webhookChannel(mira, newFolder(mira), sendTo)).status).toBe(422);
  });
});

describe('the delivery API', () => {
  it('sends signed messages about everything in a container, from the subscription on', async () => {
    const hook = await receiver();
    const folder = newFolder(mira);
    await write(mira, `${folder}earlier`);
    const terms = {
      type: STORAGE_EVENTS,
      storage: folder,
      purpose: 'Back-up',
      dataMinimization: { retentionPeriod: 'PT12H' },
    };
    const response = await subscribe(mira, `${hook.url}/in?key=1`, terms);
    const subscription = await response.json();
    expect([response.status, subscription]).toMatchObject([201, { ...terms, status: 'Active' }]);
    expect(await json(mira.fetch(response.headers.get('location')))).toEqual(subscription);

    await write(mira, `${folder.slice(0, -1)}-beside/note`);
    for (const step of [write, write, remove]) await step(mira, `${folder}a/note`);
    expect(summary(await hook.messages(7)).sort()).toEqual(
      [
        `ContainerCreated ${folder}a/`,
        `ContainerUpdated ${folder}`,
        `ResourceCreated ${folder}a/note`,
        `ContainerUpdated ${folder}a/`,
        `ResourceUpdated ${folder}a/note`,
        `ResourceDeleted ${folder}a/note`,
        `ContainerUpdated ${folder}a/`,
      ].sort(),
    );
    const [request] = hook.all;
    const { purpose, dataMinimization } = terms;
    expect(request.message).toMatchObject({
      subscription: subscription.id,
      controller: mira.webId,
      audience: mira.webId,
      purpose,
      dataMinimization,
    });

    const { keys } = await json(fetch(subscription.jku));
    const keyLookup = async ({ keyid, alg }) => {
      const key = createPublicKey({ key: keys.find(({ kid }) => kid === keyid), format: 'jwk' });
      return { id: keyid, algs: [alg], verify: createVerifier(key, alg) };
    };
    const verify = (signed) =>
      httpbis.verifyMessage(
        { keyLookup, requiredFields: ['@method', '@authority', '@path', 'content-digest'] },
        signed,
      );
    expect(request.headers['content-digest']).toBe(`sha-256=:${hash('sha256', request.text, 'base64')}:`);
    expect([await verify(request), await verify({ ...request, url: `${hook.url}/in?key=2` })]).toEqual([true, false]);
    expect(keys[0]).not.toHaveProperty('d');
    expect((await json(fetch(`${small.issuer}/notifications/jwks`))).keys[0].kid).not.toBe(keys[0].kid);
  });

  it('drops a waiting message once its subscriber may no longer read the resource', async () => {
    const folder = newFolder(mira);
    await write(mira, `${folder}diary`);
    await setReaders(mira, folder, omar);
    const hook = await receiver((_request, count) =>
      count > 1 ? 200 : setReaders(mira, `${folder}diary`).then(() => 500),
    );
    await succeeded(subscribe(omar, hook.url, { type: ['ResourceUpdated', 'ResourceCreated'], storage: folder }));
    await write(mira, `${folder}diary`);
    await hook.first(1);
    await write(mira, `${folder}menu`);
    expect(summary(await hook.messages(2))).toEqual([
      `ResourceUpdated ${folder}diary`,
      `ResourceCreated ${folder}menu`,
    ]);
  });

  it('tells the other party of requests, denials, grants, revocations and expiry', async () => {
    const type = [
      'AccessRequestPending',
      'AccessRequestDenied',
      'AccessGrantIssued',
      'AccessGrantRevoked',
      'AccessGrantExpired',
    ];
    const [toOwner, toRequester, toThird] = [await receiver(), await receiver(), await receiver()];
    for (const [user, { url }] of [
      [mira, toOwner],
      [omar, toRequester],
      [chief, toThird],
    ])
      await succeeded(subscribe(user, url, { type }));
    const { credential } = grantTerms(omar.webId, mira.pod);
    const { providedConsent } = credential.credentialSubject;
    const issue = (user, credentialSubject, rest = {}) =>
      json(user.fetch(`${server.url}/issue`, jsonPost({ credential: { ...credential, credentialSubject, ...rest } })));

    await issue(mira, { providedConsent: { ...providedConsent, hasStatus: 'ConsentStatusDenied' } });
    await toRequester.first(1);
    const grant = await issueGrant(mira, omar, mira.pod);
    await revokeGrant(mira, grant);
    await toRequester.first(3);
    const expired = await issue(
      mira,
      { providedConsent: { ...providedConsent, isProvidedToController: chief.webId } },
      { expirationDate: new Date(Date.now() + 500) },
    );
    const hasConsent = {
      mode: ['Read'],
      hasStatus: 'ConsentStatusRequested',
      forPersonalData: [mira.pod],
      isConsentForDataSubject: mira.webId,
    };
    const request = await issue(omar, { hasConsent });

    expect(await toOwner.messages(1)).toMatchObject([
      { type: type[0], resource: request.id, controller: omar.webId, audience: mira.webId },
    ]);
    const messages = await toRequester.messages(5);
    expect(messages[0]).toMatchObject({ type: 'AccessRequestDenied', controller: mira.webId, audience: omar.webId });
    const expiry = [`AccessGrantIssued ${expired.id}`, `AccessGrantExpired ${expired.id}`];
    expect(summary(messages.slice(1))).toEqual([
      `AccessGrantIssued ${grant.id}`,
      `AccessGrantRevoked ${grant.id}`,
      ...expiry,
    ]);
    expect(summary(await toThird.messages(2))).toEqual(expiry);
  });

  it('lists the latest failures of a system subscription, and replays them with the same ids', async () => {
    let status = 500;
    const hook = await receiver(() => status);
    const terms = { type: ['ResourceCreated'] };
    expect((await subscribe(mira, hook.url, terms, 'system/subscriptions')).status).toBe(403);
    const { id, deliveryFailures } = await json(subscribe(chief, hook.url, terms, 'system/subscriptions'));
    for (const user of [small, mira, omar, mira]) await write(user, `${newFolder(user)}note`);
    const [, , second, , third] = await hook.messages(6);
    await eventually(async () =>
      expect((await json(chief.fetch(deliveryFailures))).items).toEqual(
        [third, second].map((request) => ({
          id: request.id,
          date: expect.any(String),
          request,
          response: '500 Internal Server Error',
        })),
      ),
    );

    status = 200;
    const task = await chief.fetch(`${deliveryFailures}/reprocess`, jsonPost({ action: 'retry' }));
    expect([task.status, await task.json()]).toMatchObject([
      201,
      { agent: chief.webId, action: 'retry', subscription: id },
    ]);
    await eventually(async () =>
      expect(await json(chief.fetch(task.headers.get('location')))).toMatchObject({ status: 'Done' }),
    );
    expect(hook.all.slice(6).map(({ message }) => message)).toEqual([second, third]);
    expect(await json(chief.fetch(deliveryFailures))).toEqual({ items: [] });
    expect((await server.admin('DELETE', `/notifications/system/subscriptions/${id}`)).status).toBe(204);
  });

  it('pages, limits and deletes subscriptions, and shows them to nobody else', async () => {
    const { url } = await receiver();
    const answers = await Promise.all([1, 2, 3, 4].map(() => subscribe(small, url, { type: ['AccessGrantIssued'] })));
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 201, 201, 429]);
    const first = await small.fetch(`${small.issuer}/notifications/subscriptions?pageSize=2`);
    const second = await small.fetch(/<(.+)>; rel="next"/.exec(first.headers.get('link'))[1]);
    const items = [...(await first.json()).items, ...(await second.json()).items];
    expect([new Set(items.map(({ id }) => id)).size, second.headers.get('link')]).toEqual([
      3,
      expect.stringMatching(/^<[^,]+"prev"$/),
    ]);
    expect(Date.parse(items[0].expiration) - Date.now()).toBeGreaterThan(80_000_000);
    expect((await small.fetch(`${small.issuer}/notifications/subscriptions?pageSize=101`)).status).toBe(400);

    const own = (await subscribe(mira, url, { type: ['AccessGrantIssued'] })).headers.get('location');
    const statuses = [];
    for (const [user, target, method] of [
      [anonymous, own, 'GET'],
      [omar, own, 'DELETE'],
      [omar, `${own}/delivery-failures`, 'GET'],
      [chief, own.replace('/subscriptions', '/system/subscriptions'), 'GET'],
      [anonymous, own.replace('/subscriptions', '/channels'), 'DELETE'],
      [mira, own, 'DELETE'],
      [mira, own, 'GET'],
    ]) {
      statuses.push((await user.fetch(target, { method })).status);
    }
    expect(statuses).toEqual([401, 403, 403, 403, 404, 204, 403]);
  });

  it.each([
    [{ type: [] }, 'type'],
    [{ type: ['ResourceRead'] }, 'type.0'],
    [{ type: ['ResourceCreated'] }, 'storage'],
    [{ purpose: 'a'.repeat(1025) }, 'purpose'],
    [{ dataMinimization: { retentionPeriod: '30 days' } }, 'dataMinimization.retentionPeriod'],
    [{ dispatch: { type: 'webhook', uri: 'nowhere' } }, 'dispatch.uri'],
  ])('names the field that is wrong, case %#', async (terms, field) => {
    const response = await subscribe(mira, running[0].url, { type: ['AccessGrantIssued'], ...terms });
    expect([response.status, await response.json()]).toMatchObject([400, { violations: [{ field, in: 'body' }] }]);
  });

  it('needs Read on the storage', async () => {
    expect((await subscribe(omar, running[0].url, { type: ['ResourceCreated'], storage: mira.pod })).status).toBe(403);
  });
});
