import { Get, HttpCode, Post, Query } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import { Access, JsonBody } from '@podstead/service-runtime';
import { z } from 'zod';
import { withRight } from '../api/access-rules.js';
import { ApiController } from '../api/api-controller.js';
import type { GrantView, Page, RecipientView } from '../api/api-types.js';
import { pagingSchema } from '../api/paging.js';
import { SUCCESS, type Success } from '../api/success.js';
import { webIdSchema } from '../model/policy.js';
import { CurrentSpace, SPACE_PATHS, type Space } from '../spaces/space.js';
import { Grants, MAX_BATCH } from './grants.js';

const grantsSchema = pagingSchema.extend({ recipient: webIdSchema.optional() });
const recipientsSchema = pagingSchema.extend({ search: z.string().default('') });
const revocationSchema = z
  .strictObject({ uuids: z.array(z.string()).max(MAX_BATCH).optional(), recipient: webIdSchema.optional() })
  .refine(({ uuids, recipient }) => !uuids !== !recipient, 'Give either uuids or recipient.');

@Access(withRight('view'))
@ApiController(SPACE_PATHS)
export class GrantsController {
  constructor(private readonly grants: Grants) {}

  @Get('grants')
  list(@CurrentSpace() { owner }: Space, @Query() query: unknown): Promise<Page<GrantView>> {
    const { recipient, cursor } = parseInput(grantsSchema, query, 'query');
    return this.grants.page(owner, recipient, cursor);
  }

  @Get('recipients')
  recipients(@CurrentSpace() { owner }: Space, @Query() query: unknown): Promise<Page<RecipientView>> {
    const { search, cursor } = parseInput(recipientsSchema, query, 'query');
    return this.grants.recipients(owner, search, cursor);
  }

  @Post('grants/revoke')
  @Access(withRight('revoke'))
  @HttpCode(200)
  async revoke(@CurrentSpace() { owner, attribute }: Space, @JsonBody() body: unknown): Promise<Success> {
    const { uuids = [], recipient } = parseInput(revocationSchema, body);
    const batches = recipient ? this.grants.revokeAllTo(owner, recipient) : [await this.grants.revoke(owner, uuids)];
    for await (const urls of batches) {
      for (const object of urls) attribute({ name: 'organization-grant-revoked', object });
    }
    return SUCCESS;
  }
}
