import { beforeEach, describe, expect, it } from '@jest/globals';
import { parseDraft, STATUS_LIST_SIZE } from '@podstead/credentials';
import { Outbox, type EventSource } from '@podstead/events';
import { backgroundCaller, type CredentialDraft, type Tenant } from '@podstead/service-contracts';
import { aTenant } from '@podstead/testing';
import { randomUUID } from 'node:crypto';
import { changeFacts } from '../model/credential-events.js';
import type { CredentialRecord, StoredCredential } from '../model/credential-record.js';
import { mentionKey } from '../model/lookup-keys.js';
import { newRecord } from '../model/new-record.js';
import { callerOf, OLGA, RAVI } from '../model/people.fixture.js';
import { searchFor } from '../querying/search.js';
import { STATUS_BLOCK_SIZE, type CredentialStore } from '../store/credential-store.js';
import { listsContract } from './lists-contract.fixture.js';

export interface StoreUnderTest {
  store: CredentialStore;
  events: EventSource;
}

const NOW = Date.parse('2031-04-05T09:30:00Z');
const eventMaker = new Outbox({ service: 'access-grant', now: () => new Date(NOW) } as never);
let made = 0;

/** A grant from Olga to Ravi, or a request the other way. Each is a moment newer than the last. */
export function aCredential(tenant: Tenant, draft: Partial<CredentialDraft> = {}): StoredCredential {
  const [from, to] = draft.kind === 'request' ? [RAVI, OLGA] : [OLGA, RAVI];
  const terms = { kind: 'grant', modes: ['read'], resources: ['https://x.example/a'], recipients: [to], ...draft };
  const place = { uuid: draft.uuid ?? randomUUID(), now: NOW + ++made };
  const record = newRecord(callerOf(tenant, from), parseDraft(terms as CredentialDraft), place);
  return { ...record, statusList: 'list', statusIndex: made, document: `{"n":${made}}` };
}

export const changeOf = (tenant: Tenant, record: CredentialRecord, verb: 'created' | 'revoked' | 'expired') => ({
  record,
  event: eventMaker.event(backgroundCaller(tenant), changeFacts(tenant, record, verb)),
});

const times = <T>(count: number, action: (n: number) => T) =>
  Promise.all(Array.from({ length: count }, (_, n) => action(n)));

/** What every store promises. */
export function storeContract(subject: StoreUnderTest) {
  let tenant: Tenant, neighbour: Tenant, store: CredentialStore;
  beforeEach(async () => {
    [tenant, neighbour, store] = [aTenant(randomUUID()), aTenant(randomUUID()), subject.store];
    await store.addStatusList(tenant.id, 'list');
  });

  const tryAdd = (credential: StoredCredential, settles?: CredentialRecord) =>
    store.add({ credential, settles, event: changeOf(tenant, credential, 'created').event });
  async function add(draft?: Partial<CredentialDraft>, settles?: CredentialRecord) {
    const credential = aCredential(tenant, draft);
    expect(await tryAdd(credential, settles)).toBe(true);
    return credential;
  }
  const revoke = (...records: CredentialRecord[]) =>
    store.revoke(
      tenant.id,
      records.map((each) => changeOf(tenant, each, 'revoked')),
      NOW,
    );
  const expire = (record: CredentialRecord) => store.expire(tenant.id, [changeOf(tenant, record, 'expired')]);
  const stateOf = ({ uuid }: CredentialRecord) => store.stateOf(tenant.id, uuid);
  const searchOf = (filter = {}, at = tenant) => searchFor(callerOf(at, OLGA), filter, NOW);
  const uuidsOf = (records: readonly { uuid: string }[]) => records.map(({ uuid }) => uuid);
  const matching = async (filter = {}, at = tenant) =>
    uuidsOf(await store.search(searchOf(filter, at), { towards: 'older', limit: 100 }));

  async function published(meanwhile?: () => Promise<unknown>) {
    const names: string[] = [];
    const publish = async (events: readonly { tenant: string; name: string }[]) => {
      names.push(...events.filter((event) => event.tenant === tenant.id).map(({ name }) => name));
      await meanwhile?.();
    };
    while (await subject.events.drain(publish));
    return names;
  }

  it('gives back what was stored, to its tenant only', async () => {
    const grant = await add({ customFields: { 'https://x.example/$a.b': '\u0000\ud800' } });
    expect(await store.find(tenant.id, [grant.uuid, randomUUID()])).toEqual([grant]);
    expect(await store.find(neighbour.id, [grant.uuid])).toEqual([]);
    expect(await Promise.all([stateOf(grant), store.stateOf(neighbour.id, grant.uuid)])).toEqual(['Active', undefined]);
    expect(await matching({}, neighbour)).toEqual([]);
    expect(await store.revokedIndexes(neighbour.id, 'list')).toBeUndefined();
  });

  it('scans in both directions from a position, and counts up to a limit', async () => {
    const [a, b, c, d] = [await add(), await add({ kind: 'denial' }), await add(), await add()];
    const grants = searchOf({ kind: 'grant' });
    expect(await matching()).toEqual(uuidsOf([d, c, b, a]));
    expect(uuidsOf(await store.search(grants, { towards: 'older', from: c.position, limit: 5 }))).toEqual([a.uuid]);
    expect(uuidsOf(await store.searchOutlines(grants, { towards: 'newer', from: a.position, limit: 1 }))).toEqual([
      c.uuid,
    ]);
    expect([await store.count(grants, 10), await store.count(grants, 2)]).toEqual([3, 2]);
  });

  it('keeps nothing personal of a removed credential, yet keeps it revoked and its UUID taken', async () => {
    const [gone, live] = [await add(), await add()];
    await revoke(gone);
    await store.remove(tenant.id, [gone, live]);
    await revoke(gone);
    expect(await store.find(tenant.id, [gone.uuid, live.uuid])).toEqual([live]);
    expect(
      uuidsOf(await store.search({ tenant: tenant.id, key: mentionKey(RAVI) }, { towards: 'older', limit: 5 })),
    ).toEqual([live.uuid]);
    expect(await store.revokedIndexes(tenant.id, 'list')).toEqual([gone.statusIndex]);
    expect(await tryAdd(aCredential(tenant, { uuid: gone.uuid }))).toBe(false);
    expect((await published()).filter((name) => name.endsWith('revoked'))).toHaveLength(1);
  });

  it('offers only open credentials for expiry', async () => {
    const expiresAt = '2001-01-01T00:00:00Z';
    const [due, revoked] = [await add({ expiresAt }), await add({ expiresAt }), await add()];
    const offered = async () =>
      uuidsOf((await store.dueToExpire(NOW, 100)).filter((each) => each.tenant === tenant.id));
    await revoke(revoked);
    expect(await offered()).toEqual([due.uuid]);
    await Promise.all([expire(due), expire(revoked)]);
    expect([await offered(), await stateOf(revoked), await matching({ status: 'Expired' })]).toEqual([
      [],
      'Revoked',
      [due.uuid],
    ]);
  });

  describe('lists', () =>
    listsContract(() => ({ store, olga: callerOf(tenant, OLGA), now: NOW, add, revoke, expire })));

  describe('events', () => {
    it('wait, in order, until they have been published', async () => {
      await revoke(await add());
      await expect(subject.events.drain(() => Promise.reject(new Error('The bus is away.')))).rejects.toThrow('away');
      expect(await published()).toEqual(['access-grant-created', 'access-grant-revoked']);
      expect(await published()).toEqual([]);
    });

    it('are not lost to a publication that is under way', async () => {
      const grant = await add();
      expect(await published(() => revoke(grant))).toContain('access-grant-created');
      expect((await published()).at(-1)).toBe('access-grant-revoked');
    });
  });

  describe('races', () => {
    it('let one of several additions with the same UUID win', async () => {
      const uuid = randomUUID();
      const rivals = await times(8, () => aCredential(tenant, { uuid }));
      const outcomes = await Promise.all(rivals.map((each) => tryAdd(each)));
      expect(await store.find(tenant.id, [uuid])).toEqual(rivals.filter((_, n) => outcomes[n]));
      expect(await published()).toEqual(['access-grant-created']);
    });

    it('revoke each credential once, whatever the overlap and the order', async () => {
      const grants = await times(10, () => add());
      await times(8, (n) => (n < 6 ? revoke(...(n % 2 ? grants : grants.toReversed())) : expire(grants[n]!)));
      expect(await store.revokedIndexes(tenant.id, 'list')).toHaveLength(10);
      expect(await matching({ status: 'Revoked' })).toHaveLength(10);
      expect((await published()).filter((name) => name.endsWith('revoked'))).toHaveLength(10);
    });

    it('announce an expiry once', async () => {
      const grant = await add();
      await times(6, () => expire(grant));
      expect(await published()).toEqual(['access-grant-created', 'access-grant-expired']);
    });

    it('leave a request as its latest answer has it, whichever is stored first', async () => {
      const request = await add({ kind: 'request' });
      const [earlier, later] = [aCredential(tenant), aCredential(tenant, { kind: 'denial' })];
      await tryAdd(later, request);
      await tryAdd(earlier, request);
      await published();
      expect([await matching({ status: 'Denied' }), await matching({ status: 'Pending' })]).toEqual([
        [request.uuid],
        [],
      ]);
    });

    it('never let an answer undo a cancellation', async () => {
      const requests = await times(10, () => add({ kind: 'request' }));
      await Promise.all(requests.flatMap((request) => [add({}, request), revoke(request), add({}, request)]));
      expect(new Set(await Promise.all(requests.map(stateOf)))).toEqual(new Set(['Canceled']));
    });

    it('hand out each block of a status list once, and none beyond its end', async () => {
      const blocks = STATUS_LIST_SIZE / STATUS_BLOCK_SIZE;
      await times(4, () => store.addStatusList(tenant.id, 'list'));
      const reserved = await times(8, async () => {
        const starts: number[] = [];
        for (let block; (block = await store.reserveStatusBlock(tenant.id, 4));) starts.push(block.start);
        return starts;
      });
      expect(reserved.flat().sort((a, b) => a - b)).toEqual(await times(blocks, (n) => n * STATUS_BLOCK_SIZE));
      await store.addStatusList(tenant.id, 'longer');
      expect(await store.reserveStatusBlock(tenant.id, 4)).toBeUndefined();
      expect(await store.reserveStatusBlock(tenant.id, 6)).toEqual({ list: 'longer', start: 0 });
    });
  });
}
