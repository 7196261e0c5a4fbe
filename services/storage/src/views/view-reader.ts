import { Injectable } from '@nestjs/common';
import { isContainerPath } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { Caller } from '@podstead/service-contracts';
import { notFound } from '../model/address.js';
import { etagOf } from '../model/conditions.js';
import { chooseType, type Rendition } from '../model/rendition.js';
import type { Located } from '../model/resource.js';
import type { ViewRenditions } from '../resources/feature-hooks.js';
import { Renditions } from '../resources/renditions.js';
import { binderOf, sourceOf, VIEW_TYPE } from './binding.js';
import { BindingStore } from './binding.store.js';
import { ViewSources } from './view-sources.js';
import { ViewUpkeep } from './view-upkeep.js';

@Injectable()
export class ViewReader implements ViewRenditions {
  constructor(
    private readonly bindings: BindingStore,
    private readonly upkeep: ViewUpkeep,
    private readonly sources: ViewSources,
    private readonly renditions: Renditions,
  ) {}

  /** From the source as it is now, if the creator of the binding still controls it. */
  async represent(caller: Caller, view: Located, bindingId: string, accept: string | undefined): Promise<Rendition> {
    const { tenant } = caller;
    const binding = await this.bindings.find(tenant, bindingId);
    const root = binding && (await this.upkeep.sourceIfActive(tenant, binding));
    if (!root) throw notFound();
    const isRoot = view.path === binding.destination_path;
    const source = isRoot ? root : await this.sources.locate(tenant, sourceOf(binding, view.path));
    if (!source || !(isRoot || (await this.sources.isControlledBy(binderOf(tenant, binding), source))))
      throw notFound();
    if (isContainerPath(view.path)) return this.renditions.ofResource(caller, view, accept);

    const contentType = chooseType(VIEW_TYPE, accept);
    const content = await this.sources.filter(caller, source, binding.definition);
    if ('kind' in content)
      throw new Problem('conflict', 'This view cannot be made from its source just now. Ask its owner.');
    const { body, revision } = content;
    const modifiedAt = view.resource?.revision === revision ? view.resource.modifiedAt : undefined;
    return {
      contentType,
      etag: etagOf(revision),
      revision,
      modifiedAt,
      isDerived: true,
      body: () => Promise.resolve(body),
    };
  }
}
