import { Get, HttpCode, Post, Query, Res } from '@nestjs/common';
import { displayName } from '@podstead/identifiers';
import { parseInput } from '@podstead/problems';
import { StorageApi, type DeletedDocument, type DocumentVersion, type WriteResult } from '@podstead/service-contracts';
import { Access, JsonBody } from '@podstead/service-runtime';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { withRight } from '../api/access-rules.js';
import { ApiController } from '../api/api-controller.js';
import type { Page } from '../api/api-types.js';
import { cursorOf, PAGE_SIZE } from '../api/paging.js';
import { sendInert } from '../api/send-inert.js';
import { CurrentSpace, SPACE_PATHS, type Space } from '../spaces/space.js';
import { OwnResources } from './own-resources.js';

const restorationSchema = z.strictObject({ version: z.string() });

/** Earlier versions, deleted files, and a copy of the whole pod. */
@Access(withRight('manage'))
@ApiController(SPACE_PATHS)
export class HistoryController {
  constructor(
    private readonly resources: OwnResources,
    private readonly storage: StorageApi,
  ) {}

  @Get('files/versions')
  async versions(@CurrentSpace() space: Space, @Query() query: unknown): Promise<Page<DocumentVersion>> {
    const { owner, url } = await this.resources.open(space, query);
    return this.storage.versions(owner, { url, after: cursorOf(query), limit: PAGE_SIZE });
  }

  @Get('files/deleted')
  async deleted(@CurrentSpace() space: Space, @Query() query: unknown): Promise<Page<DeletedDocument>> {
    const { owner, url } = await this.resources.open(space, query);
    return this.storage.deletedDocuments(owner, { pod: url, after: cursorOf(query), limit: PAGE_SIZE });
  }

  @Post('files/restore')
  @HttpCode(200)
  async restore(
    @CurrentSpace() space: Space,
    @Query() query: unknown,
    @JsonBody() body: unknown,
  ): Promise<WriteResult> {
    const { owner, url, attribute } = await this.resources.open(space, query);
    const restored = await this.storage.restore(owner, { url, ...parseInput(restorationSchema, body) });
    attribute({ name: 'organization-file-written', object: url });
    return restored;
  }

  @Get('files/export')
  async export(@CurrentSpace() space: Space, @Query() query: unknown, @Res() reply: FastifyReply): Promise<void> {
    const { owner, url, attribute } = await this.resources.open(space, query);
    const archive = await this.storage.exportPod(owner, { pod: url });
    attribute({ name: 'organization-file-read', object: url });
    await sendInert(reply, archive, `${displayName(url)}.tar`);
  }
}
