import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import type { Database } from '@podstead/database';
import { DeadLetters, EVENT_MIGRATIONS, Outbox } from '@podstead/events';
import { parseResourcePath, type WebId } from '@podstead/identifiers';
import { backgroundCaller, type Tenant } from '@podstead/service-contracts';
import { aTenant, openDatabase } from '@podstead/testing';
import { sql } from 'kysely';
import { randomBytes, randomUUID } from 'node:crypto';
import { PodWriter, rowsAround } from './commits/pod-writer.js';
import { clinicHas } from './content/blob-store.fixture.js';
import type { BlobStore } from './content/blob-store.js';
import { Contents } from './content/contents.js';
import { LooseBlobs } from './content/loose-blobs.js';
import { Erasure } from './erasure.js';
import { Pruning } from './history/pruning.js';
import type { Content } from './model/content.js';
import { PodStore } from './pods/pod.store.js';
import { MIGRATIONS } from './schema/migrations.js';
import type { Tables } from './schema/tables.js';

/** Content stays as long as it is used, and no longer. Commits, history and erasure all have a part in that. */
export function describeCollection(storeOf: () => BlobStore) {
  const exists = (blob: string | null) => clinicHas(storeOf(), blob);

  describe('collection', () => {
    const jobs = { every: () => ({ wake: () => undefined }), signal: new AbortController().signal } as never;
    let database: Database<Tables>;
    beforeAll(async () => void (database = await openDatabase([...EVENT_MIGRATIONS, ...MIGRATIONS])));
    afterAll(() => database.close());

    async function aPod(overrides: Record<string, string> = {}) {
      const tenant: Tenant = aTenant('clinic', { overrides });
      const pod = {
        id: randomUUID(),
        url: tenant.podUrl('a'),
        owner: `https://id.example/${randomUUID()}` as WebId,
        accessControl: 'acp' as const,
      };
      await database
        .insertInto('pods')
        .values({ tenant: tenant.id, name: pod.id, id: pod.id, owner: pod.owner, access_control: 'acp' })
        .execute();
      let days = 0;
      const clock = { now: () => new Date(Date.now() + days * 86_400_000) };
      const outbox = new Outbox({
        service: 'storage',
        database,
        now: clock.now,
        publish: async () => undefined,
        logger: console,
      } as never);
      const loose = new LooseBlobs(database, storeOf(), jobs);
      const contents = new Contents(storeOf(), loose);
      const writer = new PodWriter(database as Database, outbox, clock);
      const pruning = new Pruning(new PodStore(database), writer, clock, jobs, undefined as never);
      const actor = { caller: backgroundCaller(tenant) };

      const stage = (bytes: Buffer) => contents.stage(tenant.id, [bytes]);
      /** Without content, it deletes. */
      const commit = (name: string, content?: Content) => {
        const path = parseResourcePath(`/${name}`);
        return writer.transaction(tenant, pod, (transaction) =>
          transaction.edit(rowsAround(path), (draft) =>
            content
              ? void draft.save(actor, path, { document: { contentType: 'a/b', content } })
              : draft.remove(actor, path),
          ),
        );
      };
      return {
        async erase() {
          const [views, deadLetters] = [{ forget: async () => false }, new DeadLetters(database as Database)];
          const erasure = new Erasure(database, new PodStore(database), writer, loose, deadLetters, views as never);
          while (!(await erasure.erase(actor.caller, { webId: pod.owner, pods: [pod], batchSize: 2 })).done);
          const tables = ['resources', 'contents', 'versions'] as const;
          const left = tables.map((table) =>
            database.selectFrom(table).select('pod_id').where('pod_id', '=', pod.id).execute(),
          );
          return (await Promise.all(left)).flat();
        },
        stage,
        commit,
        async put(name: string, bytes: Buffer) {
          const content = await stage(bytes);
          await commit(name, content).finally(() => contents.release(tenant.id, content));
          return content.blob;
        },
        async wait(further: number) {
          days += further;
          await pruning.prune(tenant);
          await sql`update loose_blobs set due_at = due_at - ${further} * interval '1 day'`.execute(database);
          await loose.collect();
        },
        usage: () =>
          database
            .selectFrom('pods')
            .select(['used_bytes', 'history_bytes'])
            .where('id', '=', pod.id)
            .executeTakeFirst(),
      };
    }

    it('keeps one copy of equal content, for as long as any resource or version uses it', async () => {
      const [pod, bytes] = [await aPod(), randomBytes(100_000)];
      const [blob, copy] = [await pod.put('a', bytes), await pod.put('b', bytes)];
      await pod.commit('a');
      await pod.wait(31);
      expect([await exists(blob), await exists(copy)]).toEqual([true, false]);
      await pod.commit('b');
      await pod.wait(29);
      expect([await exists(blob), await pod.usage()]).toEqual([true, { used_bytes: 0, history_bytes: 100_000 }]);
      await pod.wait(2);
      expect([await exists(blob), await pod.usage()]).toEqual([false, { used_bytes: 0, history_bytes: 0 }]);
    });

    it('spares an upload that is under way, and clears one that was never committed', async () => {
      const pod = await aPod();
      const [slow, dead] = [await pod.stage(randomBytes(100_000)), await pod.stage(randomBytes(100_000))];
      await pod.wait(0);
      await pod.commit('slow', slow);
      await pod.wait(2);
      expect([await exists(slow.blob), await exists(dead.blob)]).toEqual([true, false]);
      await expect(pod.commit('late', dead)).rejects.toMatchObject({ status: 408 });
      expect(await pod.usage()).toMatchObject({ used_bytes: 100_000 });
    });

    it('lets a restore take back content that has just been dropped', async () => {
      const pod = await aPod({ historyRetention: 'PT0S' });
      const content = await pod.stage(randomBytes(100_000));
      await pod.commit('a', content);
      await pod.commit('a');
      await pod.wait(0);
      await pod.commit('a', content);
      await pod.wait(2);
      expect(await exists(content.blob)).toBe(true);
    });

    it('leaves nothing of an erased pod, and all of its neighbour', async () => {
      const [pod, neighbour, bytes] = [await aPod(), await aPod(), randomBytes(100_000)];
      const blobs = [await neighbour.put('a', bytes), await pod.put('a', bytes)];
      for (const name of ['a', 'a', 'b/c']) blobs.push(await pod.put(name, randomBytes(100_000)));
      expect(await pod.erase()).toEqual([]);
      expect(await Promise.all(blobs.map(exists))).toEqual([true, false, false, false, false]);
      await expect(pod.put('late', Buffer.from('x'))).rejects.toMatchObject({ status: 410 });
    });

    it('drops the oldest versions once they outweigh the quota', async () => {
      const pod = await aPod({ podQuota: '250000' });
      const blobs = [];
      for (let version = 0; version < 5; version++) blobs.push(await pod.put('a', randomBytes(100_000)));
      await pod.wait(1);
      expect(await Promise.all(blobs.map(exists))).toEqual([false, false, true, true, true]);
      expect(await pod.usage()).toEqual({ used_bytes: 100_000, history_bytes: 200_000 });
    });
  });
}
