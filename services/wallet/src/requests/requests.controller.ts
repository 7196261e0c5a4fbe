import { Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import type { AgentCaller } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import { SIGNED_IN } from '../api/access-rules.js';
import { ApiController } from '../api/api-controller.js';
import type { Page, RequestView } from '../api/api-types.js';
import { cursorOf, PAGE_SIZE } from '../api/paging.js';
import { narrowingSchema } from '../model/terms.js';
import { Parties } from '../parties/parties.js';
import { Inbox } from './inbox.js';
import { requestView } from './request-view.js';

@Access(SIGNED_IN)
@ApiController('datawallet/me/requests')
export class RequestsController {
  constructor(
    private readonly inbox: Inbox,
    private readonly parties: Parties,
  ) {}

  @Get()
  async list(@CurrentCaller() caller: AgentCaller, @Query() query: unknown): Promise<Page<RequestView>> {
    const page = await this.inbox.pending(caller, { cursor: cursorOf(query), limit: PAGE_SIZE });
    const partyOf = await this.parties.lookUp(
      caller,
      page.items.map(({ creator }) => creator),
    );
    return { ...page, items: page.items.map((request) => requestView(request, partyOf)) };
  }

  @Get(':uuid')
  async read(@CurrentCaller() caller: AgentCaller, @Param('uuid') uuid: string): Promise<RequestView> {
    const request = await this.inbox.read(caller, uuid);
    return requestView(request, await this.parties.lookUp(caller, [request.creator]));
  }

  @Post(':uuid/approve')
  @HttpCode(200)
  async approve(
    @CurrentCaller() caller: AgentCaller,
    @Param('uuid') uuid: string,
    @JsonBody() body: unknown,
  ): Promise<RequestView> {
    const grant = await this.inbox.approve(caller, uuid, parseInput(narrowingSchema, body ?? {}));
    return { ...(await this.read(caller, uuid)), status: 'Granted', answer: grant.id };
  }

  @Post(':uuid/deny')
  @HttpCode(200)
  async deny(@CurrentCaller() caller: AgentCaller, @Param('uuid') uuid: string): Promise<RequestView> {
    const denial = await this.inbox.deny(caller, uuid);
    return { ...(await this.read(caller, uuid)), status: 'Denied', answer: denial.id };
  }
}
