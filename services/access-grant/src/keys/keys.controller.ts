import { Controller, Get, Param, Post, Res } from '@nestjs/common';
import { SUITE_CONTEXT } from '@podstead/credentials';
import { Problem } from '@podstead/problems';
import type { Caller } from '@podstead/service-contracts';
import { Access, CurrentCaller } from '@podstead/service-runtime';
import type { FastifyReply } from 'fastify';
import { sendJsonLd } from '../http/send-json-ld.js';
import { keyUrl, SigningKeys } from './signing-keys.js';

@Controller('key')
export class KeysController {
  constructor(private readonly keys: SigningKeys) {}

  @Get(':uuid')
  @Access('public')
  async read(
    @CurrentCaller() { tenant }: Caller,
    @Param('uuid') uuid: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const key = await this.keys.find(tenant, keyUrl(tenant, uuid));
    if (!key) throw new Problem('not-found', 'There is no such key.');
    sendJsonLd(reply, { '@context': SUITE_CONTEXT, type: 'Ed25519VerificationKey2020', ...key });
  }

  @Post('rotate')
  @Access('operator')
  async rotate(@CurrentCaller() caller: Caller): Promise<{ id: string }> {
    return { id: await this.keys.rotate(caller) };
  }
}
