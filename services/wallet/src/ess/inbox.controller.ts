import { Delete, Get, Param, Put } from '@nestjs/common';
import {
  AccessGrantApi,
  type AgentCaller,
  type CredentialList,
  type IssuedCredential,
  type Verification,
} from '@podstead/service-contracts';
import { Access, CurrentCaller } from '@podstead/service-runtime';
import { SIGNED_IN, WITH_GRANT_CLIENT } from '../api/access-rules.js';
import { ApiController } from '../api/api-controller.js';
import { SUCCESS, type Success } from '../api/success.js';
import { Inbox } from '../requests/inbox.js';
import { CredentialListController } from './credential-list.controller.js';
import { ItemLists } from './item-lists.js';

@Access(SIGNED_IN)
@ApiController('datawallet/inbox')
export class InboxController extends CredentialListController {
  constructor(
    private readonly inbox: Inbox,
    protected readonly items: ItemLists,
    private readonly credentials: AccessGrantApi,
  ) {
    super();
  }

  protected newest(caller: AgentCaller, limit: number): Promise<CredentialList> {
    return this.inbox.pending(caller, { limit });
  }

  protected one(caller: AgentCaller, uuid: string): Promise<IssuedCredential> {
    return this.inbox.readWaiting(caller, uuid);
  }

  @Get(':uuid/verify')
  async verify(@CurrentCaller() caller: AgentCaller, @Param('uuid') uuid: string): Promise<Verification> {
    const { credential } = await this.inbox.read(caller, uuid);
    return this.credentials.verifyCredential(caller, { credential });
  }

  @Delete(':uuid')
  @Access(WITH_GRANT_CLIENT)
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
