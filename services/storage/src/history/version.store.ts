import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import type { ResourcePath, TenantId } from '@podstead/identifiers';
import { sql, type RawBuilder } from 'kysely';
import type { Version } from '../commits/draft.js';
import type { Content } from '../model/content.js';
import { depthOf } from '../model/resource.js';
import type { Tables } from '../schema/tables.js';

/** The versions at one path that a caller may see. */
export interface Timeline {
  readonly tenant: TenantId;
  readonly podId: string;
  readonly path: ResourcePath;
  /** Those retired before this have expired, whether or not they are gone yet. */
  readonly cutoff: Date;
  /** If set, only those of this incarnation. */
  readonly resourceId: string | undefined;
}

/** The current version has not been retired. */
export type KnownVersion = Omit<Version, 'retiredAt' | 'resourceId'> & { readonly retiredAt: Date | null };

const COLUMNS = sql`
  path, revision, content_type as "contentType", content, size, modified_at as "modifiedAt",
  retired_at as "retiredAt", deleted`;

/** A position in a list that is ordered by a date and then by a text. */
export const cursorOf = (date: Date | null, text: string): string => `${date?.getTime() ?? 0} ${text}`;

function before(columns: RawBuilder<unknown>, cursor: string | undefined): RawBuilder<unknown> {
  const [, time, text] = /^(\d{1,15}) ([!-~]*)$/.exec(cursor ?? '') ?? [];
  return time === undefined ? sql`true` : sql`(${columns}) < (${new Date(Number(time))}, ${text})`;
}

@Injectable()
export class VersionStore {
  constructor(private readonly database: Database<Tables>) {}

  /** Newest first. */
  page(timeline: Timeline, after: string | undefined, limit: number): Promise<KnownVersion[]> {
    return this.select(timeline, before(sql`modified_at, revision`, after), sql`desc`, limit);
  }

  async find(timeline: Timeline, revision: string): Promise<KnownVersion | undefined> {
    return (await this.select(timeline, sql`revision = ${revision}`, sql`desc`, 1))[0];
  }

  /** The one that was current at that moment, or else the first. */
  async at(timeline: Timeline, moment: Date): Promise<KnownVersion | undefined> {
    const [found] = await this.select(timeline, sql`modified_at <= ${moment}`, sql`desc`, 1);
    return found ?? (await this.select(timeline, sql`true`, sql`asc`, 1))[0];
  }

  async contentOf({ tenant, podId }: Timeline, { content: hash, size }: KnownVersion): Promise<Content | undefined> {
    const place = await this.database
      .selectFrom('contents')
      .select(['body', 'blob'])
      .where((row) => row.and({ tenant, pod_id: podId, hash }))
      .executeTakeFirst();
    return place && { ...place, hash, size };
  }

  /** The last version at each path where nothing is now, last deleted first. */
  async deleted(
    { tenant, podId, cutoff }: Timeline,
    after: string | undefined,
    limit: number,
  ): Promise<KnownVersion[]> {
    const { rows } = await sql<KnownVersion>`
      select ${COLUMNS} from versions v
      where tenant = ${tenant} and pod_id = ${podId} and deleted and retired_at > ${cutoff}
        and ${before(sql`retired_at, path`, after)}
        and not exists (
          select from resources r where (r.tenant, r.pod_id, r.path) = (v.tenant, v.pod_id, v.path)
            and r.depth = length(v.path) - length(replace(v.path, '/', '')))
        and not exists (
          select from versions later where (later.tenant, later.pod_id, later.path) = (v.tenant, v.pod_id, v.path)
            and later.deleted and (later.retired_at, later.revision) > (v.retired_at, v.revision))
      order by retired_at desc, path desc limit ${limit}
    `.execute(this.database);
    return rows;
  }

  private async select(
    { tenant, podId, path, cutoff, resourceId }: Timeline,
    condition: RawBuilder<unknown>,
    direction: RawBuilder<unknown>,
    limit: number,
  ): Promise<KnownVersion[]> {
    const here = sql`tenant = ${tenant} and pod_id = ${podId} and path = ${path}`;
    const { rows } = await sql<KnownVersion>`
      select ${COLUMNS} from (
        select path, revision, resource_id, content_type, content, size, modified_at, retired_at, deleted
        from versions where ${here} and retired_at > ${cutoff}
        union all
        select path, revision collate "C", id, content_type, content, size, modified_at, null, false
        from resources where ${here} and depth = ${depthOf(path)} and content is not null
      ) known
      where ${condition} and ${resourceId === undefined ? sql`true` : sql`resource_id = ${resourceId}`}
      order by modified_at ${direction}, revision ${direction} limit ${limit}
    `.execute(this.database);
    return rows;
  }
}
