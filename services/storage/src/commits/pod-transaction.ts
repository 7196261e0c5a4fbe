import { outboxRows, type Outbox } from '@podstead/events';
import type { ResourcePath } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { PodRef, Tenant } from '@podstead/service-contracts';
import type { PoolClient } from 'pg';
import type { ContentPlace } from '../model/content.js';
import { depthOf, type Part, type Resource } from '../model/resource.js';
import { RESOURCE_COLUMNS } from '../schema/resource-columns.js';
import { Draft, type Usage } from './draft.js';

const LOAD = `
  select ${RESOURCE_COLUMNS}, c.hash, c.body, c.blob
  from unnest($3::smallint[], $4::text[], $5::text[]) as k(depth, path, part)
  cross join lateral (
    select * from resources where tenant = $1 and pod_id = $2 and depth = k.depth and path = k.path limit 1
  ) r
  left join lateral (
    select * from contents where k.part is not null and tenant = $1 and pod_id = $2
      and hash = case k.part when 'content' then r.content else r.description end limit 1
  ) c on true`;

const WRITE = `
  with saved as (
    insert into resources
    select $1, $2, r.* from json_to_recordset($3) as r(
      depth smallint, path text, id uuid, creator text, revision text, "modifiedAt" timestamptz, "contentType" text,
      content text, size bigint, description text, "descriptionSize" integer, "memberCount" bigint, "viewId" uuid)
    on conflict (tenant, pod_id, depth, path) do update set
      id = excluded.id, creator = excluded.creator, revision = excluded.revision, modified_at = excluded.modified_at,
      content_type = excluded.content_type, content = excluded.content, size = excluded.size,
      description = excluded.description, description_size = excluded.description_size,
      member_count = excluded.member_count, view_id = excluded.view_id
  ), removed as (
    delete from resources where ctid = any(array(
      select (select ctid from resources where tenant = $1 and pod_id = $2 and depth = k.depth and path = k.path)
      from unnest($4::smallint[], $5::text[]) as k(depth, path)))
  ), added as (
    insert into contents (tenant, pod_id, hash, body, blob, uses)
    select $1, $2, c.* from unnest($6::text[], $7::bytea[], $8::uuid[], $9::integer[]) as c
    on conflict (tenant, pod_id, hash) do update set uses = contents.uses + excluded.uses
    returning blob, xmax = 0 as is_new
  ), claimed as (
    delete from loose_blobs
    where tenant = $1 and blob = any(array(select blob from added where is_new and blob is not null)) and due_at > now()
    returning blob
  ), retired as (
    insert into versions
    select $1, $2, v.* from json_to_recordset($10) as v(
      path text, revision text, "resourceId" uuid, "contentType" text, content text, size bigint,
      "modifiedAt" timestamptz, "retiredAt" timestamptz, deleted boolean)
    returning size, retired_at
  ), counted as (
    update pods set used_bytes = $11, resource_count = $12, history_bytes = history_bytes + history.bytes,
      history_since = case when history_bytes + history.bytes > $13 then 'epoch' else least(history_since, history.since) end
    from (select coalesce(sum(size), 0) as bytes, min(retired_at) as since from retired) history
    where tenant = $1 and id = $2
  ), announced as (
    insert into outbox (tenant, events) select $1, unnest($14::text[])
  ), outdated as (
    insert into view_refreshes (tenant, binding_id, path)
    select $1, b.id, k.path from view_bindings b, unnest($15::text[]) with ordinality as k(path, place)
    where b.tenant = $1 and b.source_pod_id = $2 and b.state = 'active'
      and (k.path = b.source_path or (b.source_path like '%/' and starts_with(k.path, b.source_path)))
    order by k.place
    returning path
  )
  select exists (select from outdated) as "feedsViews",
    (select count(*) from added where is_new and blob is not null) > (select count(*) from claimed) as "isLate"`;

/** An open transaction that holds the lock on a pod. */
export class PodTransaction {
  /** It has changed the source of a view. */
  feedsViews = false;

  constructor(
    private readonly client: PoolClient,
    private readonly outbox: Outbox,
    private readonly tenant: Tenant,
    private readonly pod: PodRef,
    private readonly usage: Usage,
    private readonly now: Date,
  ) {}

  async query<Row extends object>(text: string, values: unknown[]): Promise<Row[]> {
    return (await this.client.query<Row>(text, values)).rows;
  }

  /** Loads the rows at some paths, each with a part if one is named, and writes what `change` makes of them. */
  async edit<Result>(
    wanted: Iterable<readonly [ResourcePath, Part?]>,
    change: (draft: Draft) => Result | Promise<Result>,
  ): Promise<Result> {
    const draft = await this.load([...new Map([...wanted].map((each) => [each.join(' '), each])).values()]);
    const result = await change(draft);
    if (draft.touched.size + draft.events.length > 0) await this.write(draft);
    return result;
  }

  private async load(wanted: (readonly [ResourcePath, Part?])[]): Promise<Draft> {
    const { tenant, pod } = this;
    const paths = wanted.map(([path]) => path);
    const { rows } = await this.client.query<Resource & ContentPlace & { hash: string | null }>({
      name: 'load-draft',
      text: LOAD,
      values: [tenant.id, pod.id, paths.map(depthOf), paths, wanted.map(([, part]) => part ?? null)],
    });
    const resources = new Map<ResourcePath, Resource>();
    const contents = new Map<string, ContentPlace>();
    for (const { hash, body, blob, ...resource } of rows) {
      resources.set(resource.path, resource);
      if (hash !== null) contents.set(hash, { body, blob });
    }
    return new Draft(tenant, pod, this.usage, this.now, resources, contents);
  }

  private async write(draft: Draft): Promise<void> {
    const { tenant, pod, usage } = this;
    const touched = [...draft.touched];
    const saved = touched.flatMap((path) => draft.get(path) ?? []).map((row) => ({ ...row, depth: depthOf(row.path) }));
    const removed = touched.filter((path) => !draft.get(path));
    const added = [...draft.added.values()];
    const events = outboxRows(draft.events.map(({ caller, facts }) => this.outbox.event(caller, facts)));
    const { rows } = await this.client.query<{ isLate: boolean; feedsViews: boolean }>({
      name: 'write-draft',
      text: WRITE,
      values: [
        ...[tenant.id, pod.id, JSON.stringify(saved), removed.map(depthOf), removed],
        ...(['hash', 'body', 'blob', 'uses'] as const).map((column) => added.map((content) => content[column])),
        ...[JSON.stringify(draft.retired), usage.usedBytes, usage.resourceCount, tenant.settings.podQuota],
        events.map((row) => row.events),
        draft.changed,
      ],
    });
    if (rows[0]?.isLate) throw new Problem('request-timeout', 'An upload must finish within a day.');
    if (rows[0]?.feedsViews) this.feedsViews = true;
  }
}
