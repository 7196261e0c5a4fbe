import { Controller, Get, HttpCode, Param, Post, Res } from '@nestjs/common';
import { parseAccountName } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { Caller } from '@podstead/service-contracts';
import { Access, CurrentCaller } from '@podstead/service-runtime';
import type { FastifyReply } from 'fastify';
import { PurgeRunner } from './purge-runner.js';
import { Purges, purgeUrl, type PurgeStatus } from './purges.js';

@Controller('admin')
@Access('operator')
export class PurgesController {
  constructor(
    private readonly purges: Purges,
    private readonly runner: PurgeRunner,
  ) {}

  @Post('users/:name/purge')
  @HttpCode(202)
  async begin(
    @CurrentCaller() caller: Caller,
    @Param('name') name: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<PurgeStatus> {
    const status = await this.purges.begin(caller, parseAccountName(name));
    this.runner.wake();
    reply.header('location', purgeUrl(caller.tenant, status.id));
    return status;
  }

  @Get('purges/:id')
  async status(@CurrentCaller() { tenant }: Caller, @Param('id') id: string): Promise<PurgeStatus> {
    const status = await this.purges.find(tenant, { id });
    if (!status) throw new Problem('not-found', 'There is no such purge. The status of a finished one expires.');
    return status;
  }
}
