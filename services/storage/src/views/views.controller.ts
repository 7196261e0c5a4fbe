import { Controller, Delete, Get, HttpCode, Param, Post, Query, Res } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import type { AgentCaller, Caller, Page, ViewBinding, ViewDefinition, ViewPreview } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { Bindings } from './bindings.js';
import { Designing } from './designing.js';
import { Registry } from './registry.js';

const paging = z.object({ after: z.string().optional(), limit: z.coerce.number().int().min(1).max(1000).optional() });

const source = z.object({
  type: z.enum(['VIEW_RESOURCE', 'VIEW_CONTAINER']).optional(),
  sourceResource: z.string(),
  definition: z.union([z.string(), z.looseObject({})], 'Give the URL of a view definition, or a definition.'),
});
const binding = source.extend({ destinationResource: z.string() });

@Controller('views')
@Access('agent')
export class ViewsController {
  constructor(
    private readonly registry: Registry,
    private readonly designing: Designing,
    private readonly bindings: Bindings,
  ) {}

  @Post('registry')
  async define(
    @CurrentCaller() caller: AgentCaller,
    @JsonBody() body: unknown,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { definition, created } = await this.registry.define(caller, body);
    await reply
      .status(created ? 201 : 200)
      .header('location', definition.id)
      .send(definition);
  }

  @Get('registry')
  definitions(@CurrentCaller() caller: AgentCaller, @Query() query: unknown): Promise<Page<ViewDefinition>> {
    return this.registry.list(caller, parseInput(paging, query, 'query'));
  }

  @Get('registry/:id')
  definition(@CurrentCaller() caller: AgentCaller, @Param('id') id: string): Promise<ViewDefinition> {
    return this.registry.find(caller, id);
  }

  @Delete('registry/:id')
  @Access('administrator')
  @HttpCode(204)
  removeDefinition(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<void> {
    return this.registry.remove(caller, id);
  }

  @Post('bindings/preview')
  @HttpCode(200)
  async preview(@CurrentCaller() caller: AgentCaller, @JsonBody() body: unknown): Promise<{ items: ViewPreview }> {
    return { items: await this.designing.preview(caller, parseInput(source, body)) };
  }

  @Post('bindings')
  async bind(
    @CurrentCaller() caller: AgentCaller,
    @JsonBody() body: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<ViewBinding> {
    const bound = await this.bindings.bind(caller, parseInput(binding, body));
    void reply.header('location', bound.id);
    return bound;
  }

  @Get('bindings')
  list(@CurrentCaller() caller: AgentCaller, @Query() query: unknown): Promise<Page<ViewBinding>> {
    return this.bindings.list(caller, parseInput(paging, query, 'query'));
  }

  @Get('bindings/:id')
  find(@CurrentCaller() caller: AgentCaller, @Param('id') id: string): Promise<ViewBinding> {
    return this.bindings.find(caller, id);
  }

  @Delete('bindings/:id')
  @HttpCode(204)
  unbind(@CurrentCaller() caller: AgentCaller, @Param('id') id: string): Promise<void> {
    return this.bindings.unbind(caller, id);
  }
}
