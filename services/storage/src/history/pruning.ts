import { Injectable } from '@nestjs/common';
import type { Tenant } from '@podstead/service-contracts';
import { Clock, Jobs, Tenants } from '@podstead/service-runtime';
import type { PodTransaction } from '../commits/pod-transaction.js';
import { PodWriter } from '../commits/pod-writer.js';
import { PodStore } from '../pods/pod.store.js';

const PRUNE_EVERY_MS = 60_000;
const PODS_PER_ROUND = 100;

/** The oldest versions go: those that have expired, and those that keep the history above the pod's quota. */
const DROP_VERSIONS = `
  with oldest as (
    select ctid as row, retired_at, size from versions where tenant = $1 and pod_id = $2 order by retired_at limit 500
  ), dropped as (
    delete from versions where ctid = any(array(
      select row from (select *, sum(size) over (order by retired_at, row) - size as before from oldest) o
      where retired_at <= $3 or before < (select history_bytes from pods where tenant = $1 and id = $2) - $4))
    returning content, size
  ), counted as (
    update pods set history_bytes = history_bytes - (select coalesce(sum(size), 0) from dropped)
    where tenant = $1 and id = $2
  )
  select content as hash, count(*)::integer as uses from dropped group by content`;

/** A reader that has just looked a blob up gets time to open it. */
const RELEASE_CONTENTS = `
  with released as (
    select c.*, k.uses as lost from unnest($3::text[], $4::integer[]) as k(hash, uses)
    cross join lateral (select ctid as row, uses from contents where tenant = $1 and pod_id = $2 and hash = k.hash limit 1) c
  ), lessened as (
    update contents set uses = contents.uses - lost from released
    where ctid = row and ctid = any(array(select row from released where uses > lost))
  ), unused as (
    delete from contents where ctid = any(array(select row from released where uses <= lost)) returning blob
  ), loosened as (
    insert into loose_blobs select $1, blob, now() + interval '10 minutes' from unused where blob is not null
  )
  update pods set history_since = case when history_bytes > $5 then 'epoch'
    else (select min(retired_at) from versions where tenant = $1 and pod_id = $2) end
  where tenant = $1 and id = $2`;

export function historyCutoff({ settings }: Tenant, now: Date): Date {
  return new Date(Math.max(now.getTime() - settings.historyRetention, 0));
}

/** Drops old versions, and the content that nothing else uses. The pod's lock keeps writers from reusing it meanwhile. */
@Injectable()
export class Pruning {
  constructor(
    private readonly pods: PodStore,
    private readonly writer: PodWriter,
    private readonly clock: Clock,
    private readonly jobs: Jobs,
    tenants: Tenants,
  ) {
    jobs.every('prune-history', PRUNE_EVERY_MS, async () => {
      for (const tenant of await tenants.all()) await this.prune(tenant);
    });
  }

  async prune(tenant: Tenant): Promise<void> {
    const cutoff = historyCutoff(tenant, this.clock.now());
    while (!this.jobs.signal.aborted) {
      const pods = await this.pods.withHistoryBefore(tenant, cutoff, PODS_PER_ROUND);
      if (pods.length === 0) return;
      for (const pod of pods) {
        await this.writer.transaction(tenant, pod, (transaction) =>
          this.pruneSome(transaction, tenant, pod.id, cutoff),
        );
      }
    }
  }

  private async pruneSome(transaction: PodTransaction, tenant: Tenant, podId: string, cutoff: Date): Promise<void> {
    const { podQuota } = tenant.settings;
    const lost = await transaction.query<{ hash: string; uses: number }>(DROP_VERSIONS, [
      tenant.id,
      podId,
      cutoff,
      podQuota,
    ]);
    const columns = [lost.map(({ hash }) => hash), lost.map(({ uses }) => uses)];
    await transaction.query(RELEASE_CONTENTS, [tenant.id, podId, ...columns, podQuota]);
  }
}
