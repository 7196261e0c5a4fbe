import { Injectable } from '@nestjs/common';
import { isContainerPath } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { AgentCaller, ViewField, ViewFilter, ViewPreview } from '@podstead/service-contracts';
import { Permissions } from '../access/permissions.js';
import { Members } from '../containers/members.js';
import { notFound, resourceAddressOf } from '../model/address.js';
import type { Located, Resource } from '../model/resource.js';
import { Finder } from '../pods/finder.js';
import { Processor, type Material } from '../processing/processor.js';
import { Registry } from './registry.js';
import { ViewSources } from './view-sources.js';

const PREVIEWED_DOCUMENTS = 5;

/** What someone does before they bind a view. */
@Injectable()
export class Designing {
  constructor(
    private readonly finder: Finder,
    private readonly permissions: Permissions,
    private readonly members: Members,
    private readonly registry: Registry,
    private readonly sources: ViewSources,
    private readonly processor: Processor,
  ) {}

  async openSource(caller: AgentCaller, url: string): Promise<Located & { resource: Resource }> {
    const source = await this.finder.locate(caller.tenant, resourceAddressOf(caller.tenant, url), 'content');
    this.permissions.noteRead(await this.permissions.require(caller, source, 'read', 'control'), source);
    const { resource } = source;
    if (!resource) throw notFound();
    if (resource.viewId) throw new Problem('conflict', 'A view cannot be the source of another.');
    return { ...source, resource };
  }

  async fields(caller: AgentCaller, url: string): Promise<ViewField[]> {
    return this.processor.run('fields', await this.sample(caller, url), {});
  }

  async draft(caller: AgentCaller, url: string, fields: readonly (readonly string[])[]): Promise<ViewFilter> {
    return this.processor.run('draftFilter', await this.sample(caller, url), { fields });
  }

  async preview(caller: AgentCaller, request: { sourceResource: string; definition: unknown }): Promise<ViewPreview> {
    const source = await this.openSource(caller, request.sourceResource);
    const definition = await this.registry.resolve(caller, request.definition);
    const preview: ViewPreview = [];
    for (const document of isContainerPath(source.path) ? await this.firstDocuments(caller, source) : [source]) {
      const content = await this.sources.filter(caller, document, definition);
      const outcome = 'body' in content ? { data: JSON.parse(content.body.toString()) as unknown } : content;
      preview.push({ sourceResource: document.url, ...outcome });
    }
    return preview;
  }

  /** A container is represented by its first JSON document. */
  private async sample(caller: AgentCaller, url: string): Promise<Material> {
    const source = await this.openSource(caller, url);
    const [document = source] = isContainerPath(source.path) ? await this.firstDocuments(caller, source) : [];
    const material = this.sources.materialOf(caller, document);
    if ('kind' in material) throw new Problem('unprocessable', material.detail);
    return material;
  }

  private async firstDocuments(caller: AgentCaller, { pod, path }: Located): Promise<Located[]> {
    const members = await this.members.page(caller.tenant.id, pod.id, path, '', 1000);
    const documents: Located[] = [];
    for (const member of members
      .filter(({ contentType }) => /json/i.test(contentType ?? ''))
      .slice(0, PREVIEWED_DOCUMENTS)) {
      const document = await this.sources.locate(caller.tenant, { podName: pod.name, path: member.path });
      if (document && (await this.sources.isControlledBy(caller, document))) documents.push(document);
    }
    return documents;
  }
}
