import { Controller, Delete, Get, Param, Put, Res } from '@nestjs/common';
import { AccessGrantApi, type AgentCaller, type Verification } from '@podstead/service-contracts';
import { CurrentCaller } from '@podstead/service-runtime';
import type { FastifyReply } from 'fastify';
import { Inbox } from '../requests/inbox.js';
import { SignedIn, SUCCESS, type Success } from '../sessions/signed-in.js';
import { ItemLists } from './item-lists.js';
import type { Item } from './items.js';
import { sendCredential } from './send-credential.js';

@SignedIn()
@Controller('datawallet/inbox')
export class InboxController {
  constructor(
    private readonly inbox: Inbox,
    private readonly items: ItemLists,
    private readonly credentials: AccessGrantApi,
  ) {}

  @Get()
  async list(@CurrentCaller() caller: AgentCaller): Promise<Item[]> {
    return this.items.of(caller, await this.inbox.pending(caller));
  }

  @Get(':uuid')
  async read(
    @CurrentCaller() caller: AgentCaller,
    @Param('uuid') uuid: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    sendCredential(reply, await this.inbox.readWaiting(caller, uuid));
  }

  @Get(':uuid/verify')
  async verify(@CurrentCaller() caller: AgentCaller, @Param('uuid') uuid: string): Promise<Verification> {
    const { credential } = await this.inbox.read(caller, uuid);
    return this.credentials.verifyCredential(caller, { credential });
  }

  @Delete(':uuid')
  async discard(@CurrentCaller() caller: AgentCaller, @Param('uuid') uuid: string): Promise<Success> {
    await this.inbox.discard(caller, uuid);
    return SUCCESS;
  }

  @Put(':uuid/grantAccess')
  async grant(@CurrentCaller() caller: AgentCaller, @Param('uuid') uuid: string): Promise<Success> {
    await this.inbox.approve(caller, uuid, {});
    return SUCCESS;
  }

  @Put(':uuid/denyAccess')
  async deny(@CurrentCaller() caller: AgentCaller, @Param('uuid') uuid: string): Promise<Success> {
    await this.inbox.deny(caller, uuid);
    return SUCCESS;
  }
}
