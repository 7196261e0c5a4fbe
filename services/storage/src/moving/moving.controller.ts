import { Controller, Get, Param, Post, Query, Req, Res } from '@nestjs/common';
import { isHttpUrl, isWebId } from '@podstead/identifiers';
import { Logger } from '@podstead/logging';
import { parseInput, Problem } from '@podstead/problems';
import type { Caller, PodRef } from '@podstead/service-contracts';
import { Access, asProblem, CurrentCaller } from '@podstead/service-runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { pipeline } from 'node:stream/promises';
import { z } from 'zod';
import { podRefOf } from '../model/resource.js';
import { PodStore } from '../pods/pod.store.js';
import type { ImportLine } from './archive-format.js';
import { Exporting } from './exporting.js';
import { Importing } from './importing.js';

const importOptions = z.object({
  fromPod: z.string().refine(isHttpUrl, 'It must be an http or https URL.').optional(),
  fromWebId: z.string().refine(isWebId, 'It must be an http or https URL.').optional(),
  dryRun: z.stringbool().default(false),
});

@Controller('provision/pods/:name')
@Access('operator')
export class MovingController {
  constructor(
    private readonly exporting: Exporting,
    private readonly importing: Importing,
    private readonly pods: PodStore,
    private readonly logger: Logger,
  ) {}

  @Get('export')
  async export(
    @CurrentCaller() caller: Caller,
    @Param('name') name: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { contentType, body } = await this.exporting.export(caller, await this.podNamed(caller, name));
    await pipeline(
      body,
      reply.hijack().raw.writeHead(200, { 'content-type': contentType, 'cache-control': 'no-store' }),
    );
  }

  /** A faulty archive gets a status of its own. Storing a good one can take minutes, so that answers line by line. */
  @Post('import')
  async import(
    @CurrentCaller() caller: Caller,
    @Param('name') name: string,
    @Query() query: unknown,
    @Req() { raw: archive }: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const options = parseInput(importOptions, query, 'query');
    const pod = await this.podNamed(caller, name);
    const response = reply.hijack().raw;
    const send = (line: ImportLine): void => {
      if (!response.headersSent) response.writeHead(200, { 'content-type': 'application/x-ndjson' });
      response.write(`${JSON.stringify(line)}\n`);
    };
    const onProgress = (done: number, total: number): void => send({ progress: { done, total } });
    try {
      send({ report: await this.importing.import(caller, { ...options, pod, archive, onProgress }) });
    } catch (error) {
      if (!response.headersSent) throw error;
      send({ refusal: asProblem(error, this.logger).message });
    }
    response.end();
  }

  private async podNamed({ tenant }: Caller, name: string): Promise<PodRef> {
    const pod = await this.pods.named(tenant, name);
    if (pod) return podRefOf(pod);
    throw new Problem('not-found', `There is no pod named ${JSON.stringify(name)}. A pod comes with its user.`);
  }
}
