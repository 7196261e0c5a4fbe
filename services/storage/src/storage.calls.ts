import { Injectable } from '@nestjs/common';
import { isContainerPath, resourceUrl } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import { TURTLE } from '@podstead/rdf';
import type { AgentCaller, Caller, StorageApi, WriteResult } from '@podstead/service-contracts';
import { Access } from '@podstead/service-runtime';
import { Readable } from 'node:stream';
import type { Written } from './commits/draft.js';
import { Erasure } from './erasure.js';
import { History } from './history/history.js';
import { resourceAddressOf } from './model/address.js';
import type { Answer, Query } from './model/call-types.js';
import { openRendition } from './model/rendition.js';
import type { Located } from './model/resource.js';
import { Exporting } from './moving/exporting.js';
import { Finder } from './pods/finder.js';
import { PodStore } from './pods/pod.store.js';
import { Provisioning } from './provisioning/provisioning.js';
import { Browsing } from './resources/browsing.js';
import { Deleting } from './resources/deleting.js';
import { Writing } from './resources/writing.js';
import { Rules } from './rules/rules.js';
import { Bindings } from './views/bindings.js';
import { Designing } from './views/designing.js';

function resultOf({ pod, path, created, etag }: Written): WriteResult {
  return { url: resourceUrl(pod.url, path), created, etag };
}

@Injectable()
export class StorageCalls implements StorageApi {
  constructor(
    private readonly pods: PodStore,
    private readonly provisioning: Provisioning,
    private readonly erasure: Erasure,
    private readonly finder: Finder,
    private readonly browsing: Browsing,
    private readonly writing: Writing,
    private readonly deleting: Deleting,
    private readonly rules: Rules,
    private readonly designing: Designing,
    private readonly bindings: Bindings,
    private readonly history: History,
    private readonly exporting: Exporting,
  ) {}

  createPod(caller: Caller, pod: Query<'createPod'>): Answer<'createPod'> {
    return this.provisioning.create(caller, pod);
  }

  podsOf({ tenant }: Caller, { owner }: Query<'podsOf'>): Answer<'podsOf'> {
    return this.pods.ownedBy(tenant, owner);
  }

  erase(caller: Caller, step: Query<'erase'>): Answer<'erase'> {
    return this.erasure.erase(caller, step);
  }

  accessTo(caller: Caller, query: Query<'accessTo'>): Answer<'accessTo'> {
    return this.browsing.accessTo(caller, query);
  }

  readUnchecked(caller: Caller, query: Query<'readUnchecked'>): Answer<'readUnchecked'> {
    return this.browsing.readUnchecked(caller, query);
  }

  contentTypes(caller: Caller, query: Query<'contentTypes'>): Answer<'contentTypes'> {
    return this.browsing.contentTypes(caller, query);
  }

  list(caller: Caller, query: Query<'list'>): Answer<'list'> {
    return this.browsing.list(caller, query);
  }

  read(caller: Caller, query: Query<'read'>): Answer<'read'> {
    return this.browsing.read(caller, query);
  }

  async write(
    caller: Caller,
    { url, ifMatch, onlyIfAbsent, contentType, body, size }: Query<'write'>,
  ): Answer<'write'> {
    const conditions = { 'if-match': ifMatch, 'if-none-match': onlyIfAbsent ? '*' : undefined };
    const address = resourceAddressOf(caller.tenant, url);
    return resultOf(await this.writing.put(caller, address, { contentType, body, size, conditions }));
  }

  async createContainer(caller: Caller, { url }: Query<'createContainer'>): Answer<'createContainer'> {
    if (!isContainerPath(url)) throw new Problem('bad-request', 'The URL of a container ends in a slash.');
    return this.write(caller, { url, onlyIfAbsent: true, contentType: TURTLE, body: Readable.from([]) });
  }

  async delete(caller: Caller, { url, ifMatch }: Query<'delete'>): Answer<'delete'> {
    return this.deleting.delete(caller, resourceAddressOf(caller.tenant, url), { 'if-match': ifMatch });
  }

  async explain(caller: Caller, { url }: Query<'explain'>): Answer<'explain'> {
    return this.rules.explain(caller, await this.locate(caller, url));
  }

  async share(caller: Caller, { url, ...sharing }: Query<'share'>): Answer<'share'> {
    return this.rules.share(caller, await this.locate(caller, url), sharing);
  }

  @Access('agent')
  viewFields(caller: AgentCaller, { sourceResource }: Query<'viewFields'>): Answer<'viewFields'> {
    return this.designing.fields(caller, sourceResource);
  }

  @Access('agent')
  draftView(caller: AgentCaller, { sourceResource, fields }: Query<'draftView'>): Answer<'draftView'> {
    return this.designing.draft(caller, sourceResource, fields);
  }

  @Access('agent')
  previewView(caller: AgentCaller, query: Query<'previewView'>): Answer<'previewView'> {
    return this.designing.preview(caller, query);
  }

  @Access('agent')
  bindView(caller: AgentCaller, binding: Query<'bindView'>): Answer<'bindView'> {
    return this.bindings.bind(caller, binding);
  }

  @Access('agent')
  viewBindings(caller: AgentCaller, query: Query<'viewBindings'>): Answer<'viewBindings'> {
    return this.bindings.list(caller, query);
  }

  @Access('agent')
  unbindView(caller: AgentCaller, { id }: Query<'unbindView'>): Answer<'unbindView'> {
    return this.bindings.unbind(caller, id);
  }

  async versions(caller: Caller, query: Query<'versions'>): Answer<'versions'> {
    return this.history.versions(await this.history.open(caller, resourceAddressOf(caller.tenant, query.url)), query);
  }

  async readVersion(caller: Caller, { url, version }: Query<'readVersion'>): Answer<'readVersion'> {
    const scope = await this.history.open(caller, resourceAddressOf(caller.tenant, url));
    const rendition = await this.history.read(scope, version);
    return { contentType: rendition.contentType, body: (await openRendition(rendition)).body };
  }

  async deletedDocuments(caller: Caller, query: Query<'deletedDocuments'>): Answer<'deletedDocuments'> {
    return this.history.deleted(caller, await this.locate(caller, query.pod), query);
  }

  async restore(caller: Caller, { url, version }: Query<'restore'>): Answer<'restore'> {
    return resultOf(await this.history.restore(caller, resourceAddressOf(caller.tenant, url), version));
  }

  async exportPod(caller: Caller, { pod }: Query<'exportPod'>): Answer<'exportPod'> {
    return this.exporting.exportOwn(caller, resourceAddressOf(caller.tenant, pod).podName);
  }

  private locate({ tenant }: Caller, url: string): Promise<Located> {
    return this.finder.locate(tenant, resourceAddressOf(tenant, url));
  }
}
