import { Controller, Delete, Get, Param, Put, Res } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import type { AgentCaller } from '@podstead/service-contracts';
import { CurrentCaller, JsonBody } from '@podstead/service-runtime';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { Grants, MAX_BATCH } from '../grants/grants.js';
import { SignedIn, SUCCESS, type Success } from '../sessions/signed-in.js';
import { ItemLists } from './item-lists.js';
import type { Item } from './items.js';
import { sendCredential } from './send-credential.js';

// ESS documents an object in its example and a bare array in its prose.
const batchSchema = z.preprocess(
  (body) => (Array.isArray(body) ? { uuids: body } : body),
  z.object({ uuids: z.array(z.string()).max(MAX_BATCH) }),
);

@SignedIn()
@Controller('datawallet/accessgrants')
export class AccessGrantsController {
  constructor(
    private readonly grants: Grants,
    private readonly items: ItemLists,
  ) {}

  @Get()
  async list(@CurrentCaller() caller: AgentCaller): Promise<Item[]> {
    return this.items.of(caller, await this.grants.active(caller));
  }

  @Get(':uuid')
  async read(
    @CurrentCaller() caller: AgentCaller,
    @Param('uuid') uuid: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    sendCredential(reply, await this.grants.read(caller, uuid));
  }

  @Delete(':uuid')
  async delete(@CurrentCaller() caller: AgentCaller, @Param('uuid') uuid: string): Promise<Success> {
    await this.grants.delete(caller, uuid);
    return SUCCESS;
  }

  @Put(':uuid/revoke')
  async revoke(@CurrentCaller() caller: AgentCaller, @Param('uuid') uuid: string): Promise<Success> {
    await this.grants.revoke(caller, [uuid]);
    return SUCCESS;
  }

  @Put('revoke')
  async revokeBatch(@CurrentCaller() caller: AgentCaller, @JsonBody() body: unknown): Promise<Success> {
    await this.grants.revoke(caller, parseInput(batchSchema, body).uuids);
    return SUCCESS;
  }
}
