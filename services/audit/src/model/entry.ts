import type { PlatformEvent } from '@podstead/service-contracts';
import { hash } from 'node:crypto';

/** An event, with the text that is stored for it. */
export interface Entry {
  readonly event: PlatformEvent;
  readonly json: string;
}

/** The feed of events that show in nobody's activity. */
export const NO_FEED = '00000000000000000000000000000000';

/** A WebID may be this long, and is never cut. */
export const MAX_TEXT = 2000;
/** Anyone at all can cause a refusal, and choose its URL. */
const MAX_REFUSAL_TEXT = 300;
const MAX_DETAIL = 16_000;
const MAX_REFUSAL_DETAIL = 600;
const MAX_ITEMS = 100;
const MAX_PURPOSES = 10;

/** Control characters but line breaks and tabs, halves of a pair, and what changes the direction of text. */
const MISLEADING = /(?![\n\t])[\p{Cc}\p{Surrogate}\p{Bidi_Control}]/gu;

/** In JSON: anything but printable ASCII, and any escape but that of a quotation mark. */
const NOT_PLAIN = /[^ -~]|\\[^"]/;

/** A fixed-size stand-in for a text in an index. PostgreSQL reads it as a UUID. */
export const keyOf = (text: string): string => hash('sha256', text).slice(0, 32);

export const entryOf = (event: PlatformEvent): Entry => ({ event, json: JSON.stringify(event) });

export const isRefusal = ({ name }: Pick<PlatformEvent, 'name'>): boolean => name.endsWith('-refused');

function cut<Value>(value: Value, length: number): Value;
function cut(value: unknown, length: number): unknown {
  if (typeof value === 'string') {
    return (value.length > length ? `${value.slice(0, length - 1)}…` : value).replace(MISLEADING, '\uFFFD');
  }
  if (Array.isArray(value)) return value.slice(0, MAX_ITEMS).map((item: unknown) => cut(item, length));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [cut(name, length), cut(member, length)]));
}

/** Bounds the texts of an event, since callers chose many of them. */
export function boundedEntry(event: PlatformEvent): Entry {
  const entry = entryOf(event);
  const [maxText, maxDetail] = isRefusal(event) ? [MAX_REFUSAL_TEXT, MAX_REFUSAL_DETAIL] : [MAX_TEXT, MAX_DETAIL];
  if (entry.json.length <= maxText && !NOT_PLAIN.test(entry.json)) return entry;

  const { actor, owner } = event;
  const { grant, detail, ...rest } = cut(JSON.parse(entry.json) as PlatformEvent, maxText);
  return entryOf({
    ...rest,
    ...cut({ actor, owner }, MAX_TEXT),
    ...(grant && { grant: { id: grant.id, purposes: grant.purposes.slice(0, MAX_PURPOSES) } }),
    ...(detail && { detail: JSON.stringify(detail).length > maxDetail ? { truncated: true } : detail }),
  });
}
