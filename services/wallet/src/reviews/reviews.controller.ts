import { Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { parseInput, WELL_FORMED } from '@podstead/problems';
import type { AgentCaller } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import { z } from 'zod';
import { withRight } from '../api/access-rules.js';
import { ApiController } from '../api/api-controller.js';
import type { Page, RequestView } from '../api/api-types.js';
import { pagingSchema } from '../api/paging.js';
import type { Membership } from '../model/organization.js';
import { narrowingSchema } from '../model/terms.js';
import { CurrentOrganization } from '../spaces/space.js';
import { Approvals, type Ballot } from './approvals.js';
import { ReviewViews } from './review-views.js';

const MAX_COMMENT_LENGTH = 1000;

const listSchema = pagingSchema.extend({ state: z.enum(['pending', 'decided']).default('pending') });
const denialSchema = z.strictObject({
  comment: z
    .string()
    .trim()
    .max(MAX_COMMENT_LENGTH)
    .regex(...WELL_FORMED)
    .optional(),
});
const approvalSchema = narrowingSchema.extend(denialSchema.shape);

@Access(withRight('view'))
@ApiController('datawallet/organizations/:organization/requests')
export class ReviewsController {
  constructor(
    private readonly approvals: Approvals,
    private readonly views: ReviewViews,
  ) {}

  @Get()
  list(
    @CurrentCaller() caller: AgentCaller,
    @CurrentOrganization() organization: Membership,
    @Query() query: unknown,
  ): Promise<Page<RequestView>> {
    const { state, cursor } = parseInput(listSchema, query, 'query');
    return this.views[state](caller, organization, cursor);
  }

  @Get(':uuid')
  read(
    @CurrentCaller() caller: AgentCaller,
    @CurrentOrganization() organization: Membership,
    @Param('uuid') uuid: string,
  ): Promise<RequestView> {
    return this.views.one(caller, organization, uuid);
  }

  @Post(':uuid/approve')
  @Access(withRight('vote'))
  @HttpCode(200)
  approve(
    @CurrentCaller() caller: AgentCaller,
    @CurrentOrganization() organization: Membership,
    @Param('uuid') uuid: string,
    @JsonBody() body: unknown,
  ): Promise<RequestView> {
    const { comment, ...narrowing } = parseInput(approvalSchema, body ?? {});
    return this.vote(caller, organization, uuid, { verdict: 'approve', narrowing, comment });
  }

  @Post(':uuid/deny')
  @Access(withRight('vote'))
  @HttpCode(200)
  deny(
    @CurrentCaller() caller: AgentCaller,
    @CurrentOrganization() organization: Membership,
    @Param('uuid') uuid: string,
    @JsonBody() body: unknown,
  ): Promise<RequestView> {
    return this.vote(caller, organization, uuid, {
      verdict: 'deny',
      narrowing: {},
      comment: parseInput(denialSchema, body ?? {}).comment,
    });
  }

  private async vote(
    caller: AgentCaller,
    organization: Membership,
    uuid: string,
    ballot: Ballot,
  ): Promise<RequestView> {
    await this.approvals.vote(caller, organization, uuid, ballot);
    return this.views.one(caller, organization, uuid);
  }
}
