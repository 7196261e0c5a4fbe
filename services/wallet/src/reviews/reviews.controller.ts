import { Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { parseInput, WELL_FORMED } from '@podstead/problems';
import type { AgentCaller } from '@podstead/service-contracts';
import { CurrentCaller, JsonBody } from '@podstead/service-runtime';
import { z } from 'zod';
import type { Page, RequestView } from '../api/api-types.js';
import { pagingSchema } from '../api/paging.js';
import { narrowingSchema } from '../model/terms.js';
import { SignedIn } from '../sessions/signed-in.js';
import { Spaces } from '../spaces/spaces.js';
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

interface RequestPath {
  readonly organization: string;
  readonly uuid: string;
}

@SignedIn()
@Controller('datawallet/organizations/:organization/requests')
export class ReviewsController {
  constructor(
    private readonly spaces: Spaces,
    private readonly approvals: Approvals,
    private readonly views: ReviewViews,
  ) {}

  @Get()
  async list(
    @CurrentCaller() caller: AgentCaller,
    @Param('organization') name: string,
    @Query() query: unknown,
  ): Promise<Page<RequestView>> {
    const { state, cursor } = parseInput(listSchema, query, 'query');
    return this.views[state](caller, await this.spaces.membership(caller, name, 'view'), cursor);
  }

  @Get(':uuid')
  async read(@CurrentCaller() caller: AgentCaller, @Param() path: RequestPath): Promise<RequestView> {
    return this.views.one(caller, await this.spaces.membership(caller, path.organization, 'view'), path.uuid);
  }

  @Post(':uuid/approve')
  @HttpCode(200)
  approve(
    @CurrentCaller() caller: AgentCaller,
    @Param() path: RequestPath,
    @JsonBody() body: unknown,
  ): Promise<RequestView> {
    const { comment, ...narrowing } = parseInput(approvalSchema, body ?? {});
    return this.vote(caller, path, { verdict: 'approve', narrowing, comment });
  }

  @Post(':uuid/deny')
  @HttpCode(200)
  deny(
    @CurrentCaller() caller: AgentCaller,
    @Param() path: RequestPath,
    @JsonBody() body: unknown,
  ): Promise<RequestView> {
    return this.vote(caller, path, {
      verdict: 'deny',
      narrowing: {},
      comment: parseInput(denialSchema, body ?? {}).comment,
    });
  }

  private async vote(caller: AgentCaller, path: RequestPath, ballot: Ballot): Promise<RequestView> {
    const organization = await this.spaces.membership(caller, path.organization, 'vote');
    await this.approvals.vote(caller, organization, path.uuid, ballot);
    return this.views.one(caller, organization, path.uuid);
  }
}
