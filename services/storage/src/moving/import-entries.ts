import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import type { TenantId } from '@podstead/identifiers';
import { Jobs } from '@podstead/service-runtime';
import { sql } from 'kysely';
import type { PodTransaction } from '../commits/pod-transaction.js';
import { Contents } from '../content/contents.js';
import type { ContentPlace } from '../model/content.js';
import { depthOf } from '../model/resource.js';
import type { Tables } from '../schema/tables.js';
import type { Arrival } from './arrivals.js';
import { refusedEntry } from './read-archive.js';

export interface ImportKey {
  readonly tenant: TenantId;
  readonly podId: string;
  readonly id: string;
}

const SWEEP_EVERY_MS = 3_600_000;
const ENTRIES_PER_PAGE = 100;

const pageQuery = (withBodies: boolean): string => `
  select entry, ${withBodies ? 'body' : 'null as body'}, blob from import_entries
  where tenant = $1 and import_id = $2 and (depth, path) > ($3, $4) order by depth, path limit ${ENTRIES_PER_PAGE}`;

/** Holds the resources of an import out of memory, and out of the pod, until the whole archive has been checked. */
@Injectable()
export class ImportEntries {
  constructor(
    private readonly database: Database<Tables>,
    private readonly contents: Contents,
    jobs: Jobs,
  ) {
    // What a killed process left. Its blobs fall due by themselves.
    jobs.every('sweep-imports', SWEEP_EVERY_MS, () =>
      sql`delete from import_entries where staged_at < now() - interval '2 days'`.execute(database),
    );
  }

  async add({ tenant, podId, id }: ImportKey, arrivals: readonly Arrival[]): Promise<void> {
    if (arrivals.length === 0) return;
    const rows = arrivals.map(({ document, ...arrival }) => {
      const { body = null, blob = null, ...content } = document?.content ?? {};
      const entry = JSON.stringify({ ...arrival, document: document && { ...document, content } });
      return {
        tenant,
        pod_id: podId,
        import_id: id,
        depth: depthOf(arrival.path),
        path: arrival.path,
        entry,
        body,
        blob,
      };
    });
    const added = await this.database
      .insertInto('import_entries')
      .values(rows)
      .onConflict((conflict) => conflict.doNothing())
      .returning('path')
      .execute();
    const fresh = new Set(added.map(({ path }) => path));
    const repeated = rows.find(({ path }) => !fresh.delete(path));
    if (repeated) throw refusedEntry(repeated.path, 'it is in the archive twice.');
  }

  /** Parents before their members. Only within the pod's transaction do documents have their bodies. */
  async *pages({ tenant, id }: ImportKey, transaction?: PodTransaction): AsyncGenerator<Arrival[]> {
    type Row = ContentPlace & { entry: string };
    for (let after: unknown[] = [-1, '']; ;) {
      const values = [tenant, id, ...after];
      const rows = transaction
        ? await transaction.query<Row>(pageQuery(true), values)
        : (await this.database.pool.query<Row>(pageQuery(false), values)).rows;
      const page = rows.map(({ entry, body, blob }) => {
        const { document, ...arrival } = JSON.parse(entry) as Arrival;
        return { ...arrival, document: document && { ...document, content: { ...document.content, body, blob } } };
      });
      const last = page.at(-1);
      if (!last) return;
      yield page;
      after = [depthOf(last.path), last.path];
    }
  }

  /** Also gives up the blobs that were not committed. */
  async clear({ tenant, id }: ImportKey): Promise<void> {
    const { rows } = await sql<ContentPlace>`
      with cleared as (delete from import_entries where tenant = ${tenant} and import_id = ${id} returning blob)
      select null as body, blob from cleared where blob is not null
    `.execute(this.database);
    await this.contents.release(tenant, rows);
  }
}
