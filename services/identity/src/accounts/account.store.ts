import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import type { AccountName, TenantId } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { AccountKind, AccountPage, AccountQuery, Tenant } from '@podstead/service-contracts';
import type { Generated, Selectable } from 'kysely';

export interface AccountTables {
  accounts: {
    tenant: TenantId;
    name: AccountName;
    /** `pending` only holds the name while the pod is made. `erased` is the tombstone, and has nothing but the name. */
    state: Generated<'pending' | 'active' | 'erased'>;
    kind: AccountKind | null;
    password_hash: string | null;
    password_changed_at: Date | null;
    /** The upstream provider's issuer and its `sub`, with a space between. */
    upstream_subject: string | null;
    /** Turtle. */
    profile: string | null;
    created_at: Date | null;
  };
}

export type Account = Selectable<AccountTables['accounts']> & { kind: AccountKind; profile: string };

const DEFAULT_PAGE_SIZE = 50;
const MAX_PAGE_SIZE = 1000;

@Injectable()
export class AccountStore {
  constructor(private readonly database: Database<AccountTables>) {}

  /** Only an active account is found. */
  async find(
    tenant: Tenant,
    column: 'name' | 'upstream_subject',
    value: string | undefined,
  ): Promise<Account | undefined> {
    const row = value === undefined ? undefined : await this.row(tenant, column, value);
    return row?.state === 'active' ? (row as Account) : undefined;
  }

  byWebId(tenant: Tenant, webId: string): Promise<Account | undefined> {
    return this.find(tenant, 'name', tenant.accountName(webId));
  }

  async require(tenant: Tenant, name: string): Promise<Account> {
    const row = await this.row(tenant, 'name', name);
    if (row?.state === 'active') return row as Account;
    if (row?.state === 'erased') throw new Problem('gone', `The account "${name}" has been deleted.`);
    throw new Problem('not-found', `There is no account "${name}".`);
  }

  async page(
    tenant: Tenant,
    { after = '', prefix = '', limit = DEFAULT_PAGE_SIZE }: AccountQuery,
  ): Promise<AccountPage> {
    if (!Number.isInteger(limit) || limit < 1 || limit > MAX_PAGE_SIZE)
      throw new Problem('bad-request', `A page has 1 to ${MAX_PAGE_SIZE} accounts.`);
    const rows = await this.database
      .selectFrom('accounts')
      .select(['name', 'kind', 'created_at'])
      .where('tenant', '=', tenant.id)
      .where('state', '=', 'active')
      .where('name', '>', after as AccountName)
      .where('name', '^@', prefix.toLowerCase() as AccountName)
      .orderBy('name')
      .limit(limit + 1)
      .$narrowType<{ kind: AccountKind; created_at: Date }>()
      .execute();
    const items = rows.slice(0, limit).map(({ name, kind, created_at }) => ({
      name,
      webId: tenant.webId(name),
      kind,
      createdAt: created_at.toISOString(),
    }));
    return { items, next: rows.length > limit ? items.at(-1)?.name : undefined };
  }

  private row(
    tenant: Tenant,
    column: 'name' | 'upstream_subject',
    value: string,
  ): Promise<Selectable<AccountTables['accounts']> | undefined> {
    return this.database
      .selectFrom('accounts')
      .selectAll()
      .where('tenant', '=', tenant.id)
      .where(column, '=', value)
      .executeTakeFirst();
  }
}
