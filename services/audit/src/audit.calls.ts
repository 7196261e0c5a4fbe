import { Injectable } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import type {
  ActivityCount,
  ActivityPage,
  AgentCaller,
  AuditApi,
  Caller,
  ErasureStep,
  GrantUse,
} from '@podstead/service-contracts';
import { ActivityCounts } from './activity/activity-counts.js';
import { ActivityFeed } from './activity/activity-feed.js';
import { countQuery, grantsQuery, pageQuery } from './activity/queries.js';
import { Erasure } from './erasure.js';

@Injectable()
export class AuditCalls implements AuditApi {
  constructor(
    private readonly feed: ActivityFeed,
    private readonly counts: ActivityCounts,
    private readonly erasure: Erasure,
  ) {}

  async activity(caller: AgentCaller, query: unknown): Promise<ActivityPage> {
    return this.feed.page(caller, parseInput(pageQuery, query, 'query'));
  }

  async activityCounts(caller: AgentCaller, query: unknown): Promise<ActivityCount[]> {
    return this.counts.byDay(caller, parseInput(countQuery, query, 'query'));
  }

  async grantUses(caller: AgentCaller, query: unknown): Promise<GrantUse[]> {
    return this.counts.grantUses(caller, parseInput(grantsQuery, query, 'query').grants);
  }

  erase({ tenant }: Caller, step: ErasureStep): Promise<{ done: boolean }> {
    return this.erasure.erase(tenant.id, step);
  }
}
