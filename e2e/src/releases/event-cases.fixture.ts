import { expect, it } from '@jest/globals';
import { eventually, jsonPost, succeeded } from '@podstead/testing';
import { createVerifier, httpbis } from 'http-message-signatures';
import { createPublicKey } from 'node:crypto';
import { openSocket } from '../notifications/notifications.fixture.js';
import { store } from '../wallet/wallet.fixture.js';
import { MAIN, OUTSIDE } from './installation.fixture.js';
import { json } from './story.fixture.js';

const PATIENCE_MS = 30_000;

export function eventCases(world) {
  const { subscriptions, unpublished } = world.story;
  const expectMessages = (webhook, messages) =>
    eventually(() => expect(world.installation.messagesTo(webhook)).toMatchObject(messages), PATIENCE_MS);

  it('publishes the events that waited in its outboxes, once', async () => {
    const { resource, grant } = unpublished;
    await expectMessages('news', [{ type: 'ResourceCreated', resource }]);
    await expectMessages('system', [{ type: 'AccessGrantRevoked', resource: grant }]);
    const count = async (filter) =>
      (await json(world.cast.mira.fetch(`${MAIN}/activity?${new URLSearchParams(filter)}`))).items.length;
    await eventually(async () => {
      expect(await count({ name: 'resource-created', resource })).toBe(1);
      expect(await count({ name: 'access-grant-created,access-grant-revoked', grant })).toBe(2);
    }, PATIENCE_MS);
  });

  it('delivers the message that was being retried, and on request the one that had failed', async () => {
    const { mira } = world.cast;
    await expectMessages('waiting', [{ resource: `${mira.pod}waiting/a.txt` }]);
    await expectMessages('failed', []);
    const url = new URL(`${subscriptions.failed.deliveryFailures}/reprocess`, MAIN);
    await succeeded(mira.fetch(url, jsonPost({ action: 'retry' })));
    await expectMessages('failed', [{ resource: `${mira.pod}failed/a.txt` }]);
  });

  it("tells an old webhook of a new change, signed with the release's key", async () => {
    const resource = await store(world.cast.mira, 'news/today.txt');
    await expectMessages('news', [{}, { resource, subscription: subscriptions.news.id, purpose: 'Back-up' }]);
    const { keys } = world.answers.keys.find(({ url }) => url === `${MAIN}/notifications/jwks`).answer.json;
    const keyLookup = async ({ keyid, alg }) => {
      const key = createPublicKey({ key: keys.find(({ kid }) => kid === keyid), format: 'jwk' });
      return { verify: createVerifier(key, alg) };
    };
    const request = world.installation.received.findLast(({ url }) => url === `${OUTSIDE}/news`);
    expect(await httpbis.verifyMessage({ keyLookup }, request)).toBe(true);
  });

  it('keeps its Solid channels open', async () => {
    const { host, pathname, search } = new URL(subscriptions.socketChannel.receiveFrom);
    const url = `ws://127.0.0.1:${world.installation.port}${pathname}${search}`;
    const listener = await openSocket(url, [], { headers: { 'x-forwarded-host': host } });
    try {
      const update = { type: 'Update', object: await store(world.cast.omar, 'diary.txt', 'fourth') };
      expect(await listener.first(1)).toMatchObject([update]);
      await expectMessages('channel', [update]);
    } finally {
      listener.socket.terminate();
    }
  });
}
