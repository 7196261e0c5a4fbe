import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import type { TenantId } from '@podstead/identifiers';
import { Jobs, type Job } from '@podstead/service-runtime';
import { sql } from 'kysely';
import { randomUUID } from 'node:crypto';
import type { Tables } from '../schema/tables.js';
import { BlobStore } from './blob-store.js';

const COLLECT_EVERY_MS = 60_000;
const BLOBS_PER_ROUND = 100;

/**
 * A blob is listed as loose before its first byte is written, and a commit takes it off the list only if it has not
 * fallen due. So whenever a process dies, no blob is forgotten, and none that is in use is removed.
 */
@Injectable()
export class LooseBlobs {
  private readonly job: Job;

  constructor(
    private readonly database: Database<Tables>,
    private readonly blobs: BlobStore,
    private readonly jobs: Jobs,
  ) {
    this.job = jobs.every('collect-blobs', COLLECT_EVERY_MS, () => this.collect());
  }

  /** The key of a new blob, which has a day to be written and committed. */
  async reserve(tenant: TenantId): Promise<string> {
    const blob = randomUUID();
    await this.database
      .insertInto('loose_blobs')
      .values({ tenant, blob, due_at: sql`now() + interval '1 day'` })
      .execute();
    return blob;
  }

  /** Gives up those of the blobs that no commit has taken. If this fails, they fall due by themselves. */
  async abandon(tenant: TenantId, blobs: readonly string[]): Promise<void> {
    if (blobs.length === 0) return;
    const result = await sql`
      update loose_blobs set due_at = '-infinity' where tenant = ${tenant} and blob = any(${blobs})
    `
      .execute(this.database)
      .catch(() => undefined);
    if (result?.numAffectedRows) this.job.wake();
  }

  async collect(): Promise<void> {
    while (!this.jobs.signal.aborted && (await this.collectSome()) === BLOBS_PER_ROUND);
  }

  private collectSome(): Promise<number> {
    return this.database.transaction().execute(async (transaction) => {
      const { rows } = await sql<{ tenant: TenantId; blob: string }>`
        delete from loose_blobs where blob = any(array(
          select blob from loose_blobs where due_at <= now() limit ${BLOBS_PER_ROUND} for update skip locked
        )) returning tenant, blob
      `.execute(transaction);
      for (const { tenant, blob } of rows) await this.blobs.remove(tenant, blob);
      return rows.length;
    });
  }
}
