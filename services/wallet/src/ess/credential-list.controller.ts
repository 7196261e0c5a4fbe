import { Get, Param, Res } from '@nestjs/common';
import type { AgentCaller, CredentialList, IssuedCredential } from '@podstead/service-contracts';
import { CurrentCaller } from '@podstead/service-runtime';
import type { FastifyReply } from 'fastify';
import type { ItemLists } from './item-lists.js';
import type { Item } from './items.js';

/** ESS's lists have no pages. */
const MAX_ITEMS = 50_000;

/** The routes that `/inbox` and `/accessgrants` have in common. */
export abstract class CredentialListController {
  protected abstract readonly items: ItemLists;

  protected abstract newest(caller: AgentCaller, limit: number): Promise<CredentialList>;
  protected abstract one(caller: AgentCaller, uuid: string): Promise<IssuedCredential>;

  @Get()
  async list(@CurrentCaller() caller: AgentCaller): Promise<Item[]> {
    return this.items.of(caller, (await this.newest(caller, MAX_ITEMS)).items);
  }

  @Get(':uuid')
  async read(
    @CurrentCaller() caller: AgentCaller,
    @Param('uuid') uuid: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { credential } = await this.one(caller, uuid);
    // As bytes, so that the media type gets no charset: clients compare it exactly.
    void reply.type('application/ld+json').send(Buffer.from(JSON.stringify(credential)));
  }
}
