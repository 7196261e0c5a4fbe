import { Injectable } from '@nestjs/common';
import { batched, Database, type Statement } from '@podstead/database';
import type { TenantId } from '@podstead/identifiers';
import { errorCode, Problem } from '@podstead/problems';
import type { ErasureStep } from '@podstead/service-contracts';
import { sql, type Kysely, type RawBuilder } from 'kysely';
import type { Change } from '../model/change.js';
import { groupBy } from '../model/group-by.js';
import { concernsPerson, mentionsPerson } from '../schema/concerns-person.js';
import { SubscriptionStore } from '../subscriptions/subscription.store.js';
import type { Listener } from './listener.js';

/** What one replica is told about its listeners. */
export interface Mail {
  readonly tenant: TenantId;
  readonly changes?: readonly Change[];
  readonly dismissed?: readonly string[];
}

export const RENEW_EVERY_MS = 60_000;
/** After this, a silent replica counts as dead. */
const LEASE = sql`interval '5 minutes'`;
const MAIL_PER_READ = 20;
const FOREIGN_KEY_VIOLATION = '23503';

/** Ends the listeners that meet a condition, on whichever replicas they are. */
async function dismissListeners(
  executor: Kysely<unknown>,
  tenant: TenantId,
  condition: RawBuilder<unknown>,
): Promise<void> {
  await sql`
    with gone as (delete from listeners where tenant = ${tenant} and ${condition} returning id, replica)
    insert into replica_mail (tenant, replica, content)
    select ${tenant}, replica, json_build_object('dismissed', json_agg(id))::text from gone group by replica
    returning pg_notify(replica, '')
  `.execute(executor);
}

/**
 * Which replica listens to what, and the mail for each. A replica's name is also its NOTIFY channel. That only wakes
 * it: the mail is in a table, so it has no size limit and survives a lost connection.
 */
@Injectable()
export class ListenerStore {
  readonly remove: (id: string) => Promise<unknown>;
  private readonly selectWatched: Statement<{ replica: string; topic: string }>;

  constructor(
    private readonly database: Database,
    subscriptions: SubscriptionStore,
  ) {
    subscriptions.beforeRemoval((transaction, { tenant, id }) =>
      dismissListeners(transaction, tenant, sql`subscription = ${id}`),
    );
    this.selectWatched = database.prepare(
      'select distinct replica, topic from listeners where tenant = $1 and topic = any($2)',
    );
    this.remove = batched(async (ids: string[]) => {
      await sql`delete from listeners where id = any(${ids})`.execute(database);
      return ids;
    });
  }

  async add(replica: string, { id, interest }: Listener): Promise<void> {
    const { tenant, holder, topic, subscription = null } = interest;
    try {
      await sql`
        insert into listeners (id, tenant, replica, holder, topic, subscription)
        values (${sql.join([id, tenant, replica, holder, topic, subscription])})
      `.execute(this.database);
    } catch (error) {
      throw errorCode(error) === FOREIGN_KEY_VIOLATION
        ? new Problem('not-found', 'The channel has just ended.')
        : error;
    }
  }

  /** Gives those of the listeners that are still known, and clears away what dead replicas left. */
  async renew(ids: readonly string[]): Promise<Set<string>> {
    const { rows } = await sql<{ id: string }>`
      update listeners set renewed_at = now() where id = any(${ids}) returning id
    `.execute(this.database);
    await sql`delete from listeners where renewed_at < now() - ${LEASE}`.execute(this.database);
    await sql`
      delete from replica_mail where sent_at < now() - ${LEASE} and replica not in (select replica from listeners)
    `.execute(this.database);
    return new Set(rows.map(({ id }) => id));
  }

  /** Mails each change to the replicas that have a listener for it. */
  async announce(tenant: TenantId, changes: readonly Change[]): Promise<void> {
    if (changes.length === 0) return;
    const watched = await this.selectWatched([tenant, [...new Set(changes.map(({ topic }) => topic))]]);
    if (watched.length === 0) return;
    const mail = [...groupBy(watched, ({ replica }) => replica)].map(([replica, rows]) => {
      const topics = new Set(rows.map(({ topic }) => topic));
      return sql`(${tenant}, ${replica}, ${JSON.stringify({ changes: changes.filter(({ topic }) => topics.has(topic)) })})`;
    });
    await sql`
      insert into replica_mail (tenant, replica, content) values ${sql.join(mail)} returning pg_notify(replica, '')
    `.execute(this.database);
  }

  /** Hands over a replica's oldest mail, then deletes it. Tells whether there may be more. */
  async readMail(replica: string, read: (mail: Mail) => void): Promise<boolean> {
    const { rows } = await sql<{ position: number; tenant: TenantId; content: string }>`
      select position, tenant, content from replica_mail where replica = ${replica} order by position limit ${MAIL_PER_READ}
    `.execute(this.database);
    if (rows.length === 0) return false;
    for (const { tenant, content } of rows) read({ ...(JSON.parse(content) as object), tenant });
    await sql`
      delete from replica_mail where replica = ${replica} and position = any(${rows.map(({ position }) => position)})
    `.execute(this.database);
    return rows.length === MAIL_PER_READ;
  }

  async forgetReplica(replica: string): Promise<void> {
    await sql`
      with gone as (delete from listeners where replica = ${replica}) delete from replica_mail where replica = ${replica}
    `.execute(this.database);
  }

  async erase(tenant: TenantId, step: ErasureStep): Promise<void> {
    await dismissListeners(this.database, tenant, concernsPerson(step));
    await sql`
      delete from replica_mail where tenant = ${tenant} and ${mentionsPerson('content', step)}
    `.execute(this.database);
  }
}
