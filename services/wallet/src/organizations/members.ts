import { Injectable } from '@nestjs/common';
import type { WebId } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import { isAdministrator, noSuchOrganization, type AgentCaller } from '@podstead/service-contracts';
import { requireRight, type Member } from '../model/organization.js';
import type { Role } from '../model/roles.js';
import { OrganizationStore } from '../records/organization.store.js';

const hasAdministrator = (members: readonly Member[]): boolean =>
  members.some(({ roles }) => roles.includes('administrator'));

@Injectable()
export class Members {
  constructor(private readonly store: OrganizationStore) {}

  /** With no roles, the member is removed. Anyone may remove themselves. */
  async setRoles(caller: AgentCaller, name: string, webId: WebId, roles: readonly Role[]): Promise<void> {
    const organization = await this.store.find(caller, name);
    if (!organization) throw noSuchOrganization(name);
    await this.store.change(caller, organization, async ({ records, reviews, audit }) => {
      const members = await records.members();
      const own = members.find((member) => member.webId === caller.agent.webId);
      const others = members.filter((member) => member.webId !== webId);
      const isLeaving = own?.webId === webId && roles.length === 0;
      // Only an erasure leaves an organization without an administrator. The site's administrators then name one.
      const isRescue = isAdministrator(caller) && !hasAdministrator(members);
      if (!isLeaving && !isRescue) requireRight(organization, own?.roles, 'manage');

      const isNew = others.length === members.length;
      const limit = caller.tenant.settings.maxOrganizationMembers;
      if (isNew && roles.length === 0) throw new Problem('not-found', `${webId} is not a member.`);
      if (isNew && members.length >= limit) {
        throw new Problem('conflict', `An organization may have at most ${limit} members.`);
      }
      if (hasAdministrator(members) && !hasAdministrator([...others, { webId, roles }])) {
        throw new Problem('conflict', 'An organization needs an administrator. Name another one first.');
      }

      await (roles.length === 0 ? records.removeMember(webId) : records.putMember({ webId, roles }));
      if (!roles.includes('approver')) await reviews.discountPendingVotes(webId);
      const verb = roles.length === 0 ? 'removed' : isNew ? 'added' : 'updated';
      audit({ name: `organization-member-${verb}`, object: webId, detail: { roles } });
    });
  }
}
