import { Injectable } from '@nestjs/common';
import { pathInPod, resourceUrl } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { AgentCaller } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { requireRight, type Member, type Organization } from '../model/organization.js';
import type { Policy } from '../model/policy.js';
import { OrganizationStore, type Change } from '../records/organization.store.js';
import { ReviewIntake } from '../reviews/review-intake.js';

function containerIn({ pod }: Organization, reference: string): string {
  const url = /^https?:\/\//i.test(reference) ? reference : pod + reference.replace(/^\//, '');
  const path = /[?#]/.test(url) ? undefined : pathInPod(pod, url);
  if (path?.endsWith('/')) return resourceUrl(pod, path);
  throw new Problem('bad-request', `container must be a container in ${pod}, as a URL or a path that ends in a slash.`);
}

function requireAchievable({ approvals, approvers }: Policy, members: readonly Member[]): void {
  if (!approvers) return;
  const stranger = approvers.find((each) => !members.some((m) => m.webId === each && m.roles.includes('approver')));
  if (stranger) throw new Problem('bad-request', `${stranger} is not a member with the role approver.`);
  if (new Set(approvers).size < approvals) {
    throw new Problem('bad-request', `${approvals} approvals need at least ${approvals} approvers.`);
  }
}

@Injectable()
export class Policies {
  constructor(
    private readonly store: OrganizationStore,
    private readonly intake: ReviewIntake,
    private readonly clock: Clock,
  ) {}

  async put(caller: AgentCaller, organization: Organization, draft: Policy): Promise<Policy> {
    const policy = { ...draft, container: containerIn(organization, draft.container) };
    const { container, ...detail } = policy;
    await this.change(caller, organization, async ({ records, audit }, members) => {
      requireAchievable(policy, members);
      const limit = caller.tenant.settings.maxApprovalPolicies;
      if ((await records.policies()).filter((each) => each.container !== container).length >= limit) {
        throw new Problem('conflict', `An organization may have at most ${limit} approval policies.`);
      }
      await records.putPolicy(policy);
      audit({ name: 'approval-policy-set', object: container, detail });
    });
    return policy;
  }

  async remove(caller: AgentCaller, organization: Organization, reference: string): Promise<void> {
    const container = containerIn(organization, reference);
    await this.change(caller, organization, async ({ records, audit }) => {
      if (!(await records.removePolicy(container))) throw new Problem('not-found', `${container} has no policy.`);
      audit({ name: 'approval-policy-deleted', object: container });
    });
  }

  /** Waiting requests are judged by the policies as they are now. */
  private async change(
    caller: AgentCaller,
    organization: Organization,
    work: (change: Change, members: readonly Member[]) => Promise<void>,
  ): Promise<void> {
    await this.store.change(caller, organization, async (change) => {
      const members = await change.records.members();
      // The gate's answer may be older than the lock.
      requireRight(organization, members.find(({ webId }) => webId === caller.agent.webId)?.roles, 'manage');
      await work(change, members);
      await change.reviews.reconsider(this.clock.now());
    });
    this.intake.wake();
  }
}
