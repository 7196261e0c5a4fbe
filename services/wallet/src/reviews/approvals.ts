import { Injectable } from '@nestjs/common';
import { isProblem, Problem } from '@podstead/problems';
import {
  AccessGrantApi,
  walletClient,
  type AgentCaller,
  type Caller,
  type IssuedCredential,
  type CredentialSummary,
} from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { randomUUID } from 'node:crypto';
import { assess, hasSay, type Assessment, type Case } from '../model/assessment.js';
import { inNameOf, type Organization } from '../model/organization.js';
import type { CastVote, Decision, Review } from '../model/review.js';
import { givesNothing, narrow, requireWithin, type Narrowing } from '../model/terms.js';
import { OrganizationStore, type Change, type Records } from '../records/organization.store.js';
import { denialDraft, findCredential, grantDraft, noSuchRequest, requirePending } from '../requests/credentials.js';

export interface Ballot {
  readonly verdict: 'approve' | 'deny';
  readonly narrowing: Narrowing;
  readonly comment: string | undefined;
}

export type Rules = Pick<Case, 'pod' | 'policies' | 'approvers'>;

export const RETRY_AFTER_MS = 30_000;

export async function rulesOf({ pod }: Organization, { records }: Records): Promise<Rules> {
  const members = await records.members();
  const approvers = members.filter(({ roles }) => roles.includes('approver')).map(({ webId }) => webId);
  return { pod, approvers, policies: await records.policies() };
}

/** Stands in until the event that announces the request has arrived. */
export function newReview({ uuid, creator }: CredentialSummary, receivedAt: Date): Review {
  return { request: uuid, requester: creator, receivedAt, decision: null, decidedAt: null, answer: null, votes: [] };
}

export function assessReview(request: CredentialSummary, review: Review, rules: Rules, now: Date): Assessment {
  const votes = review.votes.filter(({ counts }) => counts);
  return assess({ ...rules, ...review, request: { ...request, requester: request.creator }, votes, now });
}

/**
 * Takes an organization's requests from arrival to answer. The decision commits first, with the UUID of its answer,
 * so the credential is issued exactly once however many approvers, replicas and retries get that far.
 */
@Injectable()
export class Approvals {
  constructor(
    private readonly store: OrganizationStore,
    private readonly credentials: AccessGrantApi,
    private readonly clock: Clock,
  ) {}

  async findRequest(caller: Caller, organization: Organization, uuid: string): Promise<IssuedCredential | undefined> {
    const found = await findCredential(this.credentials, inNameOf(organization, caller, undefined), uuid);
    return found?.kind === 'request' && found.recipients.includes(organization.webId) ? found : undefined;
  }

  async vote(caller: AgentCaller, organization: Organization, uuid: string, ballot: Ballot): Promise<void> {
    const request = await this.findRequest(caller, organization, uuid);
    if (!request) throw noSuchRequest(uuid);
    const member = caller.agent.webId;
    if (request.creator === member) throw new Problem('forbidden', 'Nobody answers their own request.');
    requirePending(request);
    requireWithin(request, ballot.narrowing, this.clock.now());

    const review = await this.store.change(caller, organization, async (change) => {
      const now = this.clock.now();
      const [stored, rules] = [await this.open(change, request), await rulesOf(organization, change)];
      if (stored.decision) throw new Problem('conflict', `The request was already ${stored.decision.state}.`);
      const others = stored.votes.filter((vote) => vote.member !== member);
      const before = assessReview(request, { ...stored, votes: others }, rules, now);
      if (!hasSay(member, before.requirements)) {
        throw new Problem('forbidden', 'The policies that apply to this request name other approvers.');
      }
      if (before.outcome.state === 'pending' && givesNothing(narrow(before.terms, [ballot.narrowing]), now)) {
        throw new Problem('conflict', 'That leaves nothing of what the other approvers agreed to. Deny it instead.');
      }

      const vote: CastVote = { ...ballot, member, comment: ballot.comment ?? null, castAt: now, counts: true };
      await change.reviews.putVote(uuid, vote);
      const name = vote.verdict === 'approve' ? 'approval-given' : 'approval-declined';
      const { narrowing, comment } = ballot;
      const detail = { requester: request.creator, resources: request.resources, narrowing, comment };
      change.audit({ name, object: request.id, detail });
      return this.decide(change, request, { ...stored, votes: [...others, vote] }, rules, caller.agent.clientId);
    });
    await this.answer(caller, organization, request, review);
  }

  /** Applies what needs no vote: automatic rules, lapses, cancellations, and answers that were not yet issued. */
  async advance(caller: Caller, organization: Organization, uuid: string): Promise<void> {
    const request = await this.findRequest(caller, organization, uuid);
    if (!request) return this.store.read(caller, organization).reviews.remove(uuid);
    const review = await this.store.change(caller, organization, async (change) => {
      const stored = await this.open(change, request);
      if (stored.decision) return stored;
      if (request.status !== 'Pending') return this.record(change, request, stored, { state: 'withdrawn' });
      return this.decide(
        change,
        request,
        stored,
        await rulesOf(organization, change),
        walletClient(caller.tenant).clientId,
      );
    });
    await this.answer(caller, organization, request, review);
  }

  private async open({ reviews }: Change, request: CredentialSummary): Promise<Review> {
    const fresh = newReview(request, this.clock.now());
    await reviews.open(fresh);
    return (await reviews.find(request.uuid)) ?? fresh;
  }

  private async decide(
    change: Change,
    request: CredentialSummary,
    review: Review,
    rules: Rules,
    clientId: string | undefined,
  ): Promise<Review> {
    const { outcome, terms, lapsesAt } = assessReview(request, review, rules, this.clock.now());
    if (outcome.state === 'pending') {
      const due = Math.min(lapsesAt?.getTime() ?? Infinity, Date.parse(terms.expiresAt));
      await change.reviews.update(request.uuid, { due_at: new Date(due) });
      return review;
    }
    const decision = outcome.state === 'approved' ? { ...outcome, terms } : outcome;
    return this.record(change, request, review, { ...decision, answerUuid: randomUUID(), clientId });
  }

  private async record(
    change: Change,
    request: CredentialSummary,
    review: Review,
    decision: Decision,
  ): Promise<Review> {
    const now = this.clock.now();
    await change.reviews.update(request.uuid, {
      decision: JSON.stringify(decision),
      decided_at: now,
      due_at: decision.state === 'withdrawn' ? null : new Date(now.getTime() + RETRY_AFTER_MS),
    });
    const approvedBy = review.votes.filter((vote) => vote.counts && vote.verdict === 'approve').map((v) => v.member);
    const reason = decision.state === 'denied' ? decision.reason : undefined;
    const detail = { requester: request.creator, resources: request.resources, approvedBy, reason };
    change.audit({ name: `review-${decision.state}`, object: request.id, detail });
    return { ...review, decision, decidedAt: now };
  }

  private async answer(
    caller: Caller,
    organization: Organization,
    request: CredentialSummary,
    review: Review,
  ): Promise<void> {
    const { decision } = review;
    if (!decision || decision.state === 'withdrawn' || review.answer !== null) return;
    const draft =
      decision.state === 'approved'
        ? grantDraft(request, decision.answerUuid, decision.terms)
        : denialDraft(request, decision.answerUuid, organization.pod);
    const issued = await this.credentials
      .issueCredential(inNameOf(organization, caller, decision.clientId), draft)
      .catch((error: unknown) => {
        // The request was cancelled or has expired. After any other failure, the background job tries again.
        if (isProblem(error, 'bad-request')) return undefined;
        throw error;
      });
    await this.store.change(caller, organization, async (change) => {
      if (issued) await change.reviews.update(request.uuid, { answer: issued.id, due_at: null });
      else await this.record(change, request, review, { state: 'withdrawn' });
    });
  }
}
