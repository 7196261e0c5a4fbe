import { Injectable } from '@nestjs/common';
import { canonicalResourceUrl } from '@podstead/identifiers';
import type { ActivityEntry, ActivityPage, AgentCaller, PlatformEvent } from '@podstead/service-contracts';
import { eventsOf } from '../model/record.js';
import { Chains } from '../trail/chains.js';
import { grantOf, TALLY_FILTER, tallyFilterValues } from '../trail/tallies.js';
import { cursorOf, type PageQuery, type Place } from './queries.js';

const MAX_RECORDS_PER_READ = 200;
/** A page that has looked at this much ends early, and its cursor goes on from there. */
const MAX_EVENTS_SEEN = 20_000;
const MAX_READS = 50;
const END_OF_TIME = 9_999_999_999_999;
const PAST_ALL_POSITIONS = 999_999_999_999_999;

interface Row {
  readonly position: number;
  readonly lastAt: Date;
  readonly events: string;
}

interface Found {
  readonly place: Place;
  readonly event: PlatformEvent;
}

/** From `$n` on: the earliest time, the latest time, where the last read ended (time and position), and how many. */
const newestRecords = (n: number, within = ''): string => `
  select position, last_at as "lastAt", events from records
  where tenant = $1 and feed = $2 and last_at >= $${n} and first_at <= $${n + 1}
    and (last_at, position) < ($${n + 2}, $${n + 3}) ${within}
  order by last_at desc, position desc limit $${n + 4}`;

const ALL_RECORDS = newestRecords(3);

/** The tallies tell on which days, and between which times, there is anything to find. */
const RECORDS_OF_MATCHING_DAYS = `
  select found.* from (
    select day, min(first_at) as opens, date_trunc('second', max(last_at)) + interval '1 second' as closes
    from tallies
    where ${TALLY_FILTER}
      and day between ($9::timestamptz at time zone 'UTC')::date and ($11::timestamptz at time zone 'UTC')::date
    group by day order by day desc
  ) as days
  cross join lateral (${newestRecords(9, 'and last_at >= days.opens and last_at < days.closes')}) as found
  order by days.day desc, "lastAt" desc, position desc limit $13`;

const compare = (one: Place, other: Place): number => one[0] - other[0] || one[1] - other[1] || one[2] - other[2];

function matcher({
  names,
  actor,
  othersOnly,
  client,
  grant,
  purpose,
  resource,
}: PageQuery): (event: PlatformEvent) => boolean {
  const url = resource === undefined ? undefined : (canonicalResourceUrl(resource) ?? resource);
  return (event) =>
    (names === undefined || names.includes(event.name)) &&
    (actor === undefined || event.actor === actor) &&
    (!othersOnly || event.actor !== event.owner) &&
    (client === undefined || event.client === client) &&
    (grant === undefined || grantOf(event) === grant) &&
    (purpose === undefined || event.grant?.purposes.includes(purpose) === true) &&
    (url === undefined || (url.endsWith('/') ? event.object.startsWith(url) : event.object === url));
}

/** The request's id and metadata are for the operator. */
function shown({ event: { id, at, name, service, actor, client, object, pod, grant, detail } }: Found): ActivityEntry {
  return { id, at, name, service, actor, client, object, pod, grant, detail };
}

@Injectable()
export class ActivityFeed {
  constructor(private readonly chains: Chains) {}

  /** Records of different services overlap in time, so an event is shown only once no unread record can be newer. */
  async page({ tenant, agent }: AgentCaller, query: PageQuery): Promise<ActivityPage> {
    const { limit, cursor } = query;
    const earliest = query.from === undefined ? 0 : Date.parse(query.from);
    const end: Place = [Math.min(query.to === undefined ? Infinity : Date.parse(query.to), END_OF_TIME), 0, 0];
    const before = cursor && compare(cursor, end) < 0 ? cursor : end;
    const matches = matcher(query);

    const [feed, ...filters] = tallyFilterValues(agent.webId, query);
    const isFiltered = filters.some((value) => value !== undefined);
    const [text, values] = isFiltered ? [RECORDS_OF_MATCHING_DAYS, [feed, ...filters]] : [ALL_RECORDS, [feed]];
    const times = [new Date(earliest), new Date(before[0])];

    const found: Found[] = [];
    let last = { lastAt: new Date(before[0] + 1000), position: 0 };
    for (let reads = 1, seen = 0; ; reads++) {
      const size = reads === 1 ? Math.min(limit + 2, MAX_RECORDS_PER_READ) : MAX_RECORDS_PER_READ;
      const rows = await this.chains.reader(tenant.id)<Row>(
        text,
        ...values,
        ...times,
        last.lastAt,
        last.position,
        size,
      );
      for (const row of rows) {
        for (const [index, event] of eventsOf(row).entries()) {
          const place: Place = [Date.parse(event.at), row.position, index];
          if (place[0] >= earliest && compare(place, before) < 0 && matches(event)) found.push({ place, event });
          seen++;
        }
      }
      last = rows.at(-1) ?? last;
      const isExhausted = rows.length < size;
      const horizon = isExhausted ? -1 : last.lastAt.getTime();
      const settled = found
        .filter(({ place }) => place[0] > horizon)
        .sort((one, other) => compare(other.place, one.place));
      const items = settled.slice(0, limit).map(shown);
      const lastShown = settled.length > limit ? settled[limit - 1] : undefined;
      if (lastShown) return { items, next: cursorOf(lastShown.place) };
      if (isExhausted) return { items };
      if ((seen >= MAX_EVENTS_SEEN || reads >= MAX_READS) && horizon < before[0]) {
        return { items, next: cursorOf([horizon, PAST_ALL_POSITIONS, 0]) };
      }
    }
  }
}
