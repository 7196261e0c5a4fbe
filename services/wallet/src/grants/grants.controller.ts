import { Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import type { AgentCaller } from '@podstead/service-contracts';
import { CurrentCaller, JsonBody } from '@podstead/service-runtime';
import { z } from 'zod';
import type { GrantView, Page, RecipientView } from '../api/api-types.js';
import { pagingSchema } from '../api/paging.js';
import { webIdSchema } from '../model/policy.js';
import { SignedIn, SUCCESS, type Success } from '../sessions/signed-in.js';
import { SPACE_PATHS, Spaces } from '../spaces/spaces.js';
import { Grants, MAX_BATCH } from './grants.js';

const grantsSchema = pagingSchema.extend({ recipient: webIdSchema.optional() });
const recipientsSchema = pagingSchema.extend({ search: z.string().default('') });
const revocationSchema = z
  .strictObject({ uuids: z.array(z.string()).max(MAX_BATCH).optional(), recipient: webIdSchema.optional() })
  .refine(({ uuids, recipient }) => !uuids !== !recipient, 'Give either uuids or recipient.');

@SignedIn()
@Controller(SPACE_PATHS)
export class GrantsController {
  constructor(
    private readonly spaces: Spaces,
    private readonly grants: Grants,
  ) {}

  @Get('grants')
  async list(
    @CurrentCaller() caller: AgentCaller,
    @Param('organization') name: string | undefined,
    @Query() query: unknown,
  ): Promise<Page<GrantView>> {
    const { recipient, cursor } = parseInput(grantsSchema, query, 'query');
    return this.grants.page((await this.spaces.open(caller, name, 'view')).owner, recipient, cursor);
  }

  @Get('recipients')
  async recipients(
    @CurrentCaller() caller: AgentCaller,
    @Param('organization') name: string | undefined,
    @Query() query: unknown,
  ): Promise<Page<RecipientView>> {
    const { search, cursor } = parseInput(recipientsSchema, query, 'query');
    return this.grants.recipients((await this.spaces.open(caller, name, 'view')).owner, search, cursor);
  }

  @Post('grants/revoke')
  @HttpCode(200)
  async revoke(
    @CurrentCaller() caller: AgentCaller,
    @Param('organization') name: string | undefined,
    @JsonBody() body: unknown,
  ): Promise<Success> {
    const { uuids = [], recipient } = parseInput(revocationSchema, body);
    const { owner, attribute } = await this.spaces.open(caller, name, 'revoke');
    const batches = recipient ? this.grants.revokeAllTo(owner, recipient) : [await this.grants.revoke(owner, uuids)];
    for await (const urls of batches) {
      for (const object of urls) attribute({ name: 'organization-grant-revoked', object });
    }
    return SUCCESS;
  }
}
