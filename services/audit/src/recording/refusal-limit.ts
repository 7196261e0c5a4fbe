import { isRefusal, keyOf, type Entry } from '../model/entry.js';
import type { Query } from '../trail/chains.js';
import { dayOf } from '../trail/tallies.js';

/**
 * For each event name, so that a noisy caller cannot hide other refusals. All anonymous callers count as one, and apps
 * often try a read anonymously first, which must not crowd out a failed sign-in.
 */
const SHARE_OF_ONE_CALLER = 1 / 4;

/** The refusals that are one too many for their owner's feed on their day. */
export async function refusalsOverLimit(query: Query, entries: readonly Entry[], perDay: number): Promise<Set<Entry>> {
  const refusals = entries.flatMap((entry) => {
    const { owner, name, actor = '', at } = entry.event;
    const source = `${name} ${actor}`;
    return isRefusal(entry.event) && owner !== undefined ? [{ entry, source, feed: keyOf(owner), day: dayOf(at) }] : [];
  });
  const overLimit = new Set<Entry>();
  if (refusals.length === 0) return overLimit;

  const days = new Map(refusals.map(({ feed, day }) => [feed + day, { feed, day }]));
  const earlier = await query<{ feed: string; day: string; source: string; count: number }>(
    `select asked.feed, asked.day, source, count from json_to_recordset($2) as asked (feed text, day text)
     cross join lateral (
       select concat(name, ' ', actor) as source, sum(count)::int as count from tallies
       where tenant = $1 and feed = asked.feed::uuid and day = asked.day::date and name like '%-refused'
       group by name, actor
     ) as refused`,
    JSON.stringify([...days.values()]),
  );
  const counts = new Map<string, number>();
  const countOf = (key: string): number => counts.get(key) ?? 0;
  const add = (keys: string[], count: number): void => keys.forEach((key) => counts.set(key, countOf(key) + count));

  for (const { feed, day, source, count } of earlier) add([feed + day, feed + day + source], count);
  for (const { entry, feed, day, source } of refusals) {
    const [ofAll, ofCaller] = [feed + day, feed + day + source];
    if (countOf(ofAll) >= perDay || countOf(ofCaller) >= perDay * SHARE_OF_ONE_CALLER) overLimit.add(entry);
    else add([ofAll, ofCaller], 1);
  }
  return overLimit;
}
