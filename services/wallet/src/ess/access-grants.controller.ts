import { Delete, Param, Put } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import type { AgentCaller, CredentialList, IssuedCredential } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import { z } from 'zod';
import { SIGNED_IN } from '../api/access-rules.js';
import { ApiController } from '../api/api-controller.js';
import { SUCCESS, type Success } from '../api/success.js';
import { Grants, MAX_BATCH } from '../grants/grants.js';
import { CredentialListController } from './credential-list.controller.js';
import { ItemLists } from './item-lists.js';

// ESS documents an object in its example and a bare array in its prose.
const batchSchema = z.preprocess(
  (body) => (Array.isArray(body) ? { uuids: body } : body),
  z.object({ uuids: z.array(z.string()).max(MAX_BATCH) }),
);

@Access(SIGNED_IN)
@ApiController('datawallet/accessgrants')
export class AccessGrantsController extends CredentialListController {
  constructor(
    private readonly grants: Grants,
    protected readonly items: ItemLists,
  ) {
    super();
  }

  protected newest(caller: AgentCaller, limit: number): Promise<CredentialList> {
    return this.grants.list(caller, { limit });
  }

  protected one(caller: AgentCaller, uuid: string): Promise<IssuedCredential> {
    return this.grants.read(caller, uuid);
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
