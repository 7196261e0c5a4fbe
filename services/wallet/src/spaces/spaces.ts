import { Injectable } from '@nestjs/common';
import { requireGrantClient, type AgentCaller } from '@podstead/service-contracts';
import { inNameOf, noSuchOrganization, requireRight, type Membership } from '../model/organization.js';
import type { Right } from '../model/roles.js';
import { OrganizationStore, type Step } from '../records/organization.store.js';

/** Routes under these work alike for the caller's own data and for an organization's. */
export const SPACE_PATHS = ['datawallet/me', 'datawallet/organizations/:organization'];

export interface Space {
  /** Whose grants, files and activity they are. */
  readonly owner: AgentCaller;
  /** Audits which member took a step in an organization's name. */
  readonly attribute: (step: Step) => void;
}

@Injectable()
export class Spaces {
  constructor(private readonly store: OrganizationStore) {}

  async membership(caller: AgentCaller, name: string, right: Right): Promise<Membership> {
    const [membership] = await this.store.memberships(caller, name);
    if (!membership) throw noSuchOrganization(name);
    requireRight(membership, membership.roles, right);
    // An app that may not issue grants may not steer them either, nor take the data without one.
    if (right !== 'view' && right !== 'audit') requireGrantClient(caller);
    return membership;
  }

  /** `right` is what a member needs. In their own space, people may do everything. */
  async open(caller: AgentCaller, name: string | undefined, right: Right): Promise<Space> {
    if (name === undefined) return { owner: caller, attribute: () => undefined };
    const organization = await this.membership(caller, name, right);
    return {
      owner: inNameOf(organization, caller, caller.agent.clientId),
      attribute: (step) => this.store.note(caller, organization, step),
    };
  }
}
