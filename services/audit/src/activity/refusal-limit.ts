import type { Query } from '../trail/chains.js';
import { isRefusal, keyOf, type Entry } from '../trail/entry.js';
import { dayOf } from './tallies.js';

/** So that one noisy caller cannot hide the refusals of the others. All anonymous callers count as one. */
const SHARE_OF_ONE_CALLER = 1 / 4;

/** The refusals that are one too many for their owner's feed on their day. */
export async function refusalsOverLimit(query: Query, entries: readonly Entry[], perDay: number): Promise<Set<Entry>> {
  const refusals = entries.flatMap((entry) => {
    const { owner, actor, at } = entry.event;
    return isRefusal(entry.event) && owner !== undefined ? [{ entry, actor, feed: keyOf(owner), day: dayOf(at) }] : [];
  });
  const overLimit = new Set<Entry>();
  if (refusals.length === 0) return overLimit;

  const days = new Map(refusals.map(({ feed, day }) => [feed + day, { feed, day }]));
  const earlier = await query<{ feed: string; day: string; actor: string | null; count: number }>(
    `select asked.feed, asked.day, actor, count from json_to_recordset($2) as asked (feed text, day text)
     cross join lateral (
       select actor, sum(count)::int as count from tallies
       where tenant = $1 and feed = asked.feed::uuid and day = asked.day::date and name like '%-refused'
       group by actor
     ) as refused`,
    JSON.stringify([...days.values()]),
  );
  const counts = new Map<string, number>();
  const countOf = (key: string): number => counts.get(key) ?? 0;
  const add = (keys: string[], count: number): void => keys.forEach((key) => counts.set(key, countOf(key) + count));
  const keysOf = (feed: string, day: string, actor?: string | null): [string, string] => [
    feed + day,
    `${feed}${day} ${actor ?? ''}`,
  ];

  for (const { feed, day, actor, count } of earlier) add(keysOf(feed, day, actor), count);
  for (const { entry, feed, day, actor } of refusals) {
    const [ofAll, ofCaller] = keysOf(feed, day, actor);
    if (countOf(ofAll) >= perDay || countOf(ofCaller) >= perDay * SHARE_OF_ONE_CALLER) overLimit.add(entry);
    else add([ofAll, ofCaller], 1);
  }
  return overLimit;
}
