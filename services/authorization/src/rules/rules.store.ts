import { Injectable } from '@nestjs/common';
import { batched, Database } from '@podstead/database';
import type { TenantId } from '@podstead/identifiers';
import { sql, type Kysely, type RawBuilder } from 'kysely';
import type { RulesRow, RulesTables } from '../schema/tables.js';

type Executor = Kysely<RulesTables>;

export interface RulesKey {
  readonly tenant: TenantId;
  readonly resourceId: string;
}

interface Lookup {
  readonly tenant: TenantId;
  readonly ids: readonly string[];
}

const isAmong = (keys: readonly RulesKey[]): RawBuilder<boolean> => sql`(tenant, resource_id) in (
  select * from unnest(${keys.map((key) => key.tenant)}::text[], ${keys.map((key) => key.resourceId)}::text[]))`;

@Injectable()
export class RulesStore {
  /** For each id, the hash of its rules if it has any. It runs for every request to a pod. */
  readonly hashes: (lookup: Lookup) => Promise<(string | undefined)[]>;

  constructor(private readonly database: Database<RulesTables>) {
    // The subquery keeps this one index probe for each id, whatever the planner believes about the table's size.
    const select = database.prepare<{ hashes: (string | null)[] }>(`
      select json_agg((select hash from rules where tenant = wanted.tenant and resource_id = wanted.id) order by place) as hashes
      from unnest($1::text[], $2::text[]) with ordinality as wanted (tenant, id, place)`);
    this.hashes = batched(async (lookups: Lookup[]) => {
      const places = new Map<string, number>();
      const tenants: string[] = [];
      const wanted: string[] = [];
      const placeOf = (tenant: TenantId, id: string): number => {
        const key = `${tenant} ${id}`;
        let place = places.get(key);
        if (place === undefined) {
          places.set(key, (place = wanted.length));
          tenants.push(tenant);
          wanted.push(id);
        }
        return place;
      };
      const placesByLookup = lookups.map(({ tenant, ids }) => ids.map((id) => placeOf(tenant, id)));
      const [row] = await select([tenants, wanted]);
      return placesByLookup.map((each) => each.map((place) => row?.hashes[place] ?? undefined));
    });
  }

  documents({ tenant, ids }: Lookup): Promise<RulesRow[]> {
    return this.database
      .selectFrom('rules')
      .selectAll()
      .where('tenant', '=', tenant)
      .where('resource_id', '=', sql<string>`any(${ids})`)
      .execute();
  }

  /** False if the resource has rules already. */
  async insert(executor: Executor, row: RulesRow): Promise<boolean> {
    const query = executor.insertInto('rules').values(row);
    const result = await query.onConflict((conflict) => conflict.doNothing()).executeTakeFirst();
    return result.numInsertedOrUpdatedRows === 1n;
  }

  async putAll(rows: readonly RulesRow[]): Promise<void> {
    if (rows.length === 0) return;
    await this.database
      .insertInto('rules')
      .values(rows)
      .onConflict((conflict) =>
        conflict.columns(['tenant', 'resource_id']).doUpdateSet((row) => ({
          hash: row.ref('excluded.hash'),
          turtle: row.ref('excluded.turtle'),
          modified_at: row.ref('excluded.modified_at'),
        })),
      )
      .execute();
  }

  /** False unless the stored rules have the hash `replaces`. */
  async replace(executor: Executor, { tenant, resource_id, ...row }: RulesRow, replaces: string): Promise<boolean> {
    const result = await executor
      .updateTable('rules')
      .set(row)
      .where((where) => where.and({ tenant, resource_id, hash: replaces }))
      .executeTakeFirst();
    return result.numUpdatedRows === 1n;
  }

  /** False unless the stored rules have that hash. */
  async remove(executor: Executor, { tenant, resourceId }: RulesKey, hash: string): Promise<boolean> {
    const result = await executor
      .deleteFrom('rules')
      .where((where) => where.and({ tenant, resource_id: resourceId, hash }))
      .executeTakeFirst();
    return result.numDeletedRows === 1n;
  }

  async forget(keys: readonly RulesKey[], executor: Executor = this.database): Promise<void> {
    await sql`delete from rules where ${isAmong(keys)}`.execute(executor);
  }

  /** Notes that their resources are gone. */
  async markEnded(keys: readonly RulesKey[]): Promise<void> {
    await sql`update rules set ended_at = now() where ended_at is null and ${isAmong(keys)}`.execute(this.database);
  }

  async forgetEnded(secondsAgo: number): Promise<void> {
    await sql`delete from rules where ended_at < now() - make_interval(secs => ${secondsAgo})`.execute(this.database);
  }

  /** Removes up to `limit` documents of a pod. */
  async removeOfPod(
    executor: Executor,
    { tenant, podId, limit }: { tenant: TenantId; podId: string; limit: number },
  ): Promise<{ removed: number; more: boolean }> {
    const rows = await executor
      .selectFrom('rules')
      .select('resource_id')
      .where((where) => where.and({ tenant, pod_id: podId }))
      .limit(limit + 1)
      .execute();
    const keys = rows.slice(0, limit).map((row) => ({ tenant, resourceId: row.resource_id }));
    await this.forget(keys, executor);
    return { removed: keys.length, more: rows.length > limit };
  }
}
