import { Controller, Get, Post, Req, Res } from '@nestjs/common';
import { PROOF_ALGORITHMS } from '@podstead/authentication';
import { isProblem, problemDocument } from '@podstead/problems';
import type { Caller } from '@podstead/service-contracts';
import { Access, CurrentCaller, readForm, requestContextOf } from '@podstead/service-runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { JSONWebKeySet } from 'jose';
import { TokenExchange } from './token-exchange.js';
import { ID_TOKEN_FORMAT, parseTokenRequest, PRESENTATION_FORMAT, UMA_GRANT_TYPE } from './token-request.js';
import { UmaKeys } from './uma-keys.js';

@Controller()
@Access('public')
export class UmaController {
  constructor(
    private readonly tokens: TokenExchange,
    private readonly keys: UmaKeys,
  ) {}

  // Inrupt's JavaScript client looks at the origin, its Java client below `as_uri`.
  @Get(['.well-known/uma2-configuration', 'uma/.well-known/uma2-configuration'])
  configuration(@CurrentCaller() { tenant }: Caller): object {
    return {
      issuer: tenant.umaServer,
      token_endpoint: `${tenant.umaServer}/token`,
      jwks_uri: `${tenant.umaServer}/jwks`,
      grant_types_supported: [UMA_GRANT_TYPE],
      dpop_signing_alg_values_supported: PROOF_ALGORITHMS,
      uma_profiles_supported: [ID_TOKEN_FORMAT, PRESENTATION_FORMAT],
      verifiable_credential_issuer: tenant.origins['access-grant'],
    };
  }

  @Get('uma/jwks')
  jwks(@CurrentCaller() { tenant }: Caller): Promise<JSONWebKeySet> {
    return this.keys.publicKeys(tenant.id);
  }

  /** It checks tokens itself, since OAuth answers a bad one here with 400. */
  @Post('uma/token')
  async token(
    @CurrentCaller() caller: Caller,
    @Req() { raw }: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { url, path } = requestContextOf(raw);
    const form = await readForm(raw);
    void reply.header('cache-control', 'no-store');
    try {
      const http = { method: 'POST', url, headers: raw.headers };
      await reply.code(200).send(await this.tokens.exchange(caller, http, parseTokenRequest(form)));
    } catch (error) {
      if (!isProblem(error) || !('error' in error.extensions)) throw error;
      // RFC 6749 §5.2 wants plain JSON.
      await reply.code(error.status).send({ ...problemDocument(error, path), error_description: error.message });
    }
  }
}
