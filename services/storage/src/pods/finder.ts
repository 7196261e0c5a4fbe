import { Injectable } from '@nestjs/common';
import { batched, Database, type Statement } from '@podstead/database';
import { ancestorPaths, resourceUrl, type ResourcePath, type TenantId, type WebId } from '@podstead/identifiers';
import type { AccessControlKind, Tenant } from '@podstead/service-contracts';
import { LRUCache } from 'lru-cache';
import { notFound, type Address } from '../model/address.js';
import type { ContentPlace } from '../model/content.js';
import type { Located, Part, Resource } from '../model/resource.js';
import { RESOURCE_COLUMNS } from '../schema/resource-columns.js';
import { podIsGone, PodStore } from './pod.store.js';

interface Question {
  readonly tenant: TenantId;
  readonly podName: string;
  /** The lineage, root first. */
  readonly paths: readonly ResourcePath[];
  readonly part: Part | undefined;
}

/** Only the row of the root has `pod`. */
interface Row extends Omit<Resource, 'id'>, ContentPlace {
  readonly place: number;
  readonly id: string | null;
  /** A hash of the stored row. */
  readonly stamp: string | null;
  readonly pod: [id: string, owner: WebId, accessControl: AccessControlKind, usedBytes: number] | null;
}

// `limit 1` keeps each step an index lookup, whatever the planner believes about the tables.
const SELECT_CHANGED = `
  select k.place, r.stamp::text, ${RESOURCE_COLUMNS}, c.body, c.blob,
         case k.depth when 0 then json_build_array(p.id, p.owner, p.access_control, p.used_bytes) end as pod
  from unnest($1::text[], $2::text[], $3::smallint[], $4::text[], $5::text[], $6::bigint[])
    with ordinality as k(tenant, name, depth, path, part, stamp, place)
  cross join lateral (select * from pods where tenant = k.tenant and name = k.name limit 1) p
  left join lateral (
    select *, hash_record_extended(resources, 0) as stamp from resources
    where tenant = k.tenant and pod_id = p.id and depth = k.depth and path = k.path limit 1
  ) r on true
  left join lateral (
    select body, blob from contents where k.part is not null and tenant = k.tenant and pod_id = p.id
      and hash = case k.part when 'content' then r.content else r.description end limit 1
  ) c on true
  where k.depth = 0 or r.stamp is distinct from k.stamp`;

/**
 * The one query of a read. Requests that wait together share it, and their common ancestors are read once. It checks
 * every row that we remember, and sends only those that have changed, so nothing that is remembered can be stale.
 */
@Injectable()
export class Finder {
  private readonly selectChanged: Statement<Row>;
  private readonly ask = batched((questions: Question[]) => this.answer(questions));
  private readonly remembered = new LRUCache<string, Row>({
    max: 4000,
    maxSize: 16 * 1024 * 1024,
    sizeCalculation: ({ body }, key) => (body?.length ?? 0) + 2 * key.length,
  });

  constructor(
    database: Database,
    private readonly pods: PodStore,
  ) {
    this.selectChanged = database.prepare(SELECT_CHANGED);
  }

  /** Refuses only if there is no such pod. It asks no rules. */
  async locate(tenant: Tenant, { podName, path }: Address, part?: Part): Promise<Located> {
    const rows = await this.ask({ tenant: tenant.id, podName, paths: [...ancestorPaths(path), path], part });
    if (!rows[0]?.pod) throw (await this.pods.wasErased(tenant, podName)) ? podIsGone() : notFound();
    const [id, owner, accessControl, usedBytes] = rows[0].pod;

    const pod = { id, name: podName, url: tenant.podUrl(podName), owner, accessControl, usedBytes };
    const lineage = rows.filter((row): row is Row & Resource => row?.id != null);
    const resource = lineage.length === rows.length ? lineage.at(-1) : undefined;
    const size = (part === 'content' ? resource?.size : resource?.descriptionSize) ?? 0;
    const stored = part && resource?.[part] ? { body: resource.body, blob: resource.blob, size } : undefined;
    return { pod, path, url: resourceUrl(pod.url, path), lineage, resource, stored };
  }

  private async answer(questions: Question[]): Promise<(Row | undefined)[][]> {
    const columns: unknown[][] = [[], [], [], [], [], []];
    const places = new Map<string, number>();
    const rows: (Row | undefined)[] = [];
    const wanted = questions.map(({ tenant, podName, paths, part }) =>
      paths.map((path, depth) => {
        const partHere = (depth === paths.length - 1 && part) || null;
        const key = `${tenant} ${podName} ${path} ${partHere ?? ''}`;
        let place = places.get(key);
        if (place === undefined) {
          const row = this.remembered.get(key);
          places.set(key, (place = rows.push(row) - 1));
          [tenant, podName, depth, path, partHere, row?.stamp].forEach((value, column) => columns[column]?.push(value));
        }
        return place;
      }),
    );
    const keys = [...places.keys()];
    for (const row of await this.selectChanged(columns)) {
      rows[row.place - 1] = row;
      // The root is never remembered, since it also tells that the pod exists.
      this.remembered.set(keys[row.place - 1] ?? '', row.id === null || row.pod ? undefined : row);
    }
    return wanted.map((lineage) => lineage.map((place) => rows[place]));
  }
}
