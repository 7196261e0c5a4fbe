import { Injectable } from '@nestjs/common';
import { Outbox } from '@podstead/events';
import { displayName, resourceUrl, ROOT_PATH } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { Caller, DeletedDocument, DocumentVersion, Page, PageQuery } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { Permissions } from '../access/permissions.js';
import type { Written } from '../commits/draft.js';
import { untilCurrent } from '../commits/outdated.js';
import { PodWriter } from '../commits/pod-writer.js';
import { notFound, type Address } from '../model/address.js';
import type { Content } from '../model/content.js';
import { checkNotView } from '../model/methods.js';
import { pageOf } from '../model/paging.js';
import type { Rendition } from '../model/rendition.js';
import type { Located } from '../model/resource.js';
import { Finder } from '../pods/finder.js';
import { Renditions } from '../resources/renditions.js';
import { mementoUrl } from './memento.js';
import { historyCutoff } from './pruning.js';
import { cursorOf, VersionStore, type KnownVersion, type Timeline } from './version.store.js';

/** The history of one document, for a caller who may see it. */
export interface HistoryScope {
  readonly caller: Caller;
  readonly located: Located;
  readonly timeline: Timeline;
}

const noSuchVersion = (): Problem => new Problem('not-found', 'There is no such version, or it has expired.');

@Injectable()
export class History {
  constructor(
    private readonly finder: Finder,
    private readonly permissions: Permissions,
    private readonly store: VersionStore,
    private readonly renditions: Renditions,
    private readonly writer: PodWriter,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  /** Access to today's version must not reveal yesterday's, so this needs Control, which no grant gives. */
  async open(caller: Caller, address: Address): Promise<HistoryScope> {
    const located = await this.finder.locate(caller.tenant, address);
    await this.permissions.require(caller, located, 'read', 'control');
    // A deleted document may have had stricter rules than its URL has now, and those are gone.
    const isOwner = caller.agent?.webId === located.pod.owner;
    if (!isOwner && !located.resource) throw notFound();
    return { caller, located, timeline: this.timelineOf(caller, located, isOwner ? undefined : located.resource?.id) };
  }

  versions({ located, timeline }: HistoryScope, query: PageQuery): Promise<Page<DocumentVersion>> {
    return pageOf(
      query,
      (limit) => this.store.page(timeline, query.after, limit),
      ({ modifiedAt, revision }) => cursorOf(modifiedAt, revision),
      ({ revision, contentType, size, modifiedAt, retiredAt, deleted }) => ({
        version: revision,
        url: mementoUrl(located.url, revision),
        contentType,
        size,
        modifiedAt: modifiedAt.toISOString(),
        ...(retiredAt && { retiredAt: retiredAt.toISOString() }),
        deleted,
      }),
    );
  }

  async versionAt({ timeline }: HistoryScope, moment: Date): Promise<string> {
    const version = await this.store.at(timeline, moment);
    if (!version) throw notFound();
    return version.revision;
  }

  async read(scope: HistoryScope, revision: string, accept?: string): Promise<Rendition> {
    const { caller, located } = scope;
    const { pod, url } = located;
    const version = await this.load(scope, revision);
    const rendition = this.renditions.ofDocument(caller, { ...version, podId: pod.id, url }, accept);
    const detail = { version: revision };
    this.outbox.note(caller, { name: 'resource-read', object: url, pod: pod.url, owner: pod.owner, detail });
    return rendition;
  }

  async deleted(caller: Caller, root: Located, query: PageQuery): Promise<Page<DeletedDocument>> {
    if (root.path !== ROOT_PATH) throw notFound();
    await this.permissions.requireOwner(caller, root);
    return pageOf(
      query,
      (limit) => this.store.deleted(this.timelineOf(caller, root, undefined), query.after, limit),
      ({ retiredAt, path }) => cursorOf(retiredAt, path),
      ({ path, revision, contentType, size, retiredAt }) => ({
        url: resourceUrl(root.pod.url, path),
        name: displayName(path),
        version: revision,
        contentType,
        size,
        deletedAt: retiredAt?.toISOString() ?? '',
      }),
    );
  }

  /** It is a write like any other, so what it replaces becomes a version in turn. */
  restore(caller: Caller, address: Address, revision: string): Promise<Written> {
    return untilCurrent(async () => {
      const scope = await this.open(caller, address);
      const { located } = scope;
      const actor = await this.permissions.requirePut(caller, located);
      checkNotView(located);
      const { contentType, content } = await this.load(scope, revision);
      return this.writer.change(caller.tenant, located, {}, (draft) =>
        draft.save(actor, located.path, { document: { contentType, content } }),
      );
    });
  }

  private async load(
    { timeline }: HistoryScope,
    revision: string,
  ): Promise<Omit<KnownVersion, 'content'> & { content: Content }> {
    const version = await this.store.find(timeline, revision);
    const content = version && (await this.store.contentOf(timeline, version));
    if (!content) throw noSuchVersion();
    return { ...version, content };
  }

  private timelineOf({ tenant }: Caller, { pod, path }: Located, resourceId: string | undefined): Timeline {
    return { tenant: tenant.id, podId: pod.id, path, resourceId, cutoff: historyCutoff(tenant, this.clock.now()) };
  }
}
