import type { PlatformEvent } from '@podstead/service-contracts';
import { hash, randomUUID } from 'node:crypto';
import { keyOf, type Entry } from './entry.js';
import { subjectsIn } from './subjects.js';
import type { TrailKey } from './trail-key.js';

const MAX_EVENTS = 100;
const MAX_LENGTH = 64_000;

/** The columns that follow from a record's events, and by which it is found. */
export interface Summary {
  readonly firstAt: Date;
  readonly lastAt: Date;
  /** Separated by commas. */
  readonly ids: string;
  readonly mentions: string;
}

export interface Content {
  readonly feed: string;
  /** A JSON array, on one line. */
  readonly events: string;
}

export interface Seal {
  readonly keyId: string;
  /** An erasure drops it, after which nobody can test a guess at the old content against the digest. */
  readonly salt: string | null;
  readonly digest: string;
  readonly previous: string;
  readonly hash: string;
  /** Vouches for the content that an erasure left. */
  readonly amendment: string | null;
}

export interface StoredRecord extends Content, Summary, Seal {
  readonly position: number;
}

export const SELECT_RECORDS = `
  select position, replace(feed::text, '-', '') as feed, events, first_at as "firstAt", last_at as "lastAt",
         array_to_string(ids, ',') as ids, replace(array_to_string(mentions, ','), '-', '') as mentions,
         key_id as "keyId", salt, digest, previous, hash, amendment
  from records where tenant = $1`;

export const eventsOf = ({ events }: Pick<Content, 'events'>): PlatformEvent[] => JSON.parse(events) as PlatformEvent[];

export const textOf = (entries: readonly Entry[]): string => `[${entries.map(({ json }) => json).join(',')}]`;

/** The second of an ISO 8601 time. No record spans two, so the records that may hold a given moment are few. */
export const secondOf = (at: string): string => at.slice(0, 19);

export function summaryOf(events: readonly PlatformEvent[], text: string): Summary {
  const times = events.map(({ at }) => at).sort();
  return {
    firstAt: new Date(times[0] ?? 0),
    lastAt: new Date(times.at(-1) ?? 0),
    ids: events.map(({ id }) => id).join(','),
    mentions: [...subjectsIn(text)].map(keyOf).join(','),
  };
}

export interface Batch {
  readonly feed: string;
  readonly entries: Entry[];
}

/** Sorts entries into the records that will hold them, keeping their order within each feed. */
export function pack(entries: readonly Entry[], feedOf: (entry: Entry) => string): Batch[] {
  const batches: (Batch & { length: number })[] = [];
  const open = new Map<string, (typeof batches)[number]>();
  for (const entry of entries) {
    const feed = feedOf(entry);
    const key = feed + secondOf(entry.event.at);
    let batch = open.get(key);
    if (!batch || batch.entries.length >= MAX_EVENTS || batch.length >= MAX_LENGTH) {
      batches.push((batch = { feed, entries: [], length: 0 }));
      open.set(key, batch);
    }
    batch.entries.push(entry);
    batch.length += entry.json.length;
  }
  return batches;
}

const digestOf = (salt: string, { feed, events }: Content): string => hash('sha256', salt + feed + events, 'base64url');

export function sealOf(content: Content, previous: string, key: TrailKey): Seal {
  const salt = randomUUID();
  const digest = digestOf(salt, content);
  return { keyId: key.id, salt, digest, previous, hash: key.seal('record', previous, digest), amendment: null };
}

export function amendmentOf(record: Pick<Seal, 'hash'>, { feed, events }: Content, key: TrailKey): string {
  return key.seal('amendment', record.hash, feed, events);
}

/** Whether the record is as the holder of the key last wrote it. It says nothing of the record's place. */
export function isAuthentic(record: StoredRecord, key: TrailKey): boolean {
  const { salt, digest, previous } = record;
  const isVouchedFor =
    salt === null ? record.amendment === amendmentOf(record, record, key) : digest === digestOf(salt, record);
  if (!isVouchedFor || record.hash !== key.seal('record', previous, digest)) return false;
  const { firstAt, lastAt, ids, mentions } = summaryOf(eventsOf(record), record.events);
  const isSameTime = +firstAt === +record.firstAt && +lastAt === +record.lastAt;
  return isSameTime && ids === record.ids && mentions === record.mentions;
}
