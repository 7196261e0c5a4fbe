import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import type { TenantId } from '@podstead/identifiers';
import type { Tenant } from '@podstead/service-contracts';
import { Clock, Jobs } from '@podstead/service-runtime';
import { sql } from 'kysely';
import { digestOf } from '../secrets/secrets.js';

interface ThrottleTables {
  throttles: { tenant: TenantId; key: string; count: number; resets_at: Date };
}

const SWEEP_EVERY_MS = 600_000;

/** Counts attempts in the database, so that a limit holds across replicas and restarts. */
@Injectable()
export class Throttle {
  constructor(
    private readonly database: Database<ThrottleTables>,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    jobs.every('forget-attempts', SWEEP_EVERY_MS, () =>
      database.deleteFrom('throttles').where('resets_at', '<', clock.now()).execute(),
    );
  }

  /** Counts an attempt before it is made, so that parallel ones cannot slip by. Gives the seconds to wait, or 0. */
  async attempt(tenant: Tenant, key: string, limit: number): Promise<number> {
    const now = this.clock.now();
    const next = new Date(now.getTime() + tenant.settings.throttleWindow);
    const isOver = sql`throttles.resets_at <= ${now}`;
    const { count, resets_at } = await this.database
      .insertInto('throttles')
      .values({ tenant: tenant.id, key: digestOf(key), count: 1, resets_at: next })
      .onConflict((conflict) =>
        conflict.columns(['tenant', 'key']).doUpdateSet({
          count: sql`case when ${isOver} then 1 else throttles.count + 1 end`,
          resets_at: sql`case when ${isOver} then ${next} else throttles.resets_at end`,
        }),
      )
      .returning(['count', 'resets_at'])
      .executeTakeFirstOrThrow();
    return count > limit ? Math.ceil((resets_at.getTime() - now.getTime()) / 1000) : 0;
  }

  /** Takes back an attempt that turned out to be honest. */
  async refund(tenant: Tenant, key: string): Promise<void> {
    await this.database
      .updateTable('throttles')
      .set({ count: sql`greatest(count - 1, 0)` })
      .where((row) => row.and({ tenant: tenant.id, key: digestOf(key) }))
      .execute();
  }
}
