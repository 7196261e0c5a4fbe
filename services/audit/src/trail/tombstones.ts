import { keyOf, type Entry } from '../model/entry.js';
import { scrubbed, subjectsIn } from '../model/subjects.js';
import type { Query } from './chains.js';

export async function addTombstones(query: Query, keys: readonly string[]): Promise<void> {
  await query('insert into tombstones select $1, unnest($2::uuid[]) on conflict do nothing', keys);
}

/** Scrubs whoever has a tombstone, so that an event that arrives late cannot bring them back. */
export async function withoutErased(query: Query, entries: readonly Entry[]): Promise<readonly Entry[]> {
  const subjects = [...subjectsIn(entries.map(({ json }) => json).join(''))];
  if (subjects.length === 0) return entries;
  const rows = await query<{ place: number }>(
    `select place from unnest($2::uuid[]) with ordinality as asked (subject, place)
     where (select true from tombstones where tenant = $1 and subject = asked.subject)`,
    subjects.map(keyOf),
  );
  const erased = new Set(rows.map(({ place }) => subjects[place - 1]));
  return erased.size === 0 ? entries : entries.map((entry) => scrubbed(entry, (subject) => erased.has(subject)));
}
