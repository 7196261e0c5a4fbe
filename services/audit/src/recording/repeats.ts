import { NO_FEED, type Entry } from '../model/entry.js';
import { secondOf } from '../model/record.js';
import type { Query } from '../trail/chains.js';

/**
 * Leaves out the events that the trail already has. A repeat has the time and the owner of its original, so the feed's
 * index finds the few records that could hold it, and no index of all event ids is needed. The original may also be
 * in no feed: as one refusal too many, or because its owner was erased.
 */
export async function withoutRepeats(
  query: Query,
  entries: readonly Entry[],
  feedOf: (entry: Entry) => string,
): Promise<Entry[]> {
  const spans = new Map<string, { feed: string; from: string; to: string }>();
  for (const entry of entries) {
    const { at } = entry.event;
    for (const feed of [feedOf(entry), NO_FEED]) {
      const span = spans.get(feed + secondOf(at));
      if (!span) spans.set(feed + secondOf(at), { feed, from: at, to: at });
      else if (at < span.from) span.from = at;
      else if (at > span.to) span.to = at;
    }
  }
  const rows = await query<{ ids: string }>(
    `select array_to_string(found.ids, ',') as ids
     from json_to_recordset($2) as span (feed uuid, "from" timestamptz, "to" timestamptz)
     cross join lateral (
       select ids from records
       where tenant = $1 and feed = span.feed and first_at <= span.to
         and last_at >= span.from and last_at < span.to + interval '1 second'
       order by last_at
     ) as found`,
    JSON.stringify([...spans.values()]),
  );
  const seen = new Set(rows.flatMap(({ ids }) => ids.split(',')));
  return entries.filter(({ event }) => !seen.has(event.id) && seen.add(event.id));
}
