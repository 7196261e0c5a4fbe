import { Inject, Injectable } from '@nestjs/common';
import { TOKEN_RECHECK_MS } from '@podstead/authentication';
import { Settings } from '@podstead/config';
import { Database } from '@podstead/database';
import { Outbox } from '@podstead/events';
import { Logger } from '@podstead/logging';
import { isProblem } from '@podstead/problems';
import { backgroundCaller, type Caller } from '@podstead/service-contracts';
import { Clock, Jobs, Tenants, type Job } from '@podstead/service-runtime';
import type { Kysely, Updateable } from 'kysely';
import { randomUUID } from 'node:crypto';
import { ErasurePass } from './erasure-pass.js';
import { purgeUrl, type Purge, type PurgeTables } from './purges.js';

/** For requests that are running, and for events that are on their way. */
const SETTLE_MS = 2000;
const RETRY_MS = 10_000;

/**
 * The first pass starts at once. The second waits until no process accepts the person's tokens any more, and takes
 * what they did meanwhile. The last takes what the events of the second left behind, and cleans the audit log.
 */
const LAST_PASS = 2;

class Interrupted extends Error {}

/** Takes purges to completion. A pass can be repeated, so one that was cut short simply starts again. */
@Injectable()
export class PurgeRunner {
  private readonly job: Job;
  private alarm: NodeJS.Timeout | undefined;

  constructor(
    private readonly database: Database<PurgeTables>,
    private readonly pass: ErasurePass,
    private readonly tenants: Tenants,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
    private readonly logger: Logger,
    private readonly jobs: Jobs,
    @Inject(Settings) private readonly settings: Settings,
  ) {
    this.job = jobs.every('run-purges', settings.purgeProcessTaskEvery, () => this.runDue());
  }

  wake(): void {
    this.job.wake();
  }

  private async runDue(): Promise<void> {
    for (let purge = await this.claim(); purge; purge = await this.claim()) await this.advance(purge);

    const open = this.database.selectFrom('purges').select('due_at').where('completed_at', 'is', null);
    const next = await open.orderBy('due_at').limit(1).executeTakeFirst();
    clearTimeout(this.alarm);
    if (!next) return;
    const delay = Math.min(next.due_at.getTime() - this.clock.now().getTime(), this.settings.purgeProcessTaskEvery);
    this.alarm = setTimeout(this.job.wake, Math.max(delay, 100)).unref();
  }

  private async claim(): Promise<Purge | undefined> {
    if (this.jobs.signal.aborted) return undefined;
    const due = this.database
      .selectFrom('purges')
      .select('id')
      .where('completed_at', 'is', null)
      .where('due_at', '<=', this.clock.now())
      .orderBy('due_at')
      .limit(1)
      .forUpdate()
      .skipLocked();
    const claimed = this.database.updateTable('purges').set({ runner: randomUUID(), due_at: this.staleAt() });
    return claimed.where('id', '=', due).returningAll().executeTakeFirst();
  }

  private async advance(purge: Purge): Promise<void> {
    const caller = backgroundCaller(await this.tenants.byId(purge.tenant));
    try {
      await this.pass.run(caller, {
        name: purge.account,
        pods: purge.pods,
        batchSize: this.settings.purgeBatchSize,
        isLast: purge.pass >= LAST_PASS,
        checkpoint: async (pods) => {
          const isOurs = await this.update(purge, { pods: JSON.stringify(pods), due_at: this.staleAt() });
          if (!isOurs || this.jobs.signal.aborted) throw new Interrupted();
        },
      });
    } catch (error) {
      if (error instanceof Interrupted) await this.update(purge, { due_at: this.clock.now() });
      else await this.recordFailure(caller, purge, error);
      return;
    }

    if (purge.pass >= LAST_PASS) return this.complete(caller, purge);
    const quietAt = Math.max(purge.started_at.getTime() + TOKEN_RECHECK_MS, this.clock.now().getTime());
    await this.update(purge, { pass: purge.pass + 1, failure: null, due_at: new Date(quietAt + SETTLE_MS) });
  }

  private complete(caller: Caller, purge: Purge): Promise<void> {
    return this.outbox.transaction(this.database, async (transaction, emit) => {
      if (await this.update(purge, { completed_at: this.clock.now(), pods: '[]', failure: null }, transaction))
        emit(caller, { name: 'purge-completed', object: purgeUrl(caller.tenant, purge.id) });
    });
  }

  private async recordFailure(caller: Caller, purge: Purge, err: unknown): Promise<void> {
    this.logger.error({ err, tenant: purge.tenant, purge: purge.id }, 'A purge failed, and will be tried again.');
    if (purge.failure === null)
      this.outbox.note(caller, { name: 'purge-failed', object: purgeUrl(caller.tenant, purge.id) });
    const failure = isProblem(err) ? err.message : 'A service failed. The log has the cause.';
    await this.update(purge, { failure, due_at: new Date(this.clock.now().getTime() + RETRY_MS) });
  }

  /** False if another replica has taken the purge over. */
  private async update(
    { tenant, id, runner }: Purge,
    changes: Updateable<PurgeTables['purges']>,
    executor: Kysely<PurgeTables> = this.database,
  ): Promise<boolean> {
    const updated = executor
      .updateTable('purges')
      .set(changes)
      .where((row) => row.and({ tenant, id, runner }));
    return (await updated.executeTakeFirst()).numUpdatedRows === 1n;
  }

  private staleAt(): Date {
    return new Date(this.clock.now().getTime() + this.settings.purgeInProgressTimeoutSeconds * 1000);
  }
}
