import { Injectable } from '@nestjs/common';
import { Database, type Statement } from '@podstead/database';
import type { TenantId } from '@podstead/identifiers';
import type { ErasureStep } from '@podstead/service-contracts';
import { sql, type Kysely, type RawBuilder } from 'kysely';
import { groupBy } from '../model/group-by.js';
import type { Subscription } from '../model/subscription.js';
import { mentionsPerson } from '../schema/concerns-person.js';
import { SUBSCRIPTION_COLUMNS } from '../schema/tables.js';

export interface NewDelivery {
  readonly subscription: string;
  /** The same for a repeated event, which then adds nothing. */
  readonly id: string;
  readonly body: string;
  /** What the subscriber must be able to read when it is sent. */
  readonly resource: string | null;
}

export interface Delivery extends NewDelivery {
  readonly tenant: TenantId;
  readonly attempts: number;
  readonly replay: string | null;
}

export interface QueueLimits {
  readonly maxPending: number;
  readonly maxFailures: number;
}

type Queue = Pick<Subscription, 'tenant' | 'id'>;

const OVERFLOW = 'It was not sent: too many messages were waiting for this receiver.';

export const inQueue = ({ tenant, id }: Queue): RawBuilder<unknown> => sql`tenant = ${tenant} and subscription = ${id}`;
const isRow = ({ tenant, subscription, id }: Delivery): RawBuilder<unknown> =>
  sql`${inQueue({ tenant, id: subscription })} and id = ${id}`;

/** Whoever changes a queue and its `due_at` holds this lock, so that no message is left with no time to be sent. */
export async function lockQueues(transaction: Kysely<unknown>, tenant: TenantId, ids: string[]): Promise<string[]> {
  const { rows } = await sql<{ id: string }>`
    select id from subscriptions where tenant = ${tenant} and id = any(${ids}) order by id for no key update
  `.execute(transaction);
  return rows.map(({ id }) => id);
}

export async function makeDue(transaction: Kysely<unknown>, tenant: TenantId, ids: string[]): Promise<void> {
  await sql`
    update subscriptions set due_at = now() where tenant = ${tenant} and id = any(${ids}) and due_at is null
  `.execute(transaction);
}

async function trimFailures(executor: Kysely<unknown>, queue: Queue, keep: number): Promise<void> {
  const failed = sql`${inQueue(queue)} and failed_at is not null`;
  await sql`
    delete from deliveries
    where ${failed} and position <= (select position from deliveries where ${failed} order by position desc offset ${keep} limit 1)
  `.execute(executor);
}

/** A queue for each webhook. Its subscription's `due_at` says when it is next to be served, and doubles as the lease. */
@Injectable()
export class DeliveryStore {
  private readonly claimDue: Statement<Subscription>;

  constructor(private readonly database: Database) {
    this.claimDue = database.prepare(`
      update subscriptions set due_at = now() + $2 * interval '1 millisecond'
      where id = any(array(
        select id from subscriptions where due_at <= now() order by due_at limit $1 for no key update skip locked))
      returning ${SUBSCRIPTION_COLUMNS}`);
  }

  async enqueue(tenant: TenantId, deliveries: readonly NewDelivery[], limits: QueueLimits): Promise<void> {
    const queues = groupBy(deliveries, ({ subscription }) => subscription);
    await this.database.transaction().execute(async (transaction) => {
      const ids = await lockQueues(transaction, tenant, [...queues.keys()]);
      await sql`
        insert into deliveries (tenant, subscription, id, body, resource)
        select ${tenant}, * from json_to_recordset(${JSON.stringify(ids.flatMap((id) => queues.get(id) ?? []))})
          as added (subscription uuid, id uuid, body text, resource text)
        on conflict do nothing
      `.execute(transaction);
      const { rows } = await sql<{ subscription: string }>`
        update deliveries set failed_at = now(), failure = ${OVERFLOW}
        from unnest(${ids}::uuid[]) as queue (id), lateral (
          select position from deliveries where subscription = queue.id and failed_at is null
          order by position offset ${limits.maxPending} limit 1) as excess
        where tenant = ${tenant} and subscription = queue.id and failed_at is null and deliveries.position >= excess.position
        returning subscription
      `.execute(transaction);
      for (const id of new Set(rows.map(({ subscription }) => subscription))) {
        await trimFailures(transaction, { tenant, id }, limits.maxFailures);
      }
      await makeDue(transaction, tenant, ids);
    });
  }

  /** Takes queues for this replica. If it dies, they are due again when the lease ends. */
  claim(limit: number, leaseMs: number): Promise<Subscription[]> {
    return this.claimDue([limit, leaseMs]);
  }

  /** Ends the lease. An empty queue rests until something is added, though never for less than the pause. */
  async release(queue: Queue, pauseMs: number): Promise<void> {
    await this.database.transaction().execute(async (transaction) => {
      await lockQueues(transaction, queue.tenant, [queue.id]);
      await sql`
        update subscriptions set due_at = case
          when ${pauseMs > 0} or exists (select from deliveries where ${inQueue(queue)} and failed_at is null)
          then now() + ${pauseMs} * interval '1 millisecond' end
        where tenant = ${queue.tenant} and id = ${queue.id}
      `.execute(transaction);
    });
  }

  async next(queue: Queue): Promise<Delivery | undefined> {
    const { rows } = await sql<Delivery>`
      select tenant, subscription, id, body, resource, attempts, replay from deliveries
      where ${inQueue(queue)} and failed_at is null order by position limit 1
    `.execute(this.database);
    return rows[0];
  }

  async keepOnlyLatest(queue: Queue): Promise<void> {
    const waiting = sql`${inQueue(queue)} and failed_at is null`;
    await sql`
      delete from deliveries where ${waiting} and position < (select max(position) from deliveries where ${waiting})
    `.execute(this.database);
  }

  async remove(delivery: Delivery): Promise<void> {
    await sql`delete from deliveries where ${isRow(delivery)}`.execute(this.database);
    await this.noteProgress(delivery);
  }

  async countAttempt(delivery: Delivery): Promise<void> {
    await sql`update deliveries set attempts = attempts + 1 where ${isRow(delivery)}`.execute(this.database);
  }

  async fail(delivery: Delivery, reason: string, maxFailures: number): Promise<void> {
    await sql`
      update deliveries set attempts = attempts + 1, failed_at = now(), failure = ${reason} where ${isRow(delivery)}
    `.execute(this.database);
    await trimFailures(this.database, { tenant: delivery.tenant, id: delivery.subscription }, maxFailures);
    await this.noteProgress(delivery);
  }

  /** From other people's queues. Tells how many there were. */
  async erase(tenant: TenantId, step: ErasureStep): Promise<number> {
    await sql`update replays set agent = null where tenant = ${tenant} and agent = ${step.webId}`.execute(
      this.database,
    );
    const { rows } = await sql`
      delete from deliveries where (subscription, id) in (
        select subscription, id from deliveries
        where tenant = ${tenant} and ${mentionsPerson('body', step)} limit ${step.batchSize})
      returning 1
    `.execute(this.database);
    return rows.length;
  }

  private async noteProgress({ tenant, replay }: Delivery): Promise<void> {
    if (replay === null) return;
    await sql`update replays set updated_at = now() where tenant = ${tenant} and id = ${replay}`.execute(this.database);
  }
}
