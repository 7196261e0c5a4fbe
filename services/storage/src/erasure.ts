import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import { DeadLetters } from '@podstead/events';
import type { WebId } from '@podstead/identifiers';
import type { Caller, ErasureStep, Tenant } from '@podstead/service-contracts';
import { sql } from 'kysely';
import { PodWriter } from './commits/pod-writer.js';
import { LooseBlobs } from './content/loose-blobs.js';
import { PodStore, tombstoneOf } from './pods/pod.store.js';
import type { Tables } from './schema/tables.js';
import { ViewUpkeep } from './views/view-upkeep.js';

@Injectable()
export class Erasure {
  constructor(
    private readonly database: Database<Tables>,
    private readonly pods: PodStore,
    private readonly writer: PodWriter,
    private readonly loose: LooseBlobs,
    private readonly deadLetters: DeadLetters,
    private readonly views: ViewUpkeep,
  ) {}

  async erase({ tenant }: Caller, { webId, batchSize }: ErasureStep): Promise<{ done: boolean }> {
    if (await this.views.forget(tenant, webId)) return { done: false };
    // From here on the pods answer 410, and no write to them can commit.
    for (const { id, name } of await this.pods.ownedBy(tenant, webId)) {
      await this.database
        .updateTable('pods')
        .set({ name: tombstoneOf(name), erased_at: sql`now()`, history_since: null })
        .where((pod) => pod.and({ tenant: tenant.id, id }))
        .execute();
    }
    const owned = this.database
      .selectFrom('pods')
      .select('id')
      .where('tenant', '=', tenant.id)
      .where('owner', '=', webId);
    for (const { id } of await owned.execute()) {
      if (!(await this.empty(tenant, id, batchSize))) return { done: false };
    }
    if (await this.forgetAsCreator(tenant, webId, batchSize)) return { done: false };
    await this.deadLetters.forget(tenant.id, webId);
    return { done: true };
  }

  /** Tells whether nothing is left. */
  private async empty(tenant: Tenant, podId: string, batchSize: number): Promise<boolean> {
    for (const name of ['resources', 'versions', 'json_ld_contexts', 'import_entries', 'contents']) {
      const table = sql.table(name);
      const { rows } = await sql<{ count: number }>`
        with removed as (
          delete from ${table} where ctid = any(array(
            select ctid from ${table} where tenant = ${tenant.id} and pod_id = ${podId} limit ${batchSize}))
          returning ${name === 'contents' ? sql`blob` : sql`null::uuid as blob`}
        ), freed as (
          insert into loose_blobs select ${tenant.id}, blob, '-infinity' from removed where blob is not null
        )
        select count(*) from removed
      `.execute(this.database);
      if (rows[0]?.count === batchSize) return false;
    }
    await this.loose.collect();
    await this.database
      .updateTable('pods')
      .set({ owner: null, used_bytes: 0, history_bytes: 0, resource_count: 0 })
      .where((pod) => pod.and({ tenant: tenant.id, id: podId }))
      .execute();
    return true;
  }

  /** What they wrote into other people's pods stays, without their name. Tells whether there was any. */
  private async forgetAsCreator(tenant: Tenant, webId: WebId, batchSize: number): Promise<boolean> {
    const pods = await this.pods.withResourcesBy(tenant, webId);
    for (const pod of pods) {
      await this.writer.transaction(tenant, pod, (transaction) =>
        transaction.query(
          `update resources set creator = null where ctid = any(array(
             select ctid from resources where tenant = $1 and creator = $2 and pod_id = $3 limit $4))`,
          [tenant.id, webId, pod.id, batchSize],
        ),
      );
    }
    return pods.length > 0;
  }
}
