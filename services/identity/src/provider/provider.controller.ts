import { All, Controller, Get, Header, Req, Res } from '@nestjs/common';
import type { AgentCaller, Caller } from '@podstead/service-contracts';
import { Access, CurrentCaller } from '@podstead/service-runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { JSONWebKeySet } from 'jose';
import { SigningKeys } from '../keys/signing-keys.js';
import { Providers } from './providers.js';

@Controller()
@Access('public')
export class ProviderController {
  constructor(
    private readonly providers: Providers,
    private readonly keys: SigningKeys,
  ) {}

  @All(['.well-known/openid-configuration', 'oidc/authorize', 'oidc/authorize/:uid', 'oidc/token', 'oidc/revoke'])
  async delegate(@Req() request: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    await this.providers.handle(request.raw, reply.hijack().raw);
  }

  @Get('oidc/jwks')
  @Header('cache-control', 'no-cache')
  jwks(@CurrentCaller() { tenant }: Caller): Promise<JSONWebKeySet> {
    return this.keys.published(tenant);
  }

  @All('oidc/userinfo')
  @Access('agent')
  @Header('cache-control', 'no-store')
  userinfo(@CurrentCaller() { agent }: AgentCaller): { sub: string; webid: string } {
    return { sub: agent.webId, webid: agent.webId };
  }
}
