import { Injectable } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import { AccessGrantApi, type AgentCaller, type CredentialSummary } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { z } from 'zod';
import type { Page, RequestView, ReviewView } from '../api/api-types.js';
import { PAGE_SIZE } from '../api/paging.js';
import { hasSay } from '../model/assessment.js';
import { inNameOf, type Organization } from '../model/organization.js';
import type { Review } from '../model/review.js';
import { Parties, type PartyOf } from '../parties/parties.js';
import { OrganizationStore } from '../records/organization.store.js';
import { noSuchRequest, waitingFor } from '../requests/credentials.js';
import { requestView } from '../requests/request-view.js';
import { Approvals, assessReview, newReview, rulesOf, type Rules } from './approvals.js';

const offsetSchema = z.object({ cursor: z.coerce.number().int().min(0).default(0) });

@Injectable()
export class ReviewViews {
  constructor(
    private readonly store: OrganizationStore,
    private readonly approvals: Approvals,
    private readonly credentials: AccessGrantApi,
    private readonly parties: Parties,
    private readonly clock: Clock,
  ) {}

  async pending(caller: AgentCaller, organization: Organization, cursor?: string): Promise<Page<RequestView>> {
    const listing = { ...waitingFor(organization.webId), cursor, limit: PAGE_SIZE };
    const page = await this.credentials.listCredentials(inNameOf(organization, caller, undefined), listing);
    return { ...page, items: await this.describe(caller, organization, page.items) };
  }

  async decided(caller: AgentCaller, organization: Organization, cursor?: string): Promise<Page<RequestView>> {
    const offset = parseInput(offsetSchema, { cursor }, 'query').cursor;
    const uuids = await this.store.read(caller, organization).reviews.decided(offset, PAGE_SIZE + 1);
    const requests = await Promise.all(
      uuids.slice(0, PAGE_SIZE).map((uuid) => this.approvals.findRequest(caller, organization, uuid)),
    );
    return {
      items: await this.describe(
        caller,
        organization,
        requests.filter((request) => request !== undefined),
      ),
      next: uuids.length > PAGE_SIZE ? String(offset + PAGE_SIZE) : undefined,
    };
  }

  async one(caller: AgentCaller, organization: Organization, uuid: string): Promise<RequestView> {
    const request = await this.approvals.findRequest(caller, organization, uuid);
    const [view] = await this.describe(caller, organization, request ? [request] : []);
    if (!view) throw noSuchRequest(uuid);
    return view;
  }

  private async describe(
    caller: AgentCaller,
    organization: Organization,
    requests: readonly CredentialSummary[],
  ): Promise<RequestView[]> {
    const records = this.store.read(caller, organization);
    const rules = await rulesOf(organization, records);
    const cases = await Promise.all(
      requests.map(async (request) => {
        const review = (await records.reviews.find(request.uuid)) ?? newReview(request, this.clock.now());
        return { request, review };
      }),
    );
    const people = cases.flatMap(({ review }) => [review.requester, ...review.votes.map(({ member }) => member)]);
    const partyOf = await this.parties.lookUp(caller, people);
    return cases.map(({ request, review }) => ({
      ...requestView(request, partyOf),
      answer: review.answer ?? undefined,
      review: { ...this.standing(caller, request, review, rules), votes: votesOf(review, partyOf) },
    }));
  }

  private standing(
    { agent }: AgentCaller,
    request: CredentialSummary,
    review: Review,
    rules: Rules,
  ): Omit<ReviewView, 'votes'> {
    const { decision, decidedAt } = review;
    if (!decision && request.status === 'Pending') {
      const { requirements, terms, lapsesAt } = assessReview(request, review, rules, this.clock.now());
      const mayVote = hasSay(agent.webId, requirements);
      return { state: 'pending', requirements, terms, lapsesAt: lapsesAt?.toISOString(), mayVote };
    }
    return {
      state: decision?.state ?? 'withdrawn',
      reason: decision?.state === 'denied' ? decision.reason : undefined,
      terms: decision?.state === 'approved' ? decision.terms : undefined,
      decidedAt: decidedAt?.toISOString(),
      requirements: [],
      mayVote: false,
    };
  }
}

function votesOf({ votes }: Review, partyOf: PartyOf): ReviewView['votes'] {
  return votes.map(({ member, castAt, comment, ...vote }) => ({
    ...vote,
    member: partyOf(member),
    comment: comment ?? undefined,
    at: castAt.toISOString(),
  }));
}
