import { ancestorPaths, isContainerPath, parentPath, resourceUrl, type ResourcePath } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import { TURTLE } from '@podstead/rdf';
import type { Caller, EventFacts, PodRef, ResourceEventDetail, Tenant } from '@podstead/service-contracts';
import { randomUUID } from 'node:crypto';
import type { Actor } from '../access/permissions.js';
import { DESCRIPTION_SUFFIX } from '../model/address.js';
import { etagOf } from '../model/conditions.js';
import type { Content, ContentPlace } from '../model/content.js';
import {
  descriptionRevision,
  newRevision,
  slashTwinOf,
  type Located,
  type Part,
  type Resource,
} from '../model/resource.js';

export interface Document {
  readonly contentType: string;
  readonly content: Content;
}

/** What to store at a path. Whatever it leaves out stays as it is. */
export interface Entry {
  readonly document?: Document | undefined;
  readonly description?: Content | null | undefined;
  /** Set directly: by a view, which has no content, and by an import, which brings its own ids and dates. */
  readonly fields?: Partial<
    Pick<Resource, 'id' | 'creator' | 'modifiedAt' | 'revision' | 'contentType' | 'size' | 'viewId'>
  >;
}

export interface Written {
  readonly pod: PodRef;
  readonly path: ResourcePath;
  readonly created: boolean;
  readonly etag: string;
}

export interface Version {
  readonly path: ResourcePath;
  readonly revision: string;
  readonly resourceId: string;
  readonly contentType: string;
  readonly content: string;
  readonly size: number;
  readonly modifiedAt: Date;
  readonly retiredAt: Date;
  readonly deleted: boolean;
}

export interface Usage {
  usedBytes: number;
  resourceCount: number;
}

export function podIsFull({ settings }: Tenant): Problem {
  return new Problem('insufficient-storage', `A pod may hold ${settings.podQuota} bytes, and this would be more.`);
}

const weightOf = (resource: Resource | undefined): number =>
  resource ? (resource.content === null ? 0 : resource.size) + resource.descriptionSize : 0;

/**
 * Some rows of a locked pod, and the changes to them that are yet to be written. Each method checks before it changes
 * anything, so a refused change leaves nothing behind for the others of its transaction.
 */
export class Draft {
  readonly touched = new Set<ResourcePath>();
  /** In order: what was created, replaced or deleted. */
  readonly changed: ResourcePath[] = [];
  /** With the number of uses that each gains. */
  readonly added = new Map<string, Content & { uses: number }>();
  readonly retired: Version[] = [];
  readonly events: { caller: Caller; facts: EventFacts<unknown> }[] = [];

  constructor(
    private readonly tenant: Tenant,
    private readonly pod: PodRef,
    private readonly usage: Usage,
    private readonly now: Date,
    private readonly rows: Map<ResourcePath, Resource>,
    private readonly loaded: ReadonlyMap<string, ContentPlace>,
  ) {}

  get(path: ResourcePath): Resource | undefined {
    return this.rows.get(path);
  }

  read(path: ResourcePath, part: Part): Located['stored'] {
    const resource = this.get(path);
    const hash = resource?.[part];
    if (!hash) return undefined;
    const place = this.added.get(hash) ?? this.loaded.get(hash);
    if (!place) throw new Error('The content was not loaded with the draft.');
    return { body: place.body, blob: place.blob, size: part === 'content' ? resource.size : resource.descriptionSize };
  }

  /** Creates or changes a resource, and creates the containers that are missing above it. */
  save(actor: Actor, path: ResourcePath, { document, description, fields }: Entry): Written {
    const old = this.get(path);
    const missing = old ? [] : ancestorPaths(path).filter((ancestor) => !this.get(ancestor));
    const describesOnly = !isContainerPath(path) && !document && !fields;
    const resource: Resource = {
      ...(old ?? this.blank(actor, path)),
      ...(!describesOnly && { revision: newRevision(), modifiedAt: this.after(old) }),
      ...(document && {
        contentType: document.contentType,
        content: document.content.hash,
        size: document.content.size,
      }),
      ...(description !== undefined && {
        description: description?.hash ?? null,
        descriptionSize: description?.size ?? 0,
      }),
      ...fields,
    };
    const growth = weightOf(resource) - weightOf(old);
    this.checkRoom(growth, old ? [] : [...missing, path]);

    for (const ancestor of missing) this.store(actor, this.blank(actor, ancestor));
    this.usage.usedBytes += growth;
    if (old && document) this.retire(old, false);
    if (old && description !== undefined) this.dropDescription(old);
    for (const content of [document?.content, description]) if (content) this.use(content);
    const etag = etagOf(describesOnly ? descriptionRevision(resource) : resource.revision);
    if (describesOnly) {
      this.set(resource);
      this.announce(actor, 'resource-updated', resource, { etag }, DESCRIPTION_SUFFIX);
    } else this.store(actor, resource);
    return { pod: this.pod, path, created: !old, etag };
  }

  /** The resource has no members. */
  remove(actor: Actor, path: ResourcePath): void {
    const old = this.get(path);
    if (!old) return;
    this.rows.delete(path);
    this.touched.add(path);
    this.usage.usedBytes -= weightOf(old);
    this.usage.resourceCount--;
    this.retire(old, true);
    this.dropDescription(old);
    this.announce(actor, 'resource-deleted', old, this.recount(path, -1));
  }

  private checkRoom(growth: number, created: readonly ResourcePath[]): void {
    const twin = created.map(slashTwinOf).find((path) => this.get(path));
    if (twin) {
      const url = resourceUrl(this.pod.url, twin);
      throw new Problem('conflict', `${url} exists, and a document and a container cannot share a name.`);
    }
    const { podQuota, maxResourcesPerPod } = this.tenant.settings;
    if (growth > 0 && this.usage.usedBytes + growth > podQuota) throw podIsFull(this.tenant);
    if (created.length > 0 && this.usage.resourceCount + created.length > maxResourcesPerPod) {
      throw new Problem('insufficient-storage', `A pod may hold at most ${maxResourcesPerPod} resources.`);
    }
  }

  private blank({ caller }: Actor, path: ResourcePath): Resource {
    const empty = { contentType: null, content: null, size: 0, description: null, descriptionSize: 0, memberCount: 0 };
    const creator = caller.agent?.webId ?? null;
    const viewId = this.parentOf(path)?.viewId ?? null;
    return { ...empty, path, id: randomUUID(), creator, revision: newRevision(), modifiedAt: this.now, viewId };
  }

  /** The versions of a resource keep their order, even within one transaction or across unequal clocks. */
  private after(old: Resource | undefined): Date {
    return old?.content && old.modifiedAt >= this.now ? new Date(old.modifiedAt.getTime() + 1) : this.now;
  }

  private set(resource: Resource): void {
    this.rows.set(resource.path, resource);
    this.touched.add(resource.path);
  }

  private store(actor: Actor, resource: Resource): void {
    const { path, id, revision } = resource;
    const old = this.get(path);
    this.set(resource);
    if (old) this.relist(path);
    else this.usage.resourceCount++;
    const detail = {
      etag: etagOf(revision),
      ...(old ? old.id !== id && { replacedId: old.id } : this.recount(path, 1)),
    };
    this.announce(actor, old ? 'resource-updated' : 'resource-created', resource, detail);
  }

  private parentOf(path: ResourcePath): Resource | undefined {
    const parent = parentPath(path);
    return parent && this.get(parent);
  }

  /** A listing gives the size and date of each member, so it changes with them. */
  private relist(member: ResourcePath): void {
    const parent = this.parentOf(member);
    if (parent) this.set({ ...parent, revision: newRevision() });
  }

  private recount(member: ResourcePath, change: 1 | -1): Pick<ResourceEventDetail, 'parent'> {
    const parent = this.parentOf(member);
    if (!parent) return {};
    const revision = newRevision();
    this.set({ ...parent, revision, modifiedAt: this.now, memberCount: parent.memberCount + change });
    this.relist(parent.path);
    return { parent: { url: resourceUrl(this.pod.url, parent.path), etag: etagOf(revision) } };
  }

  private use(content: Content): void {
    const known = this.added.get(content.hash);
    if (known) known.uses++;
    else this.added.set(content.hash, { ...content, uses: 1 });
  }

  /** The use of its content passes to a version, so a write never has to free anything. */
  private retire({ path, revision, id, contentType, content, size, modifiedAt }: Resource, deleted: boolean): void {
    if (content === null || contentType === null) return;
    this.retired.push({
      path,
      revision,
      resourceId: id,
      contentType,
      content,
      size,
      modifiedAt,
      retiredAt: this.now,
      deleted,
    });
  }

  /** Descriptions have no history: theirs is a version that has long expired. */
  private dropDescription({ path, id, description, descriptionSize }: Resource): void {
    if (description === null) return;
    const expired = { modifiedAt: new Date(0), retiredAt: new Date(0), deleted: false };
    const text = { contentType: TURTLE, content: description, size: descriptionSize };
    this.retired.push({ path, revision: newRevision(), resourceId: id, ...text, ...expired });
  }

  private announce(
    { caller, grant }: Actor,
    name: string,
    { path, id }: Resource,
    detail: Pick<ResourceEventDetail, 'etag' | 'parent' | 'replacedId'>,
    suffix = '',
  ): void {
    const { url, owner, id: podId } = this.pod;
    const object = resourceUrl(url, path) + suffix;
    if (suffix === '') this.changed.push(path);
    this.events.push({
      caller,
      facts: { name, object, pod: url, owner, grant, detail: { podId, resourceId: id, ...detail } },
    });
  }
}
