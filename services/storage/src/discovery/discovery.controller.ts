import { Controller, Get, Req, Res } from '@nestjs/common';
import { Access, requestContextOf } from '@podstead/service-runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { sendRendition } from '../http/send.js';
import { Renditions } from '../resources/renditions.js';
import { discoveryDocument } from './discovery.js';

@Controller('.well-known/solid')
@Access('public')
export class DiscoveryController {
  constructor(private readonly renditions: Renditions) {}

  @Get()
  async read(@Req() { raw: request }: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    const { tenant, trace, url } = requestContextOf(request);
    const rendition = this.renditions.ofTurtle(
      { tenant, trace },
      url,
      discoveryDocument(tenant),
      request.headers.accept,
    );
    await sendRendition({ request, response: reply.hijack().raw }, rendition);
  }
}
