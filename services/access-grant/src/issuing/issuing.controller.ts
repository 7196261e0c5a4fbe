import { Controller, Post, Res } from '@nestjs/common';
import type { AgentCaller } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import type { FastifyReply } from 'fastify';
import { sendJsonLd } from '../http/send-json-ld.js';
import { credentialUrl } from '../model/credential-record.js';
import { Issuer } from './issuer.js';
import { SubmissionReader } from './submission-reader.js';

@Controller()
export class IssuingController {
  constructor(
    private readonly submissions: SubmissionReader,
    private readonly issuer: Issuer,
  ) {}

  @Post('issue')
  @Access('agent')
  async issue(
    @CurrentCaller() caller: AgentCaller,
    @JsonBody() body: unknown,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { uuid, document } = await this.issuer.issue(caller, await this.submissions.read(caller, body));
    sendJsonLd(reply.status(201).header('location', credentialUrl(caller.tenant, uuid)), document);
  }
}
