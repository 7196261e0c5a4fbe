import { Controller, Get, Res } from '@nestjs/common';
import type { AgentCaller } from '@podstead/service-contracts';
import { CurrentCaller } from '@podstead/service-runtime';
import type { FastifyReply } from 'fastify';
import { OrganizationStore } from '../records/organization.store.js';
import { SignedIn } from '../sessions/signed-in.js';
import { LiveUpdates } from './live-updates.js';

@SignedIn()
@Controller('datawallet/events')
export class LiveController {
  constructor(
    private readonly live: LiveUpdates,
    private readonly organizations: OrganizationStore,
  ) {}

  @Get()
  async stream(@CurrentCaller() caller: AgentCaller, @Res() reply: FastifyReply): Promise<void> {
    const organizations = (await this.organizations.memberships(caller)).map(({ webId }) => webId);
    await this.live.stream(caller, organizations, reply.hijack().raw);
  }
}
