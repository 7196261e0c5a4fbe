import { Injectable } from '@nestjs/common';
import type { AgentCaller } from '@podstead/service-contracts';
import type { MembershipSource } from '@podstead/service-runtime';
import { inNameOf } from '../model/organization.js';
import { OrganizationStore } from '../records/organization.store.js';
import type { OrganizationSpace } from './space.js';

/** Tells the gate what a caller is in an organization. Routes get a space from the gate, never from here. */
@Injectable()
export class OrganizationSpaces implements MembershipSource {
  constructor(private readonly store: OrganizationStore) {}

  async membershipOf(caller: AgentCaller, name: string): Promise<OrganizationSpace | undefined> {
    const [organization] = await this.store.memberships(caller, name);
    return (
      organization && {
        organization,
        roles: organization.roles,
        owner: inNameOf(organization, caller, caller.agent.clientId),
        attribute: (step) => this.store.note(caller, organization, step),
      }
    );
  }
}
