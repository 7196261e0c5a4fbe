import { Injectable } from '@nestjs/common';
import type { ResourcePath, WebId } from '@podstead/identifiers';
import { backgroundCaller, type Tenant } from '@podstead/service-contracts';
import { Jobs, Tenants, type Job } from '@podstead/service-runtime';
import type { PodTransaction } from '../commits/pod-transaction.js';
import { PodWriter, rowsAround } from '../commits/pod-writer.js';
import type { Located } from '../model/resource.js';
import { PodStore } from '../pods/pod.store.js';
import { binderOf, sourceOf, type Binding } from './binding.js';
import { BindingStore } from './binding.store.js';
import { Registry } from './registry.js';
import { ViewSources } from './view-sources.js';

const REVIEW_EVERY_MS = 60_000;
const BATCH_SIZE = 200;

/** Ends bindings, and clears their views away. */
@Injectable()
export class ViewUpkeep {
  private readonly job: Job;

  constructor(
    private readonly bindings: BindingStore,
    private readonly registry: Registry,
    private readonly sources: ViewSources,
    private readonly pods: PodStore,
    private readonly writer: PodWriter,
    private readonly jobs: Jobs,
    tenants: Tenants,
  ) {
    this.job = jobs.every('review-views', REVIEW_EVERY_MS, async () => {
      for (const tenant of await tenants.all()) await this.review(tenant);
    });
  }

  /** Ends the binding, for good, if its source is gone or its creator has lost control of it. */
  async sourceIfActive(tenant: Tenant, binding: Binding): Promise<Located | undefined> {
    if (binding.state !== 'active') return undefined;
    const source = await this.sources.locate(tenant, sourceOf(binding));
    const isSame = source?.resource?.id === binding.source_id;
    if (isSame && (await this.sources.isControlledBy(binderOf(tenant, binding), source))) return source;
    await this.bindings.end(backgroundCaller(tenant), binding, 'ended');
    this.job.wake();
    return undefined;
  }

  /** For a binding that is no longer active. */
  async clear(tenant: Tenant, binding: Binding, { keep }: { keep: boolean }): Promise<void> {
    const pod = await this.pods.named(tenant, binding.destination_pod);
    while (pod && (await this.writer.transaction(tenant, pod, (open) => this.removeSome(open, tenant, binding))));
    await this.bindings.close(binding, keep);
  }

  /** Part of an erasure. Tells whether there was any binding. */
  async forget(tenant: Tenant, webId: WebId): Promise<boolean> {
    const bindings = await this.bindings.concerning(tenant, webId, BATCH_SIZE);
    for (const binding of bindings) {
      await this.bindings.end(backgroundCaller(tenant), binding, 'deleted');
      await this.clear(tenant, binding, { keep: false });
    }
    await this.registry.forget(tenant, webId);
    return bindings.length > 0;
  }

  private async removeSome(transaction: PodTransaction, tenant: Tenant, { id }: Binding): Promise<boolean> {
    const rows = await transaction.query<{ path: ResourcePath }>(
      'select path from resources where tenant = $1 and view_id = $2 order by depth desc limit $3',
      [tenant.id, id, BATCH_SIZE],
    );
    const actor = { caller: backgroundCaller(tenant) };
    await transaction.edit(
      rows.flatMap(({ path }) => rowsAround(path)),
      (draft) => rows.forEach(({ path }) => draft.remove(actor, path)),
    );
    return rows.length === BATCH_SIZE;
  }

  private async review(tenant: Tenant): Promise<void> {
    for (let after: string | undefined; !this.jobs.signal.aborted;) {
      const bindings = await this.bindings.toReview(tenant, BATCH_SIZE, after);
      for (const binding of bindings) {
        if (!(await this.sourceIfActive(tenant, binding))) await this.clear(tenant, binding, { keep: true });
      }
      if (bindings.length < BATCH_SIZE) return;
      after = bindings.at(-1)?.id;
    }
  }
}
