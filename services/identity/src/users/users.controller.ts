import { Controller, Get, HttpCode, Param, Post, Put, Query } from '@nestjs/common';
import { parseAccountName } from '@podstead/identifiers';
import { parseInput, Problem } from '@podstead/problems';
import type { AccountPage, Caller } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import { z } from 'zod';
import { AccountCreation } from '../accounts/account-creation.js';
import { AccountStore } from '../accounts/account.store.js';
import { PasswordChanges } from '../accounts/password-changes.js';
import { checkCryptHash, hashNewPassword } from '../accounts/passwords.js';
import { ClientCredentials, newCredentials, type CredentialTables } from '../clients/client-credentials.js';

const NewUser = z.strictObject({
  name: z.string(),
  displayName: z.string().optional(),
  password: z.string().optional(),
  encryptedPassword: z.string().optional(),
  accessControl: z.enum(['acp', 'wac']).optional(),
  withCredentials: z.boolean().optional(),
});

const PageQuery = z.object({
  cursor: z.string().optional(),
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

async function firstPasswordHash(password?: string, encrypted?: string): Promise<string | undefined> {
  if (password === undefined) return encrypted === undefined ? undefined : checkCryptHash(encrypted);
  if (encrypted !== undefined) throw new Problem('bad-request', 'Give a password or an encrypted password, not both.');
  return hashNewPassword(password);
}

@Controller('admin/users')
@Access('operator')
export class UsersController {
  constructor(
    private readonly creation: AccountCreation,
    private readonly accounts: AccountStore,
    private readonly credentials: ClientCredentials,
    private readonly passwords: PasswordChanges,
  ) {}

  @Post()
  async add(@CurrentCaller() caller: Caller, @JsonBody() body: unknown): Promise<CreatedUser> {
    const { password, encryptedPassword, accessControl, withCredentials, ...user } = parseInput(NewUser, body);
    const name = parseAccountName(user.name);
    const credentials = withCredentials ? newCredentials() : undefined;
    const created = await this.creation.create<CredentialTables>(caller, {
      name,
      kind: 'person',
      displayName: user.displayName,
      accessControl,
      passwordHash: await firstPasswordHash(password, encryptedPassword),
      alongside: async (transaction) =>
        credentials && this.credentials.insert(transaction, caller.tenant, name, 'Command line', credentials),
    });
    return { ...created, issuer: caller.tenant.origins.identity, ...credentials };
  }

  @Get()
  @Access('administrator')
  list(@CurrentCaller() { tenant }: Caller, @Query() query: unknown): Promise<AccountPage> {
    const { cursor: after, ...rest } = parseInput(PageQuery, query, 'query');
    return this.accounts.page(tenant, { after, ...rest });
  }

  @Put(':name/password')
  @HttpCode(204)
  async resetPassword(
    @CurrentCaller() caller: Caller,
    @Param('name') name: string,
    @JsonBody() body: unknown,
  ): Promise<void> {
    const { password } = parseInput(z.strictObject({ password: z.string() }), body);
    const account = await this.accounts.require(caller.tenant, name);
    if (account.kind === 'organization') throw new Problem('conflict', 'Nobody signs in as an organization.');
    await this.passwords.change(caller, account.name, password);
  }
}
