import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import { Outbox } from '@podstead/events';
import type { TenantId } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { Caller } from '@podstead/service-contracts';
import { Jobs, Tenants } from '@podstead/service-runtime';
import { sql } from 'kysely';
import { randomUUID } from 'node:crypto';
import { isUuid, type Subscription } from '../model/subscription.js';
import type { Page } from '../subscriptions/subscription.store.js';
import { inQueue, lockQueues, makeDue } from '../webhooks/delivery.store.js';

export interface Failure {
  readonly id: string;
  readonly date: Date;
  readonly request: unknown;
  readonly response: string;
}

export interface Replay {
  readonly id: string;
  readonly agent?: string | undefined;
  readonly action: 'retry';
  readonly subscription: string;
  readonly status: 'Active' | 'Done';
  readonly startedAt: Date;
  readonly lastUpdatedAt: Date;
}

const EXPIRE_EVERY_MS = 10 * 60_000;
const REPLAYS_KEPT = 100;

/** Messages that were given up on, and the tasks that queue them again. */
@Injectable()
export class FailureStore {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly tenants: Tenants,
    jobs: Jobs,
  ) {
    jobs.every('expire-failures', EXPIRE_EVERY_MS, () => this.expire());
  }

  /** Newest first. A message that was never attempted has had no access check, so its content is withheld. */
  async list(subscription: Subscription, { offset, limit }: Page): Promise<Failure[]> {
    const { rows } = await sql<Failure>`
      select id, failed_at as date, failure as response,
        case when attempts > 0 then body::json else json_build_object('id', id, 'subscription', subscription) end as request
      from deliveries where ${inQueue(subscription)} and failed_at is not null
      order by position desc offset ${offset} limit ${limit}
    `.execute(this.database);
    return rows;
  }

  /** The messages keep their ids and their order. Gives the task's id. */
  async replay(caller: Caller, subscription: Subscription, object: string): Promise<string> {
    const { tenant } = subscription;
    const id = randomUUID();
    await this.outbox.transaction(this.database, async (transaction, emit) => {
      const locked = await lockQueues(transaction, tenant, [subscription.id]);
      if (locked.length === 0) throw new Problem('forbidden', 'The subscription has just been deleted.');
      await sql`
        insert into replays (id, tenant, subscription, agent)
        values (${id}, ${tenant}, ${subscription.id}, ${caller.agent?.webId ?? null})
      `.execute(transaction);
      await sql`
        delete from replays
        where id in (select id from replays where ${inQueue(subscription)} order by started_at desc offset ${REPLAYS_KEPT})
      `.execute(transaction);
      await sql`
        update deliveries set failed_at = null, failure = null, attempts = 0, replay = ${id}
        where ${inQueue(subscription)} and failed_at is not null
      `.execute(transaction);
      await makeDue(transaction, tenant, locked);
      emit(caller, { name: 'subscription-replayed', object, owner: subscription.subscriber.agent?.webId });
    });
    return id;
  }

  async findReplay(subscription: Subscription, id: string): Promise<Replay | undefined> {
    if (!isUuid(id)) return undefined;
    const { rows } = await sql<Omit<Replay, 'agent'> & { agent: string | null }>`
      select id, agent, 'retry' as action, subscription, started_at as "startedAt", updated_at as "lastUpdatedAt",
        case when exists (select from deliveries where ${inQueue(subscription)} and failed_at is null and replay = ${id})
          then 'Active' else 'Done' end as status
      from replays where ${inQueue(subscription)} and id = ${id}
    `.execute(this.database);
    return rows[0] && { ...rows[0], agent: rows[0].agent ?? undefined };
  }

  private async expire(): Promise<void> {
    const { rows } = await sql<{ tenant: TenantId }>`
      select distinct tenant from deliveries where failed_at is not null
    `.execute(this.database);
    for (const { tenant } of rows) {
      const { webhookFailureRetention } = (await this.tenants.byId(tenant)).settings;
      await sql`
        delete from deliveries
        where tenant = ${tenant} and failed_at < now() - ${webhookFailureRetention} * interval '1 millisecond'
      `.execute(this.database);
    }
  }
}
