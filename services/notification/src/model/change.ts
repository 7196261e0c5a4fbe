import type { AnyEvent } from '@podstead/events';
import { isResourceChange } from '@podstead/service-contracts';
import { randomUUID } from 'node:crypto';
import { derivedId } from './derived-id.js';

/** What happened, as those who watch `topic` see it. */
export interface Change {
  /** The same each time that its event is handled. */
  readonly id: string;
  /** `EditMember` is no Activity Streams type. Only the legacy protocol reports it. */
  readonly type: 'Create' | 'Update' | 'Delete' | 'Add' | 'Remove' | 'EditMember';
  readonly topic: string;
  /** The topic itself, or its member. */
  readonly object: string;
  /** The topic's ETag. */
  readonly state?: string | undefined;
  readonly at: string;
  readonly actor?: string | undefined;
}

/** The containers above a resource in its pod, nearest first. */
export function containersOf(url: string, pod: string | undefined): string[] {
  if (pod === undefined || url.length <= pod.length) return [];
  const parent = url.slice(0, url.lastIndexOf('/', url.length - 2) + 1);
  return [parent, ...containersOf(parent, pod)];
}

/** One for the resource, and one for its container. */
export function changesOf(event: AnyEvent): Change[] {
  if (!isResourceChange(event)) return [];
  const { id, name, object, at, actor, pod, detail } = event;
  const type = name === 'resource-created' ? 'Create' : name === 'resource-deleted' ? 'Delete' : 'Update';
  const own: Change = { id, type, topic: object, object, state: detail.etag, at, actor };
  const container = type === 'Update' ? containersOf(object, pod)[0] : detail.parent?.url;
  if (container === undefined) return [own];
  const memberType = ({ Create: 'Add', Delete: 'Remove', Update: 'EditMember' } as const)[type];
  return [
    own,
    { ...own, id: derivedId(id, container), type: memberType, topic: container, state: detail.parent?.etag },
  ];
}

/** For a receiver that has just arrived. A topic without an ETag does not exist. */
export function currentState(topic: string, etag: string | undefined, now: Date): Change {
  const type = etag === undefined ? 'Delete' : 'Update';
  return { id: randomUUID(), type, topic, object: topic, state: etag, at: now.toISOString() };
}

/** The `state` feature: nothing if the receiver named no state, or is up to date. */
export function catchUp(topic: string, known: string | undefined, etag: string | undefined, now: Date): Change[] {
  const bare = (tag?: string): string | undefined => tag?.replaceAll('"', '');
  return known === undefined || bare(known) === bare(etag) ? [] : [currentState(topic, etag, now)];
}
