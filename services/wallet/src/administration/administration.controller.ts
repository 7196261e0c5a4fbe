import { Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import {
  IdentityApi,
  StorageApi,
  type AdministeredSettings,
  type AgentCaller,
  type Invitation,
} from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import { z } from 'zod';
import { ADMINISTRATOR } from '../api/access-rules.js';
import { ApiController } from '../api/api-controller.js';
import type { AccountView, Page } from '../api/api-types.js';
import { SUCCESS, type Success } from '../api/success.js';

const ACCOUNTS_PER_PAGE = 50;

const accountsSchema = z.object({ cursor: z.string().optional(), search: z.string().toLowerCase().optional() });
const invitationSchema = z.strictObject({ note: z.string().optional(), days: z.int().optional() });
const changesSchema = z.record(z.string(), z.unknown());

/** Lets the web app's cookie reach the identity service. */
@Access(ADMINISTRATOR)
@ApiController('datawallet/administration')
export class AdministrationController {
  constructor(
    private readonly identity: IdentityApi,
    private readonly storage: StorageApi,
  ) {}

  @Get('users')
  async users(@CurrentCaller() caller: AgentCaller, @Query() query: unknown): Promise<Page<AccountView>> {
    const { cursor, search } = parseInput(accountsSchema, query, 'query');
    const page = await this.identity.listAccounts(caller, { after: cursor, prefix: search, limit: ACCOUNTS_PER_PAGE });
    const items = page.items.map(async (account) => {
      const pods = await this.storage.podsOf(caller, { owner: account.webId });
      return { ...account, usedBytes: pods.reduce((total, { usedBytes }) => total + usedBytes, 0) };
    });
    return { items: await Promise.all(items), next: page.next };
  }

  @Get('invitations')
  async invitations(@CurrentCaller() caller: AgentCaller): Promise<Page<Invitation>> {
    return { items: await this.identity.listInvitations(caller) };
  }

  @Post('invitations')
  invite(@CurrentCaller() caller: AgentCaller, @JsonBody() body: unknown): Promise<Invitation> {
    return this.identity.createInvitation(caller, parseInput(invitationSchema, body ?? {}));
  }

  @Delete('invitations/:id')
  async withdraw(@CurrentCaller() caller: AgentCaller, @Param('id') id: string): Promise<Success> {
    await this.identity.withdrawInvitation(caller, { id });
    return SUCCESS;
  }

  @Get('settings')
  settings(@CurrentCaller() caller: AgentCaller): Promise<AdministeredSettings> {
    return this.identity.tenantSettings(caller);
  }

  @Patch('settings')
  changeSettings(@CurrentCaller() caller: AgentCaller, @JsonBody() body: unknown): Promise<AdministeredSettings> {
    return this.identity.updateTenantSettings(caller, parseInput(changesSchema, body));
  }
}
