import { Delete, Get, Put, Query } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import type { AgentCaller } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import { withRight } from '../api/access-rules.js';
import { ApiController } from '../api/api-controller.js';
import type { Page } from '../api/api-types.js';
import { SUCCESS, type Success } from '../api/success.js';
import type { Membership } from '../model/organization.js';
import { policySchema, type Policy } from '../model/policy.js';
import { OrganizationStore } from '../records/organization.store.js';
import { CurrentOrganization } from '../spaces/space.js';
import { Policies } from './policies.js';

@Access(withRight('manage'))
@ApiController('datawallet/organizations/:organization/policies')
export class PoliciesController {
  constructor(
    private readonly store: OrganizationStore,
    private readonly policies: Policies,
  ) {}

  @Get()
  @Access(withRight('view'))
  async list(
    @CurrentCaller() caller: AgentCaller,
    @CurrentOrganization() organization: Membership,
  ): Promise<Page<Policy>> {
    return { items: await this.store.read(caller, organization).records.policies() };
  }

  @Put()
  put(
    @CurrentCaller() caller: AgentCaller,
    @CurrentOrganization() organization: Membership,
    @JsonBody() body: unknown,
  ): Promise<Policy> {
    return this.policies.put(caller, organization, parseInput(policySchema, body));
  }

  @Delete()
  async remove(
    @CurrentCaller() caller: AgentCaller,
    @CurrentOrganization() organization: Membership,
    @Query() query: unknown,
  ): Promise<Success> {
    const { container } = parseInput(policySchema.pick({ container: true }), query, 'query');
    await this.policies.remove(caller, organization, container);
    return SUCCESS;
  }
}
