import type { AccountName, TenantId, WebId } from '@podstead/identifiers';
import type { Kysely } from 'kysely';
import type { Member } from '../model/organization.js';
import type { Policy } from '../model/policy.js';
import type { WalletTables } from '../schema/tables.js';

export interface OrganizationKey {
  readonly tenant: TenantId;
  readonly organization: AccountName;
}

/** The members and policies of one organization. */
export class OrganizationRecords {
  constructor(
    private readonly database: Kysely<WalletTables>,
    private readonly key: OrganizationKey,
  ) {}

  members(): Promise<Member[]> {
    return this.database
      .selectFrom('members')
      .select(['web_id as webId', 'roles'])
      .where((row) => row.and(this.key))
      .orderBy('web_id')
      .execute();
  }

  async putMember({ webId, roles }: Member): Promise<void> {
    await this.database
      .insertInto('members')
      .values({ ...this.key, web_id: webId, roles: [...roles] })
      .onConflict((conflict) => conflict.constraint('members_pkey').doUpdateSet({ roles: [...roles] }))
      .execute();
  }

  async removeMember(webId: WebId): Promise<void> {
    await this.database
      .deleteFrom('members')
      .where((row) => row.and({ ...this.key, web_id: webId }))
      .execute();
  }

  async policies(): Promise<Policy[]> {
    const rows = await this.database
      .selectFrom('policies')
      .select(['container', 'rules'])
      .where((row) => row.and(this.key))
      .orderBy('container')
      .execute();
    return rows.map(({ container, rules }) => ({ container, ...rules }));
  }

  async putPolicy({ container, ...rest }: Policy): Promise<void> {
    const rules = JSON.stringify(rest);
    await this.database
      .insertInto('policies')
      .values({ ...this.key, container, rules })
      .onConflict((conflict) => conflict.constraint('policies_pkey').doUpdateSet({ rules }))
      .execute();
  }

  /** Tells whether there was one. */
  async removePolicy(container: string): Promise<boolean> {
    const { numDeletedRows } = await this.database
      .deleteFrom('policies')
      .where((row) => row.and({ ...this.key, container }))
      .executeTakeFirstOrThrow();
    return numDeletedRows > 0;
  }
}
