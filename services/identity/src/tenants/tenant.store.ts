import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Database } from '@podstead/database';
import { FIRST_TENANT, type TenantId } from '@podstead/identifiers';
import { OperatorError } from '@podstead/problems';
import type { TenantRecord } from '@podstead/service-contracts';
import { Installation } from '@podstead/service-runtime';
import type { Generated } from 'kysely';

export interface TenantTables {
  tenants: {
    tenant: TenantId;
    base_url: string;
    service_origins: Generated<TenantRecord['serviceOrigins']>;
    overrides: Generated<TenantRecord['overrides']>;
    suspended: Generated<boolean>;
  };
  tenant_hosts: { host: string; tenant: TenantId };
}

export const TENANT_RECORD = [
  'tenant as id',
  'base_url as baseUrl',
  'service_origins as serviceOrigins',
  'overrides',
  'suspended',
] as const;

/** As the router reads a `Host` header, which does not tell the scheme. */
export const hostOf = (origin: string): string => new URL(origin).host.replace(/:(80|443)$/, '');

@Injectable()
export class TenantStore implements OnModuleInit {
  constructor(
    private readonly database: Database<TenantTables>,
    private readonly installation: Installation,
  ) {}

  async onModuleInit(): Promise<void> {
    const { baseUrl } = this.installation;
    await this.database.transaction().execute(async (transaction) => {
      const created = await transaction
        .insertInto('tenants')
        .values({ tenant: FIRST_TENANT, base_url: baseUrl })
        .onConflict((conflict) => conflict.doNothing())
        .returning('tenant')
        .executeTakeFirst();
      if (created)
        await transaction
          .insertInto('tenant_hosts')
          .values({ host: hostOf(baseUrl), tenant: FIRST_TENANT })
          .execute();
    });
    const stored = (await this.find({ id: FIRST_TENANT }))?.baseUrl ?? baseUrl;
    if (stored !== baseUrl) {
      throw new OperatorError(
        `This data belongs to ${stored}, not ${baseUrl}: its WebIDs and grants contain that URL, so start with --base-url ${stored} or use another data directory.`,
      );
    }
  }

  find(query: { host: string } | { id: TenantId }): Promise<TenantRecord | undefined> {
    const id =
      'id' in query
        ? query.id
        : this.database.selectFrom('tenant_hosts').select('tenant').where('host', '=', query.host);
    return this.database.selectFrom('tenants').select(TENANT_RECORD).where('tenant', '=', id).executeTakeFirst();
  }

  list(): Promise<TenantRecord[]> {
    return this.database.selectFrom('tenants').select(TENANT_RECORD).orderBy('tenant').execute();
  }
}
