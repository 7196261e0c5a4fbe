import { STATUS_LIST_SIZE } from '@podstead/credentials';
import { batched, type Database } from '@podstead/database';
import type { Outbox } from '@podstead/events';
import type { TenantId } from '@podstead/identifiers';
import type { CredentialStatus } from '@podstead/service-contracts';
import { sql } from 'kysely';
import {
  OPEN_STATES,
  REVOKED_STATES,
  revokedStateOf,
  type CredentialOutline,
  type CredentialRecord,
  type StoredCredential,
} from '../model/credential-record.js';
import { keysOf } from '../model/lookup-keys.js';
import {
  STATUS_BLOCK_SIZE,
  type Addition,
  type Change,
  type CredentialStore,
  type KeyCount,
  type KeyRange,
  type Search,
  type Window,
} from './credential-store.js';
import { addKeys, lock, removeKeys, replace, settle, type Executor, type LockedRecord } from './postgres-rows.js';
import { keyCountQuery, OUTLINE_COLUMNS, RECORD_COLUMNS, searchQuery, STORED_COLUMNS } from './postgres-search.js';

export class PostgresCredentialStore implements CredentialStore {
  /** Credentials that are ready at the same moment share a commit. */
  readonly add = batched((additions: Addition[]) => this.addAll(additions), { concurrency: 1, maxSize: 64 });
  private readonly stateLookup: (id: { tenant: TenantId; uuid: string }) => Promise<CredentialStatus | undefined>;

  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
  ) {
    const states = database.prepare<{ state: CredentialStatus | null }>(`
      select (select state from credentials c where c.tenant = asked.tenant and c.uuid = asked.uuid)
      from unnest($1::text[], $2::uuid[]) with ordinality as asked (tenant, uuid, place) order by place`);
    this.stateLookup = batched(async (ids) => {
      const rows = await states([ids.map(({ tenant }) => tenant), ids.map(({ uuid }) => uuid)]);
      return rows.map(({ state }) => state ?? undefined);
    });
  }

  async find(tenant: TenantId, uuids: readonly string[]): Promise<StoredCredential[]> {
    const { rows } = await sql<StoredCredential>`
      select ${sql.raw(STORED_COLUMNS)} from credentials where tenant = ${tenant} and uuid = any(${uuids})
    `.execute(this.database);
    return rows;
  }

  stateOf(tenant: TenantId, uuid: string): Promise<CredentialStatus | undefined> {
    return this.stateLookup({ tenant, uuid });
  }

  async search(search: Search, window: Window): Promise<StoredCredential[]> {
    return (await searchQuery<StoredCredential>(STORED_COLUMNS, search, window).execute(this.database)).rows;
  }

  async searchOutlines(search: Search, window: Window): Promise<CredentialOutline[]> {
    return (await searchQuery<CredentialOutline>(OUTLINE_COLUMNS, search, window).execute(this.database)).rows;
  }

  async count(search: Search, max: number): Promise<number> {
    const matches = searchQuery('', search, { towards: 'older', limit: max });
    const { rows } = await sql<{ count: number }>`select count(*) from (${matches}) matches`.execute(this.database);
    return rows[0]?.count ?? 0;
  }

  async countByKey(range: KeyRange): Promise<KeyCount[]> {
    return (await keyCountQuery(range).execute(this.database)).rows;
  }

  revoke(tenant: TenantId, changes: readonly Change[], at: number): Promise<void> {
    return this.outbox.transaction(this.database, async (transaction) => {
      const revoked = await this.change(transaction, tenant, changes, (record) =>
        REVOKED_STATES.includes(record.state) ? undefined : { state: revokedStateOf(record), revokedAt: at },
      );
      await sql`
        insert into revocations select tenant, uuid, status_list, status_index from credentials
        where tenant = ${tenant} and uuid = any(${revoked})
      `.execute(transaction);
    });
  }

  async dueToExpire(now: number, limit: number): Promise<CredentialRecord[]> {
    const { rows } = await sql<CredentialRecord>`
      select ${sql.raw(RECORD_COLUMNS)} from credentials
      where state in ('Pending', 'Active') and expires_at <= ${now} order by expires_at limit ${limit}
    `.execute(this.database);
    return rows;
  }

  async expire(tenant: TenantId, changes: readonly Change[]): Promise<void> {
    await this.outbox.transaction(this.database, (transaction) =>
      this.change(transaction, tenant, changes, ({ state }) =>
        OPEN_STATES.includes(state) ? { state: 'Expired' } : undefined,
      ),
    );
  }

  remove(tenant: TenantId, records: readonly CredentialRecord[]): Promise<void> {
    return this.database.transaction().execute(async (transaction) => {
      const locked = await lock(transaction, tenant, records);
      const revoked = locked.filter(({ state }) => REVOKED_STATES.includes(state));
      await removeKeys(transaction, revoked, keysOf);
      const uuids = revoked.map(({ uuid }) => uuid);
      await sql`delete from credentials where tenant = ${tenant} and uuid = any(${uuids})`.execute(transaction);
    });
  }

  async addStatusList(tenant: TenantId, list: string): Promise<void> {
    await sql`insert into status_lists values (${tenant}, ${list}) on conflict do nothing`.execute(this.database);
  }

  async reserveStatusBlock(tenant: TenantId, nameLength: number): Promise<{ list: string; start: number } | undefined> {
    const { rows } = await sql<{ list: string; start: number }>`
      update status_lists set reserved = reserved + ${STATUS_BLOCK_SIZE}
      where tenant = ${tenant} and name = (
        select name from status_lists
        where tenant = ${tenant} and length(name) = ${nameLength} and reserved < ${STATUS_LIST_SIZE}
        order by name limit 1 for update
      )
      returning name as list, reserved - ${STATUS_BLOCK_SIZE} as start
    `.execute(this.database);
    return rows[0];
  }

  async revokedIndexes(tenant: TenantId, list: string): Promise<number[] | undefined> {
    const { rows } = await sql<{ indexes: number[] }>`
      select array_to_json(array(
        select status_index from revocations where tenant = ${tenant} and status_list = ${list}
      )) as indexes
      from status_lists where tenant = ${tenant} and name = ${list}
    `.execute(this.database);
    return rows[0]?.indexes;
  }

  private addAll(additions: readonly Addition[]): Promise<boolean[]> {
    return this.outbox.transaction(this.database, async (transaction) => {
      const rows = additions.map(
        ({ credential: c }) => sql`(
          ${c.tenant}, ${c.uuid}::uuid, ${c.position}, ${c.issuedAt}::bigint, ${c.expiresAt}::bigint, ${c.state},
          ${c.statusList}, ${c.statusIndex}::integer, ${c.facets}::text[], ${c.creator}, ${c.mentions}::text[],
          ${JSON.stringify(c.createdWith)}::json, ${JSON.stringify(c.terms)}::json, ${c.document})`,
      );
      const inserted = await sql<{ slot: string }>`
        insert into credentials (
          tenant, uuid, position, issued_at, expires_at, state, status_list, status_index, facets, creator, mentions,
          created_with, terms, document)
        select * from (values ${sql.join(rows)}) fresh (tenant, uuid)
        where (select true from revocations r where r.tenant = fresh.tenant and r.uuid = fresh.uuid) is null
        on conflict do nothing
        returning concat_ws(' ', tenant, uuid, status_list, status_index) as slot
      `.execute(transaction);
      const slots = new Set(inserted.rows.map(({ slot }) => slot));
      const outcomes = additions.map(({ credential: c }) =>
        slots.delete(`${c.tenant} ${c.uuid} ${c.statusList} ${c.statusIndex}`),
      );

      const added = additions.filter((_, index) => outcomes[index]);
      await addKeys(
        transaction,
        added.map(({ credential }) => credential),
        keysOf,
      );
      const byRequest = (a: Addition, b: Addition): number =>
        (a.settles?.uuid ?? '') < (b.settles?.uuid ?? '') ? -1 : 1;
      for (const { settles, credential } of added.toSorted(byRequest)) {
        if (settles) await settle(transaction, settles, credential);
      }
      await this.outbox.add(
        transaction,
        added.map(({ event }) => event),
      );
      return outcomes;
    });
  }

  /** Makes those of the changes for which `next` has an outcome, and gives their UUIDs. */
  private async change(
    transaction: Executor,
    tenant: TenantId,
    changes: readonly Change[],
    next: (record: CredentialRecord) => Partial<LockedRecord> | undefined,
  ): Promise<string[]> {
    const locked = await lock(
      transaction,
      tenant,
      changes.map(({ record }) => record),
    );
    const before = locked.filter((record) => next(record));
    await replace(
      transaction,
      before,
      before.map((record) => ({ ...record, ...next(record) })),
    );
    const events = new Map(changes.map(({ record, event }) => [record.uuid, event]));
    await this.outbox.add(
      transaction,
      before.flatMap(({ uuid }) => events.get(uuid) ?? []),
    );
    return before.map(({ uuid }) => uuid);
  }
}
