import { Injectable } from '@nestjs/common';
import type { ActivityCount, ActivityCountQuery, AgentCaller, GrantUse } from '@podstead/service-contracts';
import { keyOf } from '../model/entry.js';
import { Chains } from '../trail/chains.js';
import { TALLY_FILTER, tallyFilterValues } from '../trail/tallies.js';

const KEY_COLUMNS = { actor: 'actor', grant: 'grant_url', name: 'name' } as const;

@Injectable()
export class ActivityCounts {
  constructor(private readonly chains: Chains) {}

  async byDay({ tenant, agent }: AgentCaller, query: ActivityCountQuery): Promise<ActivityCount[]> {
    const rows = await this.chains.reader(tenant.id)<{ day: string; key: string | null; count: number }>(
      `select to_char(day, 'YYYY-MM-DD') as day, ${query.by ? KEY_COLUMNS[query.by] : 'null::text'} as key,
              sum(count)::bigint as count
       from tallies where ${TALLY_FILTER} and day between $9 and $10
       group by 1, 2 order by 1, 2`,
      ...tallyFilterValues(agent.webId, query),
      query.firstDay,
      query.lastDay,
    );
    return rows.map(({ day, key, count }) => ({ day, ...(key !== null && { key }), count }));
  }

  async grantUses({ tenant, agent }: AgentCaller, grants: readonly string[]): Promise<GrantUse[]> {
    const rows = await this.chains.reader(tenant.id)<{ grant: string; lastUsedAt: Date; uses: number }>(
      `select grant_url as grant, max(last_at) as "lastUsedAt", sum(count)::bigint as uses
       from tallies where tenant = $1 and feed = $2 and grant_url = any($3) and is_use
       group by grant_url`,
      keyOf(agent.webId),
      grants,
    );
    return rows.map((row) => ({ ...row, lastUsedAt: row.lastUsedAt.toISOString() }));
  }
}
