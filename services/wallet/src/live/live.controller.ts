import { Get, Res } from '@nestjs/common';
import type { AgentCaller } from '@podstead/service-contracts';
import { Access, CurrentCaller } from '@podstead/service-runtime';
import type { FastifyReply } from 'fastify';
import { SIGNED_IN } from '../api/access-rules.js';
import { ApiController } from '../api/api-controller.js';
import { OrganizationStore } from '../records/organization.store.js';
import { LiveUpdates } from './live-updates.js';

@Access(SIGNED_IN)
@ApiController('datawallet/events')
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
