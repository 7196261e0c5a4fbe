import { Injectable } from '@nestjs/common';
import { isContainerPath } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { AgentCaller, Caller, Page, PageQuery, Tenant, ViewBinding } from '@podstead/service-contracts';
import { randomUUID } from 'node:crypto';
import { Permissions, type Actor } from '../access/permissions.js';
import { untilCurrent } from '../commits/outdated.js';
import { PodWriter } from '../commits/pod-writer.js';
import { resourceAddressOf, type Address } from '../model/address.js';
import { isInView } from '../model/methods.js';
import { pageOf } from '../model/paging.js';
import type { Located } from '../model/resource.js';
import { Finder } from '../pods/finder.js';
import { bindingUrl, sourceOf, urlOf, viewOf, type Binding } from './binding.js';
import { BindingStore } from './binding.store.js';
import { Designing } from './designing.js';
import { Registry, tooManyViews, uuidIn } from './registry.js';
import { viewEntry, ViewRefresher } from './view-refresher.js';
import { ViewSources } from './view-sources.js';
import { ViewUpkeep } from './view-upkeep.js';

interface NewBinding {
  readonly type?: ViewBinding['type'] | undefined;
  readonly sourceResource: string;
  readonly destinationResource: string;
  readonly definition: unknown;
}

const typeAt = (path: string): ViewBinding['type'] => (isContainerPath(path) ? 'VIEW_CONTAINER' : 'VIEW_RESOURCE');

@Injectable()
export class Bindings {
  constructor(
    private readonly store: BindingStore,
    private readonly registry: Registry,
    private readonly designing: Designing,
    private readonly sources: ViewSources,
    private readonly refresher: ViewRefresher,
    private readonly upkeep: ViewUpkeep,
    private readonly finder: Finder,
    private readonly permissions: Permissions,
    private readonly writer: PodWriter,
  ) {}

  async bind(caller: AgentCaller, request: NewBinding): Promise<ViewBinding> {
    const { tenant } = caller;
    const { agent } = caller;
    const source = await this.designing.openSource(caller, request.sourceResource);
    const address = resourceAddressOf(tenant, request.destinationResource);
    const type = typeAt(source.path);
    if (typeAt(address.path) !== type || (request.type ?? type) !== type) {
      throw new Problem('bad-request', 'A VIEW_CONTAINER joins two containers, and a VIEW_RESOURCE two documents.');
    }
    const { destination } = await this.openDestination(caller, address);
    const definition = await this.registry.resolve(caller, request.definition);
    if ((await this.store.countBy(tenant, agent.webId)) >= tenant.settings.maxViewsPerAgent)
      throw tooManyViews(tenant, 'views');
    const content = type === 'VIEW_CONTAINER' ? 'container' : await this.sources.filter(caller, source, definition);

    const binding = await this.store.add(caller, {
      tenant: tenant.id,
      id: randomUUID(),
      definition,
      creator: agent.webId,
      creator_issuer: agent.issuer,
      creator_client: agent.clientId,
      source_owner: source.pod.owner,
      source_pod: source.pod.name,
      source_pod_id: source.pod.id,
      source_path: source.path,
      source_id: source.resource.id,
      destination_owner: destination.pod.owner,
      destination_pod: destination.pod.name,
      destination_path: destination.path,
    });
    try {
      await untilCurrent(async () => {
        const { actor, destination: place } = await this.openDestination(caller, address);
        await this.writer.change(tenant, place, {}, (draft) =>
          draft.save(actor, place.path, viewEntry(binding, content)),
        );
      });
    } catch (error) {
      await this.remove(caller, binding);
      throw error;
    }
    if (content !== 'container' && 'kind' in content) await this.store.setFault(binding, source.path, content);
    await this.refresher.schedule(binding);
    return this.present(caller, binding);
  }

  async find(caller: AgentCaller, reference: string): Promise<ViewBinding> {
    return this.present(caller, await this.open(caller, reference));
  }

  async list(caller: AgentCaller, query: PageQuery): Promise<Page<ViewBinding>> {
    const after = query.after === undefined ? undefined : uuidIn(query.after);
    const select = (limit: number): Promise<Binding[]> =>
      this.store.concerning(caller.tenant, caller.agent.webId, limit, after);
    const page = await pageOf(
      query,
      select,
      ({ id }) => id,
      (binding) => binding,
    );
    const items: ViewBinding[] = [];
    for (const binding of page.items) items.push(await this.present(caller, binding));
    return { ...page, items };
  }

  async unbind(caller: AgentCaller, reference: string): Promise<void> {
    await this.remove(caller, await this.open(caller, reference));
  }

  private async remove(caller: Caller, binding: Binding): Promise<void> {
    await this.store.end(caller, binding, 'deleted');
    await this.upkeep.clear(caller.tenant, binding, { keep: false });
  }

  /** For its creator, and for the owners of the two pods. Others learn nothing. */
  private async open(caller: AgentCaller, reference: string): Promise<Binding> {
    const { webId } = caller.agent;
    const binding = await this.store.find(caller.tenant, uuidIn(reference));
    if (binding && [binding.creator, binding.source_owner, binding.destination_owner].includes(webId)) return binding;
    throw new Problem('not-found', 'There is no such view binding.');
  }

  private async openDestination(
    caller: AgentCaller,
    address: Address,
  ): Promise<{ actor: Actor; destination: Located }> {
    const destination = await this.finder.locate(caller.tenant, address);
    const actor = await this.permissions.requirePut(caller, destination);
    if (destination.resource || isInView(destination)) {
      throw new Problem('conflict', 'The destination must be a new resource, outside any other view.');
    }
    return { actor, destination };
  }

  private async present({ tenant, agent }: Caller, binding: Binding): Promise<ViewBinding> {
    const isActive = (await this.upkeep.sourceIfActive(tenant, binding)) !== undefined;
    const faults = isActive ? await this.faultsFor(tenant, agent?.webId, binding) : [];
    return {
      id: bindingUrl(tenant, binding.id),
      type: typeAt(binding.source_path),
      sourceResource: urlOf(tenant, sourceOf(binding)),
      destinationResource: urlOf(tenant, viewOf(binding)),
      definition: binding.definition,
      creator: binding.creator,
      createdAt: binding.created_at.toISOString(),
      state: !isActive ? 'ended' : faults.length > 0 ? 'faulty' : 'active',
      faults,
    };
  }

  /** Faults name sources that have no view, which the owner of the destination has no right to know. */
  private async faultsFor(tenant: Tenant, webId: string | undefined, binding: Binding): Promise<ViewBinding['faults']> {
    const faults =
      webId === binding.creator || webId === binding.source_owner ? await this.store.faultsOf(binding) : [];
    return faults
      .filter(({ kind }) => kind !== 'no-control' || webId === binding.source_owner)
      .map(({ path, kind, detail }) => ({
        sourceResource: urlOf(tenant, { podName: binding.source_pod, path }),
        kind,
        detail,
      }));
  }
}
