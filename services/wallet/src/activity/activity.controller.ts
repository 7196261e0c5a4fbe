import { Get, Query, Res } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import { Access } from '@podstead/service-runtime';
import type { FastifyReply } from 'fastify';
import { Readable } from 'node:stream';
import { z } from 'zod';
import { withRight } from '../api/access-rules.js';
import { ApiController } from '../api/api-controller.js';
import type { ActivityView, Page, UsageChart } from '../api/api-types.js';
import { sendInert } from '../api/send-inert.js';
import { CurrentSpace, SPACE_PATHS, type Space } from '../spaces/space.js';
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

@Access(withRight('audit'))
@ApiController(SPACE_PATHS)
export class ActivityController {
  constructor(private readonly activity: Activity) {}

  @Get('activity')
  list(@CurrentSpace() { owner }: Space, @Query() query: unknown): Promise<Page<ActivityView>> {
    return this.activity.page(owner, parseInput(pageSchema, query, 'query'));
  }

  @Get('activity/chart')
  chart(@CurrentSpace() { owner }: Space, @Query() query: unknown): Promise<UsageChart> {
    const { days, ...filter } = parseInput(chartSchema, query, 'query');
    return this.activity.chart(owner, days, filter);
  }

  @Get('activity.csv')
  async csv(@CurrentSpace() { owner }: Space, @Query() query: unknown, @Res() reply: FastifyReply): Promise<void> {
    const body = Readable.from(await this.activity.csv(owner, parseInput(filterSchema, query, 'query')));
    await sendInert(reply, { contentType: 'text/csv; charset=utf-8', body }, 'activity.csv');
  }
}
