import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import type { WebId } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { PodUsage, Tenant } from '@podstead/service-contracts';
import type { Selectable, SelectQueryBuilder } from 'kysely';
import { hash } from 'node:crypto';
import type { Tables } from '../schema/tables.js';

type NamedPod = PodUsage & { readonly name: string };
type Query = SelectQueryBuilder<Tables, 'pods', Selectable<Tables['pods']>>;

export function podIsGone(): Problem {
  return new Problem('gone', 'This pod has been erased.');
}

/** No URL can spell it, since a path holds `#` only as an escape. */
export function tombstoneOf(name: string): string {
  return `#${hash('sha256', name)}`;
}

@Injectable()
export class PodStore {
  constructor(private readonly database: Database<Tables>) {}

  async named(tenant: Tenant, name: string): Promise<NamedPod | undefined> {
    return (await this.select(tenant, (pods) => pods.where('name', '=', name)))[0];
  }

  ownedBy(tenant: Tenant, owner: WebId): Promise<NamedPod[]> {
    return this.select(tenant, (pods) => pods.where('owner', '=', owner).orderBy('created_at'));
  }

  withHistoryBefore(tenant: Tenant, cutoff: Date, limit: number): Promise<NamedPod[]> {
    return this.select(tenant, (pods) => pods.where('history_since', '<=', cutoff).limit(limit));
  }

  withResourcesBy(tenant: Tenant, creator: WebId): Promise<NamedPod[]> {
    const created = this.database.selectFrom('resources').select('pod_id');
    const some = created.where((row) => row.and({ tenant: tenant.id, creator })).limit(1000);
    return this.select(tenant, (pods) => pods.where('id', 'in', some));
  }

  async wasErased(tenant: Tenant, name: string): Promise<boolean> {
    const found = await this.database
      .selectFrom('pods')
      .select('id')
      .where((pod) => pod.and({ tenant: tenant.id, name: tombstoneOf(name) }))
      .executeTakeFirst();
    return found !== undefined;
  }

  private async select(tenant: Tenant, narrow: (pods: Query) => Query): Promise<NamedPod[]> {
    const live = this.database.selectFrom('pods').selectAll().where('tenant', '=', tenant.id);
    const rows = await narrow(live.where('erased_at', 'is', null)).execute();
    return rows.map((row) => ({
      id: row.id,
      name: row.name,
      url: tenant.podUrl(row.name),
      owner: row.owner as WebId,
      accessControl: row.access_control,
      usedBytes: row.used_bytes,
      historyBytes: row.history_bytes,
      resourceCount: row.resource_count,
      quotaBytes: tenant.settings.podQuota,
    }));
  }
}
