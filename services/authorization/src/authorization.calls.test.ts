import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import type { Database } from '@podstead/database';
import { DeadLetters, EVENT_MIGRATIONS, Outbox, type AnyEvent, type EventHandler } from '@podstead/events';
import { Problem } from '@podstead/problems';
import { backgroundCaller, type AccessControlKind, type Caller, type Target } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { aTenant, openDatabase } from '@podstead/testing';
import { randomUUID } from 'node:crypto';
import { AuthorizationCalls } from './authorization.calls.js';
import { Decisions } from './decisions/decisions.js';
import { GroupLoader } from './decisions/group-loader.js';
import { RulesDocuments } from './editing/rules-documents.js';
import { RulesRemoval } from './removal/rules-removal.js';
import { CompiledRules } from './rules/compiled-rules.js';
import { RulesVetting } from './rules/rules-vetting.js';
import { RulesStore } from './rules/rules.store.js';
import { MIGRATIONS } from './schema/migrations.js';
import { ResourceSharing } from './sharing/resource-sharing.js';
import { RulesTransfer } from './transfer/rules-transfer.js';
import { UmaKeys } from './uma/uma-keys.js';

const clinic = aTenant('clinic');
const webId = (name: string) => `https://id.example/${name}` as never;
const as = (name: string, tenant = clinic): Caller => ({
  ...backgroundCaller(tenant),
  agent: { webId: webId(name), issuer: 'x' },
});
const olga = as('olga');
const away = () => Promise.reject(new Problem('unavailable', 'Away.'));

let database: Database<never>;
let outbox: Outbox;
let handleEvents: EventHandler;
let sweep: () => Promise<void>;
let one: AuthorizationCalls;
let other: AuthorizationCalls;

/** With caches of its own. Storage and the grant service are away. */
function newReplica(): AuthorizationCalls {
  const store = new RulesStore(database);
  const compiled = new CompiledRules(store);
  const groups = new GroupLoader({ readUnchecked: away } as never, {} as never, compiled, {} as never);
  const decisions = new Decisions(compiled, groups, { activeGrants: away } as never);
  const vetting = new RulesVetting(compiled, new Clock());
  const documents = new RulesDocuments(database, store, compiled, decisions, outbox, vetting);
  const feed = { follow: (_topic: string, handle: EventHandler) => (handleEvents = handle) };
  const jobs = { every: (_name: string, _interval: number, work: typeof sweep) => (sweep = work) };
  const removal = new RulesRemoval(database, store, outbox, feed as never, new DeadLetters(database), jobs as never);
  removal.onModuleInit();
  const sharing = new ResourceSharing(compiled, decisions, documents);
  return new AuthorizationCalls(
    decisions,
    documents,
    removal,
    sharing,
    new RulesTransfer(store, vetting),
    new UmaKeys(database),
  );
}

async function newPod(accessControl: AccessControlKind) {
  const pod = { id: randomUUID(), url: clinic.podUrl(randomUUID()), owner: webId('olga'), accessControl };
  const root = { pod, path: '/', lineage: [{ path: '/', id: randomUUID() }] } as unknown as Target;
  await Promise.all([one.provisionPod(olga, root), other.provisionPod(olga, root)]);
  const member = (path: string) => ({ pod, path, lineage: [...root.lineage, { path, id: randomUUID() }] }) as Target;
  return { pod, root, member };
}

const modes = async (caller: Caller, target: Target) => (await other.decide(caller, target))[0]!.modes;
const idsOf = (...targets: Target[]) => targets.map(({ lineage }) => lineage.at(-1)!.id);

async function eventNames(pod: { url: string }): Promise<string[]> {
  const events: AnyEvent[] = [];
  while (await outbox.drain(async (batch) => void events.push(...batch)));
  return events.filter((event) => event.pod === pod.url).map(({ name }) => name);
}

beforeAll(async () => {
  database = await openDatabase([...EVENT_MIGRATIONS, ...MIGRATIONS]);
  outbox = new Outbox({
    service: 'authorization',
    database,
    publish: away,
    now: () => new Date(),
    logger: {} as never,
  });
  [one, other] = [newReplica(), newReplica()];
});
afterAll(() => database.close());

describe.each(['wac', 'acp'] as const)('the rules of a %s pod', (kind) => {
  it('change on every replica at once, and in no other tenant', async () => {
    const doc = (await newPod(kind)).member('/doc');
    for (const wanted of [['read'], [], ['read'], ['append']] as const) {
      await one.share(olga, { ...doc, with: webId('ravi'), modes: wanted });
      expect(await Promise.all([modes(as('ravi'), doc), modes(as('ravi', aTenant('library')), doc)])).toEqual([
        wanted,
        [],
      ]);
    }
  });

  it('take exactly one of two writes that replace the same version, with its event', async () => {
    const { pod, member } = await newPod(kind);
    const doc = member('/doc');
    for (const round of ['first', 'second']) {
      const replaces = (await one.readRules(olga, doc))?.version;
      const writes = [one, other].map((replica, index) =>
        replica.writeRules(olga, { ...doc, turtle: `# ${round} ${index}`, replaces }),
      );
      const outcomes = await Promise.all(
        writes.map((write) =>
          write.then(
            () => 200,
            ({ status }) => status,
          ),
        ),
      );
      expect(outcomes.sort()).toEqual([200, 412]);
    }
    await expect(one.deleteRules(olga, { ...doc, replaces: 'earlier' })).rejects.toMatchObject({ status: 412 });
    const first = kind === 'wac' ? 'acr-created' : 'acr-updated';
    expect(await eventNames(pod)).toEqual(['provisioned-pod-access-control', first, 'acr-updated']);
  });

  it('lose no sharing that happens at the same time', async () => {
    const doc = (await newPod(kind)).member('/doc');
    const names = ['a', 'b', 'c', 'd', 'e', 'f'];
    await Promise.all(
      names.map((name, index) => [one, other][index % 2]!.share(olga, { ...doc, with: webId(name), modes: ['read'] })),
    );
    expect(await Promise.all(names.map((name) => modes(as(name), doc)))).toEqual(names.map(() => ['read']));
  });

  it('are explained and shared only by those in control, and never by a grant', async () => {
    const doc = (await newPod(kind)).member('/doc');
    const sharing = { ...doc, with: webId('ravi'), modes: ['read', 'write'] } as const;
    await one.share(olga, sharing);
    for (const caller of [as('ravi'), backgroundCaller(clinic), { ...olga, grantsOnly: true }]) {
      await expect(one.explain(caller, doc)).rejects.toMatchObject({ status: 403 });
      await expect(one.share(caller, sharing)).rejects.toMatchObject({ status: 403 });
    }
    for (const change of [
      { with: webId('olga') },
      { with: 'public', modes: ['control'] },
      { with: webId('a> <b') },
    ] as const) {
      await expect(one.share(olga, { ...sharing, ...change })).rejects.toMatchObject({ status: 400 });
    }
  });

  it('outlast a deleted resource by some minutes, and are erased in batches', async () => {
    const [{ pod, root, member }, neighbour] = await Promise.all([newPod(kind), newPod(kind)]);
    const docs = ['/a', '/b', '/c', '/d'].map(member);
    for (const doc of docs) await one.share(olga, { ...doc, with: 'public', modes: ['read'] });
    const stored = async () => (await one.exportRules(olga, { pod, ids: idsOf(root, ...docs) })).length;
    const [first, second] = idsOf(...docs);
    await handleEvents([
      { name: 'resource-deleted', tenant: 'clinic', detail: { resourceId: first } },
      { name: 'resource-updated', tenant: 'clinic', detail: { resourceId: second } },
      { name: 'resource-deleted', tenant: 'library', detail: { resourceId: second } },
    ] as never);
    await sweep();
    // For a request that found the resource just before.
    expect(await modes(as('sam'), docs[0]!)).toEqual(['read']);
    await database.pool.query(`update rules set ended_at = ended_at - interval '11 minutes'`);
    await sweep();
    expect(await stored()).toBe(4);

    const erase = async () => [
      (await one.erase(olga, { webId: webId('olga'), pods: [pod], batchSize: 2 })).done,
      await stored(),
    ];
    expect([await erase(), await erase(), await erase()]).toEqual([
      [false, 2],
      [true, 0],
      [true, 0],
    ]);
    expect((await eventNames(pod)).filter((name) => name.startsWith('deprovisioned'))).toHaveLength(1);
    expect(await modes(olga, neighbour.root)).toContain('read');
  });

  it('are imported where they are acceptable, unless it is a dry run', async () => {
    const { pod, member } = await newPod(kind);
    const ids = idsOf(member('/good'), member('/bad'));
    const rules = ['# good', '<open'].map((turtle, index) => ({
      incarnation: { id: ids[index]!, path: '/doc' as never },
      turtle,
    }));
    for (const dryRun of [true, false]) {
      expect(await one.importRules(olga, { pod, rules, dryRun })).toEqual([
        { id: ids[1], reason: expect.stringContaining('line 1') },
      ]);
      expect(await one.exportRules(olga, { pod, ids })).toEqual(dryRun ? [] : [{ id: ids[0], turtle: '# good' }]);
    }
  });
});

describe('a decision', () => {
  it('is not made when a grant or a local group cannot be checked', async () => {
    const { pod, member } = await newPod('wac');
    const doc = member('/doc');
    await expect(modes({ ...as('ravi'), grants: ['grant'] }, doc)).rejects.toMatchObject({ status: 503 });
    const turtle = `@prefix : <http://www.w3.org/ns/auth/acl#> .
      [] a :Authorization; :accessTo <doc>; :mode :Read; :agentGroup <${pod.url}groups#all> .`;
    await one.writeRules(olga, { ...doc, turtle, replaces: undefined });
    await expect(modes(as('ravi'), doc)).rejects.toMatchObject({ status: 503 });
  });
});

describe("a tenant's UMA key", () => {
  it('is the same on replicas that start together, and is published without its private part', async () => {
    const [first, second] = await Promise.all([one.umaKeys(olga), other.umaKeys(olga)]);
    expect(second).toEqual(first);
    expect(Object.keys(first.keys[0]!).sort()).toEqual(['alg', 'crv', 'kid', 'kty', 'use', 'x', 'y']);
  });
});
