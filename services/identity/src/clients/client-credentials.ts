import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import { Outbox } from '@podstead/events';
import type { AccountName, TenantId } from '@podstead/identifiers';
import type { Caller, Tenant } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import type { Kysely, Selectable } from 'kysely';
import { randomUUID } from 'node:crypto';
import type { AccountTables } from '../accounts/account.store.js';
import { digestOf, newSecret } from '../secrets/secrets.js';

export interface CredentialTables extends AccountTables {
  client_credentials: {
    tenant: TenantId;
    client_id: string;
    account: AccountName;
    label: string;
    secret_hash: string;
    created_at: Date;
  };
}

export type StoredCredentials = Selectable<CredentialTables['client_credentials']>;

export interface Credentials {
  readonly clientId: string;
  readonly clientSecret: string;
}

export const MAX_CREDENTIALS = 100;

export function newCredentials(): Credentials {
  return { clientId: randomUUID(), clientSecret: newSecret() };
}

/** Ids and secrets with which a script acts as the person who made them. */
@Injectable()
export class ClientCredentials {
  constructor(
    private readonly database: Database<CredentialTables>,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  /** Nothing if the account has as many as it may. */
  create(caller: Caller, account: AccountName, label: string): Promise<Credentials | undefined> {
    const { tenant } = caller;
    return this.outbox.transaction(this.database, async (transaction, emit) => {
      // The lock keeps the count true, and keeps a purge from passing by.
      const active = await transaction
        .selectFrom('accounts')
        .select('name')
        .where('tenant', '=', tenant.id)
        .where('name', '=', account)
        .where('state', '=', 'active')
        .forUpdate()
        .executeTakeFirst();
      if (!active || (await this.list(tenant, account, transaction)).length >= MAX_CREDENTIALS) return undefined;
      const credentials = newCredentials();
      await this.insert(transaction, tenant, account, label, credentials);
      const webId = tenant.webId(account);
      emit(caller, {
        name: 'client-credentials-created',
        object: webId,
        owner: webId,
        detail: { clientId: credentials.clientId },
      });
      return credentials;
    });
  }

  async insert(
    executor: Kysely<CredentialTables>,
    tenant: Tenant,
    account: AccountName,
    label: string,
    { clientId, clientSecret }: Credentials,
  ): Promise<void> {
    const secret = { client_id: clientId, secret_hash: digestOf(clientSecret) };
    await executor
      .insertInto('client_credentials')
      .values({ tenant: tenant.id, account, label, ...secret, created_at: this.clock.now() })
      .execute();
  }

  find(tenant: Tenant, clientId: string): Promise<StoredCredentials | undefined> {
    return this.database
      .selectFrom('client_credentials')
      .selectAll()
      .where('tenant', '=', tenant.id)
      .where('client_id', '=', clientId)
      .executeTakeFirst();
  }

  list(
    tenant: Tenant,
    account: AccountName,
    executor: Kysely<CredentialTables> = this.database,
  ): Promise<StoredCredentials[]> {
    return executor
      .selectFrom('client_credentials')
      .selectAll()
      .where('tenant', '=', tenant.id)
      .where('account', '=', account)
      .orderBy('created_at')
      .execute();
  }

  delete(caller: Caller, account: AccountName, clientId: string): Promise<void> {
    return this.outbox.transaction(this.database, async (transaction, emit) => {
      const { numDeletedRows } = await transaction
        .deleteFrom('client_credentials')
        .where('tenant', '=', caller.tenant.id)
        .where('account', '=', account)
        .where('client_id', '=', clientId)
        .executeTakeFirst();
      const webId = caller.tenant.webId(account);
      if (numDeletedRows > 0n)
        emit(caller, { name: 'client-credentials-deleted', object: webId, owner: webId, detail: { clientId } });
    });
  }
}
