import { namedStatement } from '@podstead/database';
import { outboxRows, type Outbox } from '@podstead/events';
import type { ResourcePath } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { PodRef, Tenant } from '@podstead/service-contracts';
import type { PoolClient } from 'pg';
import type { ContentPlace } from '../model/content.js';
import { depthOf, type Part, type Resource } from '../model/resource.js';
import { RESOURCE_COLUMNS } from '../schema/resource-columns.js';
import { Draft, type Usage } from './draft.js';
import { writeDraft } from './write-draft.js';

/** The resource at each path, with the content of the part that is named for it, if any. */
const loadRows = namedStatement<Resource & ContentPlace & { hash: string | null }>(
  'load-draft',
  `select ${RESOURCE_COLUMNS}, c.hash, c.body, c.blob
   from unnest($depths::smallint[], $paths::text[], $parts::text[]) as k(depth, path, part)
   cross join lateral (
     select * from resources where tenant = $tenant and pod_id = $podId and depth = k.depth and path = k.path limit 1
   ) r
   left join lateral (
     select * from contents where k.part is not null and tenant = $tenant and pod_id = $podId
       and hash = case k.part when 'content' then r.content else r.description end limit 1
   ) c on true`,
);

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
    const rows = await loadRows(this.client, {
      tenant: tenant.id,
      podId: pod.id,
      depths: paths.map(depthOf),
      paths,
      parts: wanted.map(([, part]) => part ?? null),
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
    const events = draft.events.map(({ caller, facts }) => this.outbox.event(caller, facts));
    const rows = outboxRows(events).map((row) => row.events);
    const { isLate, feedsViews } = await writeDraft(this.client, { tenant, pod, draft, usage, outboxRows: rows });
    if (isLate) throw new Problem('request-timeout', 'An upload must finish within a day.');
    if (feedsViews) this.feedsViews = true;
  }
}
