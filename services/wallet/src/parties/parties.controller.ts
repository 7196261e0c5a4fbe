import { Get, Query, Res } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import { isAdministrator, StorageApi, type AgentCaller } from '@podstead/service-contracts';
import { Access, CurrentCaller } from '@podstead/service-runtime';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { SIGNED_IN } from '../api/access-rules.js';
import { ApiController } from '../api/api-controller.js';
import type { Me } from '../api/api-types.js';
import { sendInert } from '../api/send-inert.js';
import { webIdSchema } from '../model/policy.js';
import { OrganizationStore } from '../records/organization.store.js';
import { Parties } from './parties.js';

const logoSchema = z.object({ webId: webIdSchema });

@Access(SIGNED_IN)
@ApiController('datawallet')
export class PartiesController {
  constructor(
    private readonly parties: Parties,
    private readonly organizations: OrganizationStore,
    private readonly storage: StorageApi,
  ) {}

  @Get('me')
  async me(@CurrentCaller() caller: AgentCaller): Promise<Me> {
    const { webId } = caller.agent;
    const [partyOf, pods, organizations] = await Promise.all([
      this.parties.lookUp(caller, [webId]),
      this.storage.podsOf(caller, { owner: webId }),
      this.organizations.memberships(caller),
    ]);
    return {
      ...partyOf(webId),
      pods: pods.map(({ url }) => url),
      organizations,
      isAdministrator: isAdministrator(caller),
      accountUrl: `${caller.tenant.origins.identity}/account`,
    };
  }

  @Get('logo')
  async logo(@CurrentCaller() caller: AgentCaller, @Query() query: unknown, @Res() reply: FastifyReply): Promise<void> {
    const logo = await this.parties.logo(caller, parseInput(logoSchema, query, 'query').webId);
    reply.raw.setHeader('cache-control', 'private, max-age=300');
    await sendInert(reply, logo);
  }
}
