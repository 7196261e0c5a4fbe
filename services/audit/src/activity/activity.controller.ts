import { Controller, Get, Req, Res } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import type { ActivityPage, AgentCaller } from '@podstead/service-contracts';
import { Access, CurrentCaller, requestContextOf } from '@podstead/service-runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ActivityFeed } from './activity-feed.js';
import { pageParameters } from './queries.js';

@Controller('activity')
export class ActivityController {
  constructor(private readonly feed: ActivityFeed) {}

  @Get()
  @Access('agent')
  async list(
    @CurrentCaller() caller: AgentCaller,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<ActivityPage> {
    const page = await this.feed.page(caller, parseInput(pageParameters, request.query, 'query'));
    reply.header('cache-control', 'no-store');
    if (page.next !== undefined) {
      const next = new URL(request.url, requestContextOf(request.raw).url);
      next.searchParams.set('cursor', page.next);
      reply.header('link', `<${next.href}>; rel="next"`);
    }
    return page;
  }
}
