import { Controller, Get, HttpCode, Param, Post, Query, Res } from '@nestjs/common';
import { CREDENTIALS_CONTEXT, kindOfType, TYPE_TERM, valuesOf } from '@podstead/credentials';
import { parseInput } from '@podstead/problems';
import type { AgentCaller } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { sendJsonLd } from '../http/send-json-ld.js';
import { credentialUrl, issuerOf } from '../model/credential-record.js';
import { CredentialReader } from './credential-reader.js';
import { Derivation } from './derivation.js';

const DEFAULT_PAGE_SIZE = '20';

const period = z.enum(['P1D', 'P7D', 'P1M', 'P3M']);
const url = z.string().refine((text) => URL.canParse(text), 'must be an absolute URL');

const queryParameters = z
  .object({
    type: z.enum(Object.values(TYPE_TERM)),
    status: z.enum(['Pending', 'Granted', 'Denied', 'Canceled', 'Active', 'Revoked', 'Expired']),
    fromAgent: url,
    toAgent: url,
    resource: url,
    purpose: url,
    issuedWithin: period,
    revokedWithin: period,
    pageSize: z.string(),
    page: z.string(),
  })
  .partial();

const deriveBody = z.object({
  verifiableCredential: z.record(z.string(), z.unknown()),
  options: z.object({ include: z.unknown().optional() }).nullish(),
});

@Controller()
@Access('agent')
export class QueryingController {
  constructor(
    private readonly reader: CredentialReader,
    private readonly derivation: Derivation,
  ) {}

  @Get('vc/:uuid')
  async read(
    @CurrentCaller() caller: AgentCaller,
    @Param('uuid') uuid: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { document } = await this.reader.read(caller, credentialUrl(caller.tenant, uuid));
    sendJsonLd(reply.header('cache-control', 'private, no-cache'), document);
  }

  @Get('query')
  async query(
    @CurrentCaller() caller: AgentCaller,
    @Query() query: unknown,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const parameters = parseInput(queryParameters, query, 'query');
    const { type = '', pageSize = DEFAULT_PAGE_SIZE } = parameters;
    const { items, total, pages } = await this.reader.query(caller, {
      ...parameters,
      kind: kindOfType(type),
      pageSize: Number(pageSize),
    });
    // Clients rebuild the next query from a link alone, so each one is absolute and repeats every filter.
    const links = Object.entries(pages).map(([relation, page]) => {
      const target = new URLSearchParams({ ...parameters, pageSize, page });
      return `<${issuerOf(caller.tenant)}/query?${target.toString()}>; rel="${relation}"`;
    });
    if (links.length > 0) void reply.header('link', links);
    const body = `{"items":[${items.map(({ document }) => document).join(',')}],"summary":{"total":${total}}}`;
    void reply.header('cache-control', 'private, no-cache').type('application/json').send(Buffer.from(body));
  }

  @Post('derive')
  @HttpCode(200)
  async derive(
    @CurrentCaller() caller: AgentCaller,
    @JsonBody() body: unknown,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { verifiableCredential, options } = parseInput(deriveBody, body);
    const includeExpired = valuesOf(options?.include).includes('ExpiredVerifiableCredential');
    const documents = await this.derivation.derive(caller, verifiableCredential, { includeExpired });
    const head = { '@context': [CREDENTIALS_CONTEXT], type: 'VerifiablePresentation', holder: issuerOf(caller.tenant) };
    sendJsonLd(reply, `${JSON.stringify(head).slice(0, -1)},"verifiableCredential":[${documents.join(',')}]}`);
  }
}
