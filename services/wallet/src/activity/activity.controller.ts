import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import type { AgentCaller } from '@podstead/service-contracts';
import { CurrentCaller } from '@podstead/service-runtime';
import type { FastifyReply } from 'fastify';
import { Readable } from 'node:stream';
import { z } from 'zod';
import type { ActivityView, Page, UsageChart } from '../api/api-types.js';
import { sendInert } from '../api/send-inert.js';
import { SignedIn } from '../sessions/signed-in.js';
import { SPACE_PATHS, Spaces } from '../spaces/spaces.js';
import { Activity } from './activity.js';

const text = z.string().optional();
const filterSchema = z.object({
  actor: text,
  grant: text,
  resource: text,
  from: text,
  to: text,
  othersOnly: z.stringbool().optional(),
});
const pageSchema = filterSchema.extend({ cursor: text });
const chartSchema = z.object({ actor: text, grant: text, days: z.coerce.number().int().min(1).max(366).default(30) });

@SignedIn()
@Controller(SPACE_PATHS)
export class ActivityController {
  constructor(
    private readonly spaces: Spaces,
    private readonly activity: Activity,
  ) {}

  @Get('activity')
  async list(
    @CurrentCaller() caller: AgentCaller,
    @Param('organization') name: string | undefined,
    @Query() query: unknown,
  ): Promise<Page<ActivityView>> {
    const { owner } = await this.spaces.open(caller, name, 'audit');
    return this.activity.page(owner, parseInput(pageSchema, query, 'query'));
  }

  @Get('activity/chart')
  async chart(
    @CurrentCaller() caller: AgentCaller,
    @Param('organization') name: string | undefined,
    @Query() query: unknown,
  ): Promise<UsageChart> {
    const { days, ...filter } = parseInput(chartSchema, query, 'query');
    return this.activity.chart((await this.spaces.open(caller, name, 'audit')).owner, days, filter);
  }

  @Get('activity.csv')
  async csv(
    @CurrentCaller() caller: AgentCaller,
    @Param('organization') name: string | undefined,
    @Query() query: unknown,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { owner } = await this.spaces.open(caller, name, 'audit');
    const body = Readable.from(await this.activity.csv(owner, parseInput(filterSchema, query, 'query')));
    await sendInert(reply, { contentType: 'text/csv; charset=utf-8', body }, 'activity.csv');
  }
}
