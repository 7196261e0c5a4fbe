import { isContainerPath, ROOT_PATH, type ResourcePath, type WebId } from '@podstead/identifiers';
import { LDP, PIM } from '@podstead/rdf';
import type { PodRef, Target } from '@podstead/service-contracts';
import { randomUUID } from 'node:crypto';
import type { ContentPlace } from './content.js';

export interface Resource {
  readonly path: ResourcePath;
  /** Of this incarnation. Access rules belong to it. */
  readonly id: string;
  readonly creator: WebId | null;
  /** Changes whenever a representation does. */
  readonly revision: string;
  readonly modifiedAt: Date;
  /** Null for a container. */
  readonly contentType: string | null;
  /** A hash. Null for a container and for a view. */
  readonly content: string | null;
  readonly size: number;
  /** The hash of the Turtle at its `.meta` URL. A container serves this as its own statements. */
  readonly description: string | null;
  readonly descriptionSize: number;
  readonly memberCount: number;
  /** The binding that made it, if it is a view. */
  readonly viewId: string | null;
}

/** The two texts that a resource can have. */
export type Part = 'content' | 'description';

export interface Pod extends PodRef {
  readonly name: string;
  readonly usedBytes: number;
}

/** A path in a pod, with what was stored there and above it at one moment. */
export interface Located {
  readonly pod: Pod;
  readonly path: ResourcePath;
  readonly url: string;
  /** The ancestors that exist, root first, then the resource if it exists. */
  readonly lineage: readonly Resource[];
  readonly resource: Resource | undefined;
  /** The part that was asked for, if the resource has it. */
  readonly stored: (ContentPlace & { readonly size: number }) | undefined;
}

export function podRefOf({ id, url, owner, accessControl }: PodRef): PodRef {
  return { id, url, owner, accessControl };
}

export function targetOf({ pod, path, lineage }: Pick<Located, 'pod' | 'path' | 'lineage'>): Target {
  const incarnations = lineage.map((each) => ({ path: each.path, id: each.id, creator: each.creator ?? undefined }));
  return { pod: podRefOf(pod), path, lineage: incarnations };
}

export function typesOf(path: ResourcePath): string[] {
  if (!isContainerPath(path)) return [`${LDP}Resource`];
  return [
    ...(path === ROOT_PATH ? [`${PIM}Storage`] : []),
    `${LDP}Container`,
    `${LDP}BasicContainer`,
    `${LDP}Resource`,
  ];
}

/** The root has depth 0. */
export function depthOf(path: ResourcePath): number {
  let depth = 0;
  for (let slash = 0; slash !== -1 && slash < path.length - 1; slash = path.indexOf('/', slash + 1)) depth++;
  return depth;
}

/** `/a` for `/a/`, and the other way round. The two never both exist. */
export function slashTwinOf(path: ResourcePath): ResourcePath {
  if (path === ROOT_PATH) return path;
  return (path.endsWith('/') ? path.slice(0, -1) : `${path}/`) as ResourcePath;
}

export function newRevision(): string {
  return randomUUID().replaceAll('-', '');
}

export function descriptionRevision({ description }: Resource): string {
  return description?.slice(0, 32) ?? 'empty';
}
