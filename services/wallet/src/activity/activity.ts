import { Injectable } from '@nestjs/common';
import {
  AuditApi,
  MAX_ACTIVITY_PAGE,
  type ActivityEntry,
  type ActivityFilter,
  type AgentCaller,
} from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import type { ActivityView, Page, UsageChart } from '../api/api-types.js';
import { Parties } from '../parties/parties.js';
import { csvRow } from './csv.js';

const DAY_MS = 86_400_000;
const CHARTED_PEOPLE = 4;
const USES = ['resource-read', 'resource-created', 'resource-updated', 'resource-deleted'];
const CSV_COLUMNS = ['time', 'event', 'actor', 'app', 'object', 'grant', 'purposes', 'comment'];
/** Excel reads a file without it in a legacy code page. */
const BYTE_ORDER_MARK = '\uFEFF';

function csvCells({ at, name, actor, client, object, grant, detail }: ActivityEntry): (string | undefined)[] {
  const comment = typeof detail?.comment === 'string' ? detail.comment : undefined;
  return [at, name, actor, client, object, grant?.id, grant?.purposes.join(' '), comment];
}

const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);

@Injectable()
export class Activity {
  constructor(
    private readonly audit: AuditApi,
    private readonly parties: Parties,
    private readonly clock: Clock,
  ) {}

  async page(owner: AgentCaller, query: ActivityFilter & { cursor?: string }): Promise<Page<ActivityView>> {
    const { items, next } = await this.audit.activity(owner, query);
    const partyOf = await this.parties.lookUp(
      owner,
      items.flatMap(({ actor }) => actor ?? []),
    );
    return { items: items.map((entry) => ({ ...entry, actor: entry.actor && partyOf(entry.actor) })), next };
  }

  /** Reads and writes by others, for each day up to today. */
  async chart(
    owner: AgentCaller,
    length: number,
    filter: Pick<ActivityFilter, 'actor' | 'grant'>,
  ): Promise<UsageChart> {
    const now = this.clock.now().getTime();
    const dayAt = (index: number): string => new Date(now - (length - 1 - index) * DAY_MS).toISOString().slice(0, 10);
    const days = Array.from({ length }, (_, index) => dayAt(index));
    const range = { firstDay: dayAt(0), lastDay: dayAt(length - 1) };
    const query = { ...filter, ...range, names: USES, othersOnly: true, by: 'actor' } as const;
    const counts = await this.audit.activityCounts(owner, query);

    const totals = new Map<string, number>();
    for (const { key, count } of counts) if (key !== undefined) totals.set(key, (totals.get(key) ?? 0) + count);
    const busiest = [...totals]
      .sort(([, a], [, b]) => b - a)
      .slice(0, CHARTED_PEOPLE)
      .map(([webId]) => webId);
    const partyOf = await this.parties.lookUp(owner, busiest);
    const series = [...busiest, undefined].map((webId) => {
      const own = counts.filter(({ key = '' }) => (webId === undefined ? !busiest.includes(key) : key === webId));
      return {
        actor: webId === undefined ? undefined : partyOf(webId),
        counts: days.map((day) => sum(own.filter((each) => each.day === day).map(({ count }) => count))),
      };
    });
    return { days, series: series.filter((each) => sum(each.counts) > 0) };
  }

  /** The first page is fetched at once, so that a bad filter is refused before anything is sent. */
  async csv(owner: AgentCaller, filter: ActivityFilter): Promise<AsyncIterable<string>> {
    const { audit } = this;
    const query = { ...filter, limit: MAX_ACTIVITY_PAGE };
    let page = await audit.activity(owner, query);
    return (async function* () {
      yield BYTE_ORDER_MARK + csvRow(CSV_COLUMNS);
      for (;;) {
        yield page.items.map((entry) => csvRow(csvCells(entry))).join('');
        if (page.next === undefined) return;
        page = await audit.activity(owner, { ...query, cursor: page.next });
      }
    })();
  }
}
