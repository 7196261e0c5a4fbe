import { Controller, Get, HttpCode, Param, Post, Res } from '@nestjs/common';
import { Outbox } from '@podstead/events';
import { parseInput, Problem } from '@podstead/problems';
import type { AgentCaller, Caller } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { requireAllowedClient } from '../clients/client-check.js';
import { sendJsonLd } from '../http/send-json-ld.js';
import { CredentialReader } from '../querying/credential-reader.js';
import { Revocation } from './revocation.js';
import { StatusLists } from './status-lists.js';

const statusChange = z.object({
  credentialId: z.string(),
  credentialStatus: z
    .array(
      z.object({
        type: z.literal('RevocationList2020Status'),
        status: z.literal(['1', 1], 'must be "1": a credential can be revoked, but not brought back'),
      }),
    )
    .min(1),
});

@Controller('status')
export class StatusController {
  constructor(
    private readonly reader: CredentialReader,
    private readonly revocation: Revocation,
    private readonly statusLists: StatusLists,
    private readonly outbox: Outbox,
  ) {}

  @Post()
  @Access('agent')
  @HttpCode(204)
  async revoke(@CurrentCaller() caller: AgentCaller, @JsonBody() body: unknown): Promise<void> {
    const credential = await this.reader.visible(caller, parseInput(statusChange, body).credentialId);
    if (credential.creator !== caller.agent.webId) {
      throw new Problem('forbidden', `Only the agent who issued an access ${credential.terms.kind} can revoke it.`);
    }
    requireAllowedClient(this.outbox, caller, credential.terms.kind);
    await this.revocation.revoke(caller, [credential]);
  }

  @Get(':list')
  @Access('public')
  async read(@CurrentCaller() caller: Caller, @Param('list') list: string, @Res() reply: FastifyReply): Promise<void> {
    const document = await this.statusLists.signedList(caller, list);
    sendJsonLd(reply.header('cache-control', 'no-cache'), document);
  }
}
