import { Injectable } from '@nestjs/common';
import { batched, Database, type Statement } from '@podstead/database';
import { ancestorPaths, resourceUrl, type ResourcePath, type TenantId, type WebId } from '@podstead/identifiers';
import type { AccessControlKind, Tenant } from '@podstead/service-contracts';
import type { ContentPlace } from '../content/content.js';
import { podIsGone, PodStore } from '../pods/pod.store.js';
import { notFound, type Address } from './address.js';
import { depthOf, RESOURCE_COLUMNS, type Located, type Part, type Resource } from './resource.js';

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
  readonly pod: [id: string, owner: WebId, accessControl: AccessControlKind, usedBytes: number] | null;
}

/** The one query of a read. Requests that wait together share it, and their common ancestors are read once. */
@Injectable()
export class Finder {
  private readonly select: Statement<Row>;
  private readonly ask = batched((questions: Question[]) => this.answer(questions));

  constructor(
    database: Database,
    private readonly pods: PodStore,
  ) {
    // `limit 1` keeps each step an index lookup, whatever the planner believes about the tables.
    this.select = database.prepare(`
      select k.place, ${RESOURCE_COLUMNS}, c.body, c.blob,
             case k.depth when 0 then
               json_build_array(p.id, p.owner, p.access_control, p.used_bytes) end as pod
      from unnest($1::text[], $2::text[], $3::smallint[], $4::text[], $5::text[])
        with ordinality as k(tenant, name, depth, path, part, place)
      cross join lateral (select * from pods where tenant = k.tenant and name = k.name limit 1) p
      left join lateral (
        select * from resources where tenant = k.tenant and pod_id = p.id and depth = k.depth and path = k.path limit 1
      ) r on true
      left join lateral (
        select body, blob from contents where k.part is not null and tenant = k.tenant and pod_id = p.id
          and hash = case k.part when 'content' then r.content else r.description end limit 1
      ) c on true`);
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
    const columns: unknown[][] = [[], [], [], [], []];
    const places = new Map<string, number>();
    const wanted = questions.map(({ tenant, podName, paths, part }) =>
      paths.map((path, index) => {
        const partHere = (index === paths.length - 1 && part) || null;
        const key = `${tenant} ${podName} ${path} ${partHere ?? ''}`;
        if (!places.has(key)) {
          places.set(key, places.size + 1);
          [tenant, podName, depthOf(path), path, partHere].forEach((value, column) => columns[column]?.push(value));
        }
        return places.get(key);
      }),
    );
    const rows = new Map<number | undefined, Row>((await this.select(columns)).map((row) => [row.place, row]));
    return wanted.map((lineage) => lineage.map((place) => rows.get(place)));
  }
}
