import { Get, Post } from '@nestjs/common';
import { parseAccountName } from '@podstead/identifiers';
import { parseInput, Problem } from '@podstead/problems';
import { IdentityApi, isAdministrator, type AgentCaller } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import { z } from 'zod';
import { SIGNED_IN, withRight } from '../api/access-rules.js';
import { ApiController } from '../api/api-controller.js';
import type { OrganizationView, Page } from '../api/api-types.js';
import type { Membership } from '../model/organization.js';
import { OrganizationStore } from '../records/organization.store.js';
import { CurrentOrganization } from '../spaces/space.js';

const newOrganizationSchema = z.strictObject({
  name: z.string(),
  displayName: z
    .string()
    .trim()
    .min(1)
    .max(100)
    .regex(/^[^\p{Cc}\p{Surrogate}]*$/u, 'It may not contain control characters.')
    .optional(),
});

@Access(SIGNED_IN)
@ApiController('datawallet/organizations')
export class OrganizationsController {
  constructor(
    private readonly store: OrganizationStore,
    private readonly identity: IdentityApi,
  ) {}

  @Get()
  async list(@CurrentCaller() caller: AgentCaller): Promise<Page<OrganizationView>> {
    return { items: await this.store.memberships(caller) };
  }

  @Get(':organization')
  @Access(withRight('view'))
  read(@CurrentOrganization() organization: Membership): OrganizationView {
    return organization;
  }

  @Post()
  async create(@CurrentCaller() caller: AgentCaller, @JsonBody() body: unknown): Promise<OrganizationView> {
    const draft = parseInput(newOrganizationSchema, body);
    const naming = { name: parseAccountName(draft.name), displayName: draft.displayName ?? draft.name };
    if (!isAdministrator(caller)) await this.requireAllowance(caller);
    const { webId, pod } = await this.identity.createOrganization(caller, naming);
    const membership = { ...naming, webId, pod, roles: ['administrator', 'approver'] } as const;
    await this.store.add(caller, membership);
    return membership;
  }

  private async requireAllowance(caller: AgentCaller): Promise<void> {
    const { tenant, agent } = caller;
    if (!tenant.accountName(agent.webId)) {
      throw new Problem('forbidden', 'Only people with an account here may create an organization.');
    }
    const limit = tenant.settings.maxOrganizationsPerPerson;
    if ((await this.store.countCreatedBy(caller)) >= limit) {
      throw new Problem('forbidden', `One person may create at most ${limit} organizations. Ask an administrator.`);
    }
  }
}
