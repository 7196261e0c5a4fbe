import { Injectable } from '@nestjs/common';
import { isContainerPath, resourceUrl } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import { TURTLE } from '@podstead/rdf';
import { isAdministrator, type Caller, type StorageApi } from '@podstead/service-contracts';
import { Readable } from 'node:stream';
import { pageOf } from './paging.js';
import { Erasure } from './pods/erasure.js';
import { PodStore } from './pods/pod.store.js';
import { Provisioning } from './pods/provisioning.js';
import { resourceAddressOf } from './resources/address.js';
import { Browsing } from './resources/browsing.js';
import { Finder } from './resources/finder.js';
import type { Located } from './resources/resource.js';
import { Writing } from './resources/writing.js';
import { Rules } from './rules/rules.js';
import type { Answer, Query } from './calls.js';

@Injectable()
export class StorageCalls implements StorageApi {
  constructor(
    private readonly pods: PodStore,
    private readonly provisioning: Provisioning,
    private readonly erasure: Erasure,
    private readonly finder: Finder,
    private readonly browsing: Browsing,
    private readonly writing: Writing,
    private readonly rules: Rules,
  ) {}

  createPod(caller: Caller, pod: Query<'createPod'>): Answer<'createPod'> {
    return this.provisioning.create(caller, pod);
  }

  podsOf({ tenant }: Caller, { owner }: Query<'podsOf'>): Answer<'podsOf'> {
    return this.pods.ownedBy(tenant, owner);
  }

  async usage(caller: Caller, query: Query<'usage'>): Answer<'usage'> {
    if (!isAdministrator(caller)) throw new Problem('forbidden', 'Only administrators may do this.');
    const select = (limit: number): ReturnType<PodStore['after']> =>
      this.pods.after(caller.tenant, query.after ?? '', limit);
    return pageOf(
      query,
      select,
      ({ name }) => name,
      (pod) => pod,
    );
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
    const { pod, path, created, etag } = await this.writing.put(caller, address, {
      contentType,
      body,
      size,
      conditions,
    });
    return { url: resourceUrl(pod.url, path), created, etag };
  }

  async createContainer(caller: Caller, { url }: Query<'createContainer'>): Answer<'createContainer'> {
    if (!isContainerPath(url)) throw new Problem('bad-request', 'The URL of a container ends in a slash.');
    return this.write(caller, { url, onlyIfAbsent: true, contentType: TURTLE, body: Readable.from([]) });
  }

  async delete(caller: Caller, { url, ifMatch }: Query<'delete'>): Answer<'delete'> {
    return this.writing.delete(caller, resourceAddressOf(caller.tenant, url), { 'if-match': ifMatch });
  }

  async explain(caller: Caller, { url }: Query<'explain'>): Answer<'explain'> {
    return this.rules.explain(caller, await this.locate(caller, url));
  }

  async share(caller: Caller, { url, ...sharing }: Query<'share'>): Answer<'share'> {
    return this.rules.share(caller, await this.locate(caller, url), sharing);
  }

  private locate({ tenant }: Caller, url: string): Promise<Located> {
    return this.finder.locate(tenant, resourceAddressOf(tenant, url));
  }
}
