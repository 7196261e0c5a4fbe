import { Delete, Get, Put, Query, Req, Res } from '@nestjs/common';
import { declaredLength, listsWildcard } from '@podstead/http-headers';
import { displayName } from '@podstead/identifiers';
import { parseInput } from '@podstead/problems';
import { StorageApi, type MemberInfo, type WriteResult } from '@podstead/service-contracts';
import { Access } from '@podstead/service-runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { withRight } from '../api/access-rules.js';
import { ApiController } from '../api/api-controller.js';
import type { Page } from '../api/api-types.js';
import { cursorOf } from '../api/paging.js';
import { sendInert } from '../api/send-inert.js';
import { SUCCESS, type Success } from '../api/success.js';
import { CurrentSpace, SPACE_PATHS, type Space } from '../spaces/space.js';
import { OwnResources } from './own-resources.js';

const optionsSchema = z.object({ version: z.string().optional(), download: z.stringbool().default(false) });

@Access(withRight('manage'))
@ApiController(SPACE_PATHS)
export class FilesController {
  constructor(
    private readonly resources: OwnResources,
    private readonly storage: StorageApi,
  ) {}

  @Get('files')
  async list(@CurrentSpace() space: Space, @Query() query: unknown): Promise<Page<MemberInfo>> {
    const { owner, url } = await this.resources.open(space, query);
    return this.storage.list(owner, { url, after: cursorOf(query) });
  }

  @Get('files/content')
  async read(@CurrentSpace() space: Space, @Query() query: unknown, @Res() reply: FastifyReply): Promise<void> {
    const { version, download } = parseInput(optionsSchema, query, 'query');
    const { owner, url, attribute } = await this.resources.open(space, query);
    const content = await (version === undefined
      ? this.storage.read(owner, { url })
      : this.storage.readVersion(owner, { url, version }));
    attribute({ name: 'organization-file-read', object: url });
    await sendInert(reply, content, download ? displayName(url) : undefined);
  }

  /** A URL that ends in a slash makes a folder. */
  @Put('files/content')
  async write(@CurrentSpace() space: Space, @Req() { query, headers, raw }: FastifyRequest): Promise<WriteResult> {
    const { owner, url, attribute } = await this.resources.open(space, query);
    const written = await (url.endsWith('/')
      ? this.storage.createContainer(owner, { url })
      : this.storage.write(owner, {
          url,
          body: raw,
          contentType: headers['content-type'] ?? 'application/octet-stream',
          size: declaredLength(headers['content-length']),
          onlyIfAbsent: listsWildcard(headers['if-none-match']),
        }));
    attribute({ name: 'organization-file-written', object: url });
    return written;
  }

  @Delete('files')
  async delete(@CurrentSpace() space: Space, @Query() query: unknown): Promise<Success> {
    const { owner, url, attribute } = await this.resources.open(space, query);
    await this.storage.delete(owner, { url });
    attribute({ name: 'organization-file-deleted', object: url });
    return SUCCESS;
  }
}
