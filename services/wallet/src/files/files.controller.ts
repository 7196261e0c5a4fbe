import { Controller, Delete, Get, Param, Put, Query, Req, Res } from '@nestjs/common';
import { declaredLength, listsWildcard } from '@podstead/http-headers';
import { displayName } from '@podstead/identifiers';
import { parseInput } from '@podstead/problems';
import { StorageApi, type AgentCaller, type MemberInfo, type WriteResult } from '@podstead/service-contracts';
import { CurrentCaller } from '@podstead/service-runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { Page } from '../api/api-types.js';
import { cursorOf } from '../api/paging.js';
import { sendInert } from '../api/send-inert.js';
import { SignedIn, SUCCESS, type Success } from '../sessions/signed-in.js';
import { SPACE_PATHS } from '../spaces/spaces.js';
import { OwnResources } from './own-resources.js';

const optionsSchema = z.object({ version: z.string().optional(), download: z.stringbool().default(false) });

@SignedIn()
@Controller(SPACE_PATHS)
export class FilesController {
  constructor(
    private readonly resources: OwnResources,
    private readonly storage: StorageApi,
  ) {}

  @Get('files')
  async list(
    @CurrentCaller() caller: AgentCaller,
    @Param('organization') name: string | undefined,
    @Query() query: unknown,
  ): Promise<Page<MemberInfo>> {
    const { owner, url } = await this.resources.open(caller, name, query);
    return this.storage.list(owner, { url, after: cursorOf(query) });
  }

  @Get('files/content')
  async read(
    @CurrentCaller() caller: AgentCaller,
    @Param('organization') name: string | undefined,
    @Query() query: unknown,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { version, download } = parseInput(optionsSchema, query, 'query');
    const { owner, url, attribute } = await this.resources.open(caller, name, query);
    const content = await (version === undefined
      ? this.storage.read(owner, { url })
      : this.storage.readVersion(owner, { url, version }));
    attribute({ name: 'organization-file-read', object: url });
    await sendInert(reply, content, download ? displayName(url) : undefined);
  }

  /** A URL that ends in a slash makes a folder. */
  @Put('files/content')
  async write(
    @CurrentCaller() caller: AgentCaller,
    @Param('organization') name: string | undefined,
    @Req() { query, headers, raw }: FastifyRequest,
  ): Promise<WriteResult> {
    const { owner, url, attribute } = await this.resources.open(caller, name, query);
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
  async delete(
    @CurrentCaller() caller: AgentCaller,
    @Param('organization') name: string | undefined,
    @Query() query: unknown,
  ): Promise<Success> {
    const { owner, url, attribute } = await this.resources.open(caller, name, query);
    await this.storage.delete(owner, { url });
    attribute({ name: 'organization-file-deleted', object: url });
    return SUCCESS;
  }
}
