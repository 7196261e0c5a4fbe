import type { ActivityFilter, PlatformEvent } from '@podstead/service-contracts';
import { isRefusal, keyOf, NO_FEED } from '../model/entry.js';
import type { Batch } from '../model/record.js';
import type { Query } from './chains.js';

/** Ours are far shorter, and an index entry has a limit. */
const MAX_GRANT_URL = 600;

export const dayOf = (at: string): string => at.slice(0, 10);

/** The grant that was used, or that the event is about. */
export function grantOf({ grant, name, object }: PlatformEvent): string | undefined {
  const url = grant?.id ?? (name.startsWith('access-grant-') && !isRefusal({ name }) ? object : undefined);
  return url !== undefined && url.length <= MAX_GRANT_URL ? url : undefined;
}

interface Tally {
  readonly feed: string;
  readonly day: string;
  readonly kind: string;
  readonly [column: string]: unknown;
  count: number;
  first_at: string;
  last_at: string;
}

function talliesOf(batches: readonly Batch[], step: 1 | -1): Tally[] {
  const tallies = new Map<string, Tally>();
  for (const { feed, entries } of batches.filter((batch) => batch.feed !== NO_FEED)) {
    for (const { event } of entries) {
      const { name, actor, client, grant, at } = event;
      const [day, grantUrl] = [dayOf(at), grantOf(event)];
      const identity = JSON.stringify([feed, day, name, actor, client, grantUrl, grant?.purposes]);
      let tally = tallies.get(identity);
      if (!tally) {
        const columns = { name, actor, client, grant_url: grantUrl, purposes: grant?.purposes ?? [] };
        const is_use = grant !== undefined && !isRefusal(event);
        tally = { feed, day, kind: keyOf(identity), ...columns, is_use, count: 0, first_at: at, last_at: at };
        tallies.set(identity, tally);
      }
      tally.count += step;
      if (at < tally.first_at) tally.first_at = at;
      if (at > tally.last_at) tally.last_at = at;
    }
  }
  return [...tallies.values()];
}

async function merge(query: Query, tallies: readonly Tally[]): Promise<void> {
  if (tallies.length === 0) return;
  await query(
    `insert into tallies
       (tenant, feed, day, kind, name, actor, client, grant_url, purposes, is_use, count, first_at, last_at)
     select $1, feed, day, kind, name, actor, client, grant_url, purposes, is_use, count, first_at, last_at
     from json_populate_recordset(null::tallies, $2)
     on conflict (tenant, feed, day, kind) do update
     set count = tallies.count + excluded.count,
         first_at = least(tallies.first_at, excluded.first_at),
         last_at = greatest(tallies.last_at, excluded.last_at)`,
    JSON.stringify(tallies),
  );
}

export function addToTallies(query: Query, batches: readonly Batch[]): Promise<void> {
  return merge(query, talliesOf(batches, 1));
}

export async function takeFromTallies(query: Query, batches: readonly Batch[]): Promise<void> {
  const tallies = talliesOf(batches, -1);
  await merge(query, tallies);
  await query(
    `delete from tallies using json_to_recordset($2) as taken (feed uuid, day date, kind uuid)
     where (tenant, tallies.feed, tallies.day, tallies.kind) = ($1, taken.feed, taken.day, taken.kind) and count <= 0`,
    JSON.stringify(tallies),
  );
}

/** Chooses tallies by `$1` to `$8`: the tenant, then what `tallyFilterValues` gives. */
export const TALLY_FILTER = `
  tenant = $1 and feed = $2
  and ($3::text[] is null or name = any($3))
  and ($4::text is null or actor = $4)
  and ($5::text is null or actor is distinct from $5)
  and ($6::text is null or client = $6)
  and ($7::text is null or grant_url = $7)
  and ($8::text is null or purposes ? $8)`;

export function tallyFilterValues(owner: string, filter: ActivityFilter): [feed: string, ...filters: unknown[]] {
  const { names, actor, othersOnly, client, grant, purpose } = filter;
  return [keyOf(owner), names, actor, othersOnly ? owner : undefined, client, grant, purpose];
}
