import { Injectable } from '@nestjs/common';
import { Database, type Statement } from '@podstead/database';
import { Outbox } from '@podstead/events';
import type { TenantId } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { Caller, ErasureStep, EventFacts } from '@podstead/service-contracts';
import { Clock, Jobs } from '@podstead/service-runtime';
import { sql, type Kysely, type RawBuilder } from 'kysely';
import { isUuid, LIVE_KINDS, WEBHOOK_KINDS, type Subscription } from '../model/subscription.js';
import { concernsPerson } from '../schema/concerns-person.js';
import { SUBSCRIPTION_COLUMNS } from '../schema/tables.js';

const EXPIRE_EVERY_MS = 60_000;

export interface Page {
  readonly offset: number;
  readonly limit: number;
}

type RemovalStep = (transaction: Kysely<unknown>, subscription: Pick<Subscription, 'tenant' | 'id'>) => Promise<void>;

@Injectable()
export class SubscriptionStore {
  private readonly selectWebhooks: Statement<Subscription>;
  private readonly removalSteps: RemovalStep[] = [];

  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    this.selectWebhooks = database.prepare(`
      select ${SUBSCRIPTION_COLUMNS} from subscriptions
      where tenant = $1 and send_to is not null
        and (topic = any($2) or (kind = 'ess-webhook' and holder = any($3)) or kind = 'system-webhook')`);
    jobs.every('expire-subscriptions', EXPIRE_EVERY_MS, () =>
      sql`
        delete from subscriptions
        where id in (select id from subscriptions where ends_at < ${clock.now()} for update skip locked)
      `.execute(database),
    );
  }

  async add(caller: Caller, subscription: Subscription, facts: Omit<EventFacts, 'name'>): Promise<void> {
    const { id, tenant, kind, holder, topic, sendTo, subscriber, terms, startsAt, endsAt } = subscription;
    await this.outbox.transaction(this.database, async (transaction, emit) => {
      await this.makeRoom(transaction, caller, subscription);
      await sql`
        insert into subscriptions (id, tenant, kind, holder, topic, send_to, subscriber, terms, starts_at, ends_at)
        values (${sql.join([id, tenant, kind, holder, topic, sendTo])},
                ${JSON.stringify(subscriber)}, ${JSON.stringify(terms)}, ${startsAt}, ${endsAt})
      `.execute(transaction);
      emit(caller, { ...facts, name: 'subscription-created', detail: { kind } });
    });
  }

  async find(tenant: TenantId, id: string): Promise<Subscription | undefined> {
    return isUuid(id) ? (await this.select(tenant, sql`id = ${id}`, { offset: 0, limit: 1 }))[0] : undefined;
  }

  /** Those of the delivery API: of one WebID, or else the system's. Oldest first. */
  list(tenant: TenantId, holder: string | undefined, page: Page): Promise<Subscription[]> {
    const whose =
      holder === undefined ? sql`kind = 'system-webhook'` : sql`kind = 'ess-webhook' and holder = ${holder}`;
    return this.select(tenant, whose, page);
  }

  /** The webhooks that may want to hear of something about these topics, or meant for these WebIDs. */
  webhooksFor(
    tenant: TenantId,
    { topics, holders }: Record<'topics' | 'holders', Set<string>>,
  ): Promise<Subscription[]> {
    return this.selectWebhooks([tenant, [...topics], [...holders]]);
  }

  /** Has `step` run in the transaction of each `remove`, while the subscription is locked and still there. */
  beforeRemoval(step: RemovalStep): void {
    this.removalSteps.push(step);
  }

  async remove(caller: Caller, { id, tenant, kind, subscriber }: Subscription, object: string): Promise<void> {
    await this.outbox.transaction(this.database, async (transaction, emit) => {
      const ours = sql`tenant = ${tenant} and id = ${id}`;
      // The lock keeps new listeners out.
      const { rows } = await sql`select from subscriptions where ${ours} for update`.execute(transaction);
      if (rows.length === 0) return;
      for (const step of this.removalSteps) await step(transaction, { tenant, id });
      await sql`delete from subscriptions where ${ours}`.execute(transaction);
      emit(caller, { name: 'subscription-deleted', object, owner: subscriber.agent?.webId, detail: { kind } });
    });
  }

  /** Tells how many there were. */
  async erase(tenant: TenantId, step: ErasureStep): Promise<number> {
    const { rows } = await sql`
      delete from subscriptions where id in (
        select id from subscriptions where tenant = ${tenant} and ${concernsPerson(step)} limit ${step.batchSize})
      returning 1
    `.execute(this.database);
    return rows.length;
  }

  private async select(tenant: TenantId, condition: RawBuilder<unknown>, page: Page): Promise<Subscription[]> {
    const { rows } = await sql<Subscription>`
      select ${sql.raw(SUBSCRIPTION_COLUMNS)} from subscriptions
      where tenant = ${tenant} and ${condition} and ${this.isCurrent()}
      order by created_at, id offset ${page.offset} limit ${page.limit}
    `.execute(this.database);
    return rows;
  }

  /** Apps make a channel at each page load and never delete it, so the oldest unused one gives way. A webhook never does. */
  private async makeRoom(transaction: Kysely<unknown>, caller: Caller, added: Subscription): Promise<void> {
    const { tenant, holder } = added;
    const { maxChannelsPerAgent, maxWebhooksPerAgent } = caller.tenant.settings;
    const isWebhook = added.sendTo !== null;
    const limit = isWebhook ? maxWebhooksPerAgent : maxChannelsPerAgent;
    const peers = sql`tenant = ${tenant} and holder = ${holder} and ${this.isCurrent()}
      and kind = any(${isWebhook ? WEBHOOK_KINDS : LIVE_KINDS})`;

    await sql`select pg_advisory_xact_lock(hashtext(${`subscriptions ${tenant} ${holder}`}))`.execute(transaction);
    const { rows } = await sql`select from subscriptions where ${peers} offset ${Math.max(limit - 1, 0)}`.execute(
      transaction,
    );
    if (rows.length === 0 && limit > 0) return;
    if (isWebhook) throw new Problem('too-many-requests', `One agent may have at most ${limit} webhooks. Delete one.`);
    const evicted = await sql`
      delete from subscriptions where id in (
        select id from subscriptions
        where ${peers} and not exists (select from listeners where subscription = subscriptions.id)
        order by created_at limit ${rows.length})
      returning 1
    `.execute(transaction);
    if (evicted.rows.length < rows.length) {
      throw new Problem('too-many-requests', `One agent may use at most ${limit} channels. Close one.`);
    }
  }

  private isCurrent(): RawBuilder<unknown> {
    return sql`(ends_at is null or ends_at > ${this.clock.now()})`;
  }
}
