import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import { Outbox } from '@podstead/events';
import { ROOT_PATH } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import { TURTLE } from '@podstead/rdf';
import { AuthorizationApi, type Caller, type PodRef, type Representation } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import type { PoolClient } from 'pg';
import { Permissions } from '../access/permissions.js';
import { Contents } from '../content/contents.js';
import type { ContentPlace } from '../model/content.js';
import { podRefOf, type Resource } from '../model/resource.js';
import { Finder } from '../pods/finder.js';
import { RESOURCE_COLUMNS } from '../schema/resource-columns.js';
import { ARCHIVE_TYPE, FORMAT, type ArchivedResource } from './archive-format.js';
import { writeArchive } from './write-archive.js';

interface Row extends Resource, ContentPlace {
  readonly descriptionText: Buffer | null;
  readonly rules: string | null;
}

/** Each holds a database connection for as long as its download takes. */
const MAX_EXPORTS = 2;

const ROWS = `
  select ${RESOURCE_COLUMNS}, c.body, c.blob,
    (select body from contents where tenant = $1 and pod_id = $2 and hash = r.description) as "descriptionText",
    (select turtle from exported_rules where id = r.id) as rules
  from resources r
  left join lateral (select body, blob from contents where tenant = $1 and pod_id = $2 and hash = r.content limit 1) c on true
  where r.tenant = $1 and r.pod_id = $2 order by r.depth, r.path`;

async function* pagesOf<Item extends object>(
  client: PoolClient,
  query: string,
  values: unknown[],
  size: number,
): AsyncGenerator<Item[]> {
  await client.query(`declare pages no scroll cursor for ${query}`, values);
  for (;;) {
    const { rows } = await client.query<Item>(`fetch ${size} from pages`);
    if (rows.length === 0) break;
    yield rows;
  }
  await client.query('close pages');
}

@Injectable()
export class Exporting {
  private running = 0;

  constructor(
    private readonly database: Database,
    private readonly finder: Finder,
    private readonly permissions: Permissions,
    private readonly contents: Contents,
    private readonly authorization: AuthorizationApi,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  async exportOwn(caller: Caller, podName: string): Promise<Representation> {
    const root = await this.finder.locate(caller.tenant, { podName, path: ROOT_PATH });
    await this.permissions.requireOwner(caller, root);
    return this.export(caller, podRefOf(root.pod));
  }

  /** It does not check the caller. */
  async export(caller: Caller, pod: PodRef): Promise<Representation> {
    if (this.running >= MAX_EXPORTS) {
      throw new Problem('unavailable', `At most ${MAX_EXPORTS} exports run at a time. Try again shortly.`, {
        headers: { 'retry-after': '30' },
      });
    }
    const { url, owner, accessControl } = pod;
    const exportedAt = this.clock.now().toISOString();
    const manifest = {
      format: FORMAT,
      version: 1,
      origin: 'podstead',
      pod: url,
      owner,
      accessControl,
      exportedAt,
    } as const;
    // Counted before anything is awaited, or requests that come together would all pass the check.
    this.running++;
    const body = await writeArchive(manifest, this.snapshot(caller, pod)).catch((error: unknown) => {
      this.running--;
      throw error;
    });
    body.on('close', () => this.running--);
    this.outbox.note(caller, { name: 'pod-exported', object: url, pod: url, owner });
    return { contentType: ARCHIVE_TYPE, body };
  }

  /** The pod at one moment, parents before their members. Writers go on meanwhile. */
  private async *snapshot(caller: Caller, pod: PodRef): AsyncGenerator<ArchivedResource> {
    const client = await this.database.pool.connect();
    try {
      await client.query('begin isolation level repeatable read');
      await this.copyRules(client, caller, pod);
      for await (const rows of pagesOf<Row>(client, ROWS, [caller.tenant.id, pod.id], 50)) {
        for (const row of rows) yield this.archived(caller, row);
      }
    } finally {
      client.release(true); // Closing the connection ends the transaction, and drops its table.
    }
  }

  /** Another service keeps the rules, so they are all fetched at once, however slow the download is. */
  private async copyRules(client: PoolClient, caller: Caller, pod: PodRef): Promise<void> {
    await client.query('create temporary table exported_rules (id uuid primary key, turtle text)');
    const ids = 'select id from resources where tenant = $1 and pod_id = $2 and view_id is null';
    for await (const rows of pagesOf<{ id: string }>(client, ids, [caller.tenant.id, pod.id], 500)) {
      const rules = await this.authorization.exportRules(caller, { pod, ids: rows.map(({ id }) => id) });
      const columns = [rules.map(({ id }) => id), rules.map(({ turtle }) => turtle)];
      await client.query('insert into exported_rules select * from unnest($1::uuid[], $2::text[])', columns);
    }
  }

  private archived({ tenant }: Caller, row: Row): ArchivedResource {
    const { path, content, contentType, size, descriptionText, rules } = row;
    if (row.viewId) return { record: { path, leftOut: 'It is a data view. Bind it again.' } };
    const record = {
      path,
      modifiedAt: row.modifiedAt.toISOString(),
      creator: row.creator ?? undefined,
      content: content && contentType ? { contentType, size, sha256: content } : undefined,
      description: descriptionText ? { contentType: TURTLE, text: descriptionText.toString() } : undefined,
      rules: rules === null ? undefined : { contentType: TURTLE, text: rules },
    };
    return { record, body: row.blob ? () => this.contents.stream(tenant.id, row) : (row.body ?? undefined) };
  }
}
