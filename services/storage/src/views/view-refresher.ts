import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import { isContainerPath, type ResourcePath } from '@podstead/identifiers';
import { isProblem } from '@podstead/problems';
import { backgroundCaller, type Tenant } from '@podstead/service-contracts';
import { Jobs, Tenants, type Job } from '@podstead/service-runtime';
import { sql } from 'kysely';
import type { Entry } from '../commits/draft.js';
import { untilCurrent } from '../commits/outdated.js';
import { PodWriter } from '../commits/pod-writer.js';
import type { Fault } from '../filtering/filter.js';
import { pathRefusal } from '../model/address.js';
import { depthOf } from '../model/resource.js';
import { Finder } from '../pods/finder.js';
import type { Tables } from '../schema/tables.js';
import { binderOf, VIEW_TYPE, viewOf, type Binding } from './binding.js';
import { BindingStore } from './binding.store.js';
import { NO_CONTROL, ViewSources, type ViewContent } from './view-sources.js';
import { ViewUpkeep } from './view-upkeep.js';

const REFRESH_EVERY_MS = 10_000;
const PATHS_PER_CLAIM = 50;

/** The row of a view. One that cannot be made has no size, and stays only so that its rules do. */
export function viewEntry(binding: Pick<Binding, 'id'>, content: ViewContent | 'container'): Entry {
  if (content === 'container') return { fields: { viewId: binding.id } };
  const state =
    'body' in content ? { size: content.body.length, revision: content.revision } : { size: 0, revision: 'faulty' };
  return { fields: { viewId: binding.id, contentType: VIEW_TYPE, ...state } };
}

/** Keeps the rows of views in step with their sources, for listings and notifications. Reads do not wait for it. */
@Injectable()
export class ViewRefresher {
  private readonly job: Job;

  constructor(
    private readonly database: Database<Tables>,
    private readonly bindings: BindingStore,
    private readonly upkeep: ViewUpkeep,
    private readonly sources: ViewSources,
    private readonly finder: Finder,
    private readonly writer: PodWriter,
    private readonly tenants: Tenants,
    jobs: Jobs,
  ) {
    this.job = jobs.every('refresh-views', REFRESH_EVERY_MS, async () => {
      while (!jobs.signal.aborted && (await this.refreshSome()));
    });
    writer.onViewSourceChanged = this.job.wake;
  }

  async schedule({ tenant, id, source_path: path }: Binding): Promise<void> {
    await this.database
      .insertInto('view_refreshes')
      .values({ tenant, binding_id: id, path, with_members: true })
      .execute();
    this.job.wake();
  }

  /** One replica at a time has a binding. After a failure the claim runs out, which spaces the attempts. */
  private async refreshSome(): Promise<boolean> {
    const claimed = await sql<Binding>`
      update view_bindings set claimed_until = now() + interval '1 minute' where id = (
        select b.id from view_refreshes r join view_bindings b on b.id = r.binding_id
        where b.claimed_until < now() order by r.position limit 1 for no key update of b skip locked)
      returning *
    `.execute(this.database);
    const [binding] = claimed.rows;
    if (!binding) return false;
    const tenant = await this.tenants.byId(binding.tenant);
    const due = await this.database
      .selectFrom('view_refreshes')
      .selectAll()
      .where((each) => each.and({ tenant: tenant.id, binding_id: binding.id }))
      .orderBy('position')
      .limit(PATHS_PER_CLAIM)
      .execute();
    for (const { path, with_members } of (await this.upkeep.sourceIfActive(tenant, binding)) ? due : []) {
      await this.bindings.setFault(binding, path, await this.refresh(tenant, binding, path));
      if (with_members && isContainerPath(path)) await this.scheduleMembers(binding, path);
    }
    await sql`
      with done as (delete from view_refreshes where position = any(${due.map(({ position }) => position)}))
      update view_bindings set claimed_until = '-infinity' where tenant = ${tenant.id} and id = ${binding.id}
    `.execute(this.database);
    return true;
  }

  private async scheduleMembers({ tenant, id, source_pod_id }: Binding, container: ResourcePath): Promise<void> {
    await sql`
      insert into view_refreshes (tenant, binding_id, path, with_members)
      select tenant, ${id}, path, true from resources
      where tenant = ${tenant} and pod_id = ${source_pod_id} and depth = ${depthOf(container) + 1}
        and path > ${container} and path < ${`${container}\x7F`} and view_id is null
    `.execute(this.database);
  }

  private async refresh(tenant: Tenant, binding: Binding, path: ResourcePath): Promise<Fault | undefined> {
    const source = await this.sources.locate(tenant, { podName: binding.source_pod, path });
    const binder = binderOf(tenant, binding);
    const isOpen = source && (await this.sources.isControlledBy(binder, source));
    const content = !isOpen
      ? undefined
      : isContainerPath(path)
        ? 'container'
        : await this.sources.filter(binder, source, binding.definition);
    try {
      await untilCurrent(() => this.mirror(tenant, binding, path, content));
    } catch (error) {
      if (!isProblem(error) || error.kind === 'unavailable') throw error;
      return { kind: 'conflict', detail: error.message };
    }
    if (source && !isOpen) return NO_CONTROL;
    return typeof content === 'object' && 'kind' in content ? content : undefined;
  }

  private async mirror(
    tenant: Tenant,
    binding: Binding,
    sourcePath: ResourcePath,
    content: ViewContent | 'container' | undefined,
  ): Promise<void> {
    const address = viewOf(binding, sourcePath);
    const refusal = pathRefusal(address.path);
    if (refusal && content) throw refusal;
    const view = await this.finder.locate(tenant, address);
    if (view.lineage.at(-1)?.viewId !== binding.id) return;
    const actor = { caller: backgroundCaller(tenant) };
    await this.writer.change(tenant, view, {}, (draft) => {
      const current = draft.get(view.path);
      if (!content) return current?.memberCount === 0 ? draft.remove(actor, view.path) : undefined;
      const entry = viewEntry(binding, content);
      const isDue =
        content === 'container' ? !current : current ? current.revision !== entry.fields?.revision : 'body' in content;
      return isDue ? draft.save(actor, view.path, entry) : undefined;
    });
  }
}
