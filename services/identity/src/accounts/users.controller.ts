import { Controller, Get, Post, Query } from '@nestjs/common';
import { parseAccountName } from '@podstead/identifiers';
import { parseInput } from '@podstead/problems';
import type { AccountPage, Caller } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import { z } from 'zod';
import { ClientCredentials, newCredentials, type CredentialTables } from '../clients/client-credentials.js';
import { AccountCreation } from './account-creation.js';
import { AccountStore } from './account.store.js';
import { hashNewPassword } from './passwords.js';

const NewUser = z.strictObject({
  name: z.string(),
  password: z.string().optional(),
  accessControl: z.enum(['acp', 'wac']).optional(),
  withCredentials: z.boolean().optional(),
});

const PageQuery = z.object({
  after: z.string().optional(),
  prefix: z.string().optional(),
  limit: z.coerce.number().optional(),
});

interface CreatedUser {
  readonly webId: string;
  readonly pod: string;
  readonly issuer: string;
  readonly clientId?: string;
  readonly clientSecret?: string;
}

@Controller('admin/users')
@Access('operator')
export class UsersController {
  constructor(
    private readonly creation: AccountCreation,
    private readonly accounts: AccountStore,
    private readonly credentials: ClientCredentials,
  ) {}

  @Post()
  async add(@CurrentCaller() caller: Caller, @JsonBody() body: unknown): Promise<CreatedUser> {
    const { password, accessControl, withCredentials, ...user } = parseInput(NewUser, body);
    const name = parseAccountName(user.name);
    const credentials = withCredentials ? newCredentials() : undefined;
    const created = await this.creation.create<CredentialTables>(caller, {
      name,
      kind: 'person',
      accessControl,
      passwordHash: password === undefined ? undefined : await hashNewPassword(password),
      alongside: async (transaction) =>
        credentials && this.credentials.insert(transaction, caller.tenant, name, 'Command line', credentials),
    });
    return { ...created, issuer: caller.tenant.origins.identity, ...credentials };
  }

  @Get()
  @Access('administrator')
  list(@CurrentCaller() { tenant }: Caller, @Query() query: unknown): Promise<AccountPage> {
    return this.accounts.page(tenant, parseInput(PageQuery, query, 'query'));
  }
}
