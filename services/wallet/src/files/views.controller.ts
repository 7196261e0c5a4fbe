import { Delete, Get, HttpCode, Post, Query } from '@nestjs/common';
import { displayName } from '@podstead/identifiers';
import { parseInput } from '@podstead/problems';
import {
  StorageApi,
  type AgentCaller,
  type ViewBinding,
  type ViewField,
  type ViewPreview,
  type ViewSource,
} from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import { z } from 'zod';
import { SIGNED_IN } from '../api/access-rules.js';
import { ApiController } from '../api/api-controller.js';
import type { Page } from '../api/api-types.js';
import { cursorOf } from '../api/paging.js';
import { SUCCESS, type Success } from '../api/success.js';
import { ownSpace } from '../spaces/space.js';
import { OwnResources } from './own-resources.js';

const selectionSchema = z.strictObject({ fields: z.array(z.array(z.string())).min(1, 'Pick at least one field.') });
const newViewSchema = selectionSchema.extend({ destinationResource: z.string() });
const bindingSchema = z.object({ id: z.string() });

/** Not for organizations: a view would carry data out from under its folder's policy. */
@Access(SIGNED_IN)
@ApiController('datawallet/me/views')
export class ViewsController {
  constructor(
    private readonly resources: OwnResources,
    private readonly storage: StorageApi,
  ) {}

  @Get()
  list(@CurrentCaller() caller: AgentCaller, @Query() query: unknown): Promise<Page<ViewBinding>> {
    return this.storage.viewBindings(caller, { after: cursorOf(query), limit: 1000 });
  }

  @Get('fields')
  async fields(@CurrentCaller() caller: AgentCaller, @Query() query: unknown): Promise<Page<ViewField>> {
    const { url } = await this.resources.open(ownSpace(caller), query);
    return { items: await this.storage.viewFields(caller, { sourceResource: url }) };
  }

  @Post('preview')
  @HttpCode(200)
  async preview(
    @CurrentCaller() caller: AgentCaller,
    @Query() query: unknown,
    @JsonBody() body: unknown,
  ): Promise<Page<ViewPreview[number]>> {
    const source = await this.sourceOf(caller, query, parseInput(selectionSchema, body).fields);
    return { items: await this.storage.previewView(caller, source) };
  }

  @Post()
  async create(
    @CurrentCaller() caller: AgentCaller,
    @Query() query: unknown,
    @JsonBody() body: unknown,
  ): Promise<ViewBinding> {
    const { fields, destinationResource: destination } = parseInput(newViewSchema, body);
    const { url: destinationResource } = await this.resources.open(ownSpace(caller), { url: destination });
    return this.storage.bindView(caller, { ...(await this.sourceOf(caller, query, fields)), destinationResource });
  }

  @Delete()
  async remove(@CurrentCaller() caller: AgentCaller, @Query() query: unknown): Promise<Success> {
    await this.storage.unbindView(caller, parseInput(bindingSchema, query, 'query'));
    return SUCCESS;
  }

  private async sourceOf(caller: AgentCaller, query: unknown, fields: string[][]): Promise<ViewSource> {
    const { url: sourceResource } = await this.resources.open(ownSpace(caller), query);
    const filter = await this.storage.draftView(caller, { sourceResource, fields });
    return { sourceResource, definition: { name: displayName(sourceResource).slice(0, 100), ...filter } };
  }
}
