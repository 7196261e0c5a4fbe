import { Delete, Get, Param, Put, Query } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import type { AgentCaller } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import { z } from 'zod';
import { MEMBER_OR_ADMINISTRATOR, withRight } from '../api/access-rules.js';
import { ApiController } from '../api/api-controller.js';
import type { MemberView, Page } from '../api/api-types.js';
import { SUCCESS, type Success } from '../api/success.js';
import type { Membership } from '../model/organization.js';
import { webIdSchema } from '../model/policy.js';
import { ROLES } from '../model/roles.js';
import { Parties } from '../parties/parties.js';
import { OrganizationStore } from '../records/organization.store.js';
import { CurrentOrganization } from '../spaces/space.js';
import { Members } from './members.js';

const memberSchema = z.strictObject({ webId: webIdSchema, roles: z.array(z.enum(ROLES)).min(1) });

@Access(MEMBER_OR_ADMINISTRATOR)
@ApiController('datawallet/organizations/:organization/members')
export class MembersController {
  constructor(
    private readonly store: OrganizationStore,
    private readonly members: Members,
    private readonly parties: Parties,
  ) {}

  @Get()
  @Access(withRight('view'))
  async list(
    @CurrentCaller() caller: AgentCaller,
    @CurrentOrganization() organization: Membership,
  ): Promise<Page<MemberView>> {
    const members = await this.store.read(caller, organization).records.members();
    const partyOf = await this.parties.lookUp(
      caller,
      members.map(({ webId }) => webId),
    );
    return { items: members.map(({ webId, roles }) => ({ ...partyOf(webId), roles })) };
  }

  @Put()
  async put(
    @CurrentCaller() caller: AgentCaller,
    @Param('organization') name: string,
    @JsonBody() body: unknown,
  ): Promise<Success> {
    const { webId, roles } = parseInput(memberSchema, body);
    await this.members.setRoles(
      caller,
      name,
      webId,
      ROLES.filter((role) => roles.includes(role)),
    );
    return SUCCESS;
  }

  @Delete()
  async remove(
    @CurrentCaller() caller: AgentCaller,
    @Param('organization') name: string,
    @Query() query: unknown,
  ): Promise<Success> {
    await this.members.setRoles(caller, name, parseInput(memberSchema.pick({ webId: true }), query, 'query').webId, []);
    return SUCCESS;
  }
}
