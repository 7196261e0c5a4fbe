import { Controller, Delete, Get, Param, Put, Query } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import type { AgentCaller } from '@podstead/service-contracts';
import { CurrentCaller, JsonBody } from '@podstead/service-runtime';
import type { Page } from '../api/api-types.js';
import { policySchema, type Policy } from '../model/policy.js';
import { OrganizationStore } from '../records/organization.store.js';
import { SignedIn, SUCCESS, type Success } from '../sessions/signed-in.js';
import { Spaces } from '../spaces/spaces.js';
import { Policies } from './policies.js';

@SignedIn()
@Controller('datawallet/organizations/:organization/policies')
export class PoliciesController {
  constructor(
    private readonly spaces: Spaces,
    private readonly store: OrganizationStore,
    private readonly policies: Policies,
  ) {}

  @Get()
  async list(@CurrentCaller() caller: AgentCaller, @Param('organization') name: string): Promise<Page<Policy>> {
    const organization = await this.spaces.membership(caller, name, 'view');
    return { items: await this.store.read(caller, organization).records.policies() };
  }

  @Put()
  async put(
    @CurrentCaller() caller: AgentCaller,
    @Param('organization') name: string,
    @JsonBody() body: unknown,
  ): Promise<Policy> {
    const organization = await this.spaces.membership(caller, name, 'manage');
    return this.policies.put(caller, organization, parseInput(policySchema, body));
  }

  @Delete()
  async remove(
    @CurrentCaller() caller: AgentCaller,
    @Param('organization') name: string,
    @Query() query: unknown,
  ): Promise<Success> {
    const { container } = parseInput(policySchema.pick({ container: true }), query, 'query');
    await this.policies.remove(caller, await this.spaces.membership(caller, name, 'manage'), container);
    return SUCCESS;
  }
}
