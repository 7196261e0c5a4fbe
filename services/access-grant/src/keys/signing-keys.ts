import { Injectable } from '@nestjs/common';
import { generateIssuerKey, type SigningKey, type VerificationKey } from '@podstead/credentials';
import { batched, Database } from '@podstead/database';
import { Outbox } from '@podstead/events';
import type { TenantId } from '@podstead/identifiers';
import type { Caller, Tenant } from '@podstead/service-contracts';
import { sql, type Kysely } from 'kysely';
import { randomUUID } from 'node:crypto';
import { issuerOf } from '../model/credential-record.js';

interface KeyRow {
  readonly uuid: string;
  readonly pem: string;
}

export const keyUrl = (tenant: Tenant, uuid: string): string => `${issuerOf(tenant)}/key/${uuid}`;

/** Each tenant's Ed25519 keys. They stay in PostgreSQL, wherever the credentials are. */
@Injectable()
export class SigningKeys {
  private readonly newest: (tenant: TenantId) => Promise<KeyRow | undefined>;

  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
  ) {
    const newest = database.prepare<KeyRow & { tenant: TenantId }>(`
      select distinct on (tenant) tenant, uuid, private_key as pem from signing_keys
      where tenant = any($1) order by tenant, generation desc`);
    this.newest = batched(async (tenants) => {
      const rows = await newest([tenants]);
      return tenants.map((tenant) => rows.find((row) => row.tenant === tenant));
    });
  }

  /** Looked up each time, so that every replica follows a rotation at once. */
  async current(tenant: Tenant): Promise<SigningKey> {
    const row = await this.newest(tenant.id);
    if (row) return { id: keyUrl(tenant, row.uuid), privateKey: row.pem };
    await addKey(this.database, tenant.id, 1);
    return this.current(tenant);
  }

  /** Newest first. */
  async published(tenant: Tenant): Promise<VerificationKey[]> {
    const { rows } = await sql<{ uuid: string; publicKeyMultibase: string }>`
      select uuid, public_key_multibase as "publicKeyMultibase" from signing_keys
      where tenant = ${tenant.id} order by generation desc
    `.execute(this.database);
    if (rows.length === 0) return this.current(tenant).then(() => this.published(tenant));
    const controller = issuerOf(tenant);
    return rows.map(({ uuid, publicKeyMultibase }) => ({ id: keyUrl(tenant, uuid), controller, publicKeyMultibase }));
  }

  async find(tenant: Tenant, url: unknown): Promise<VerificationKey | undefined> {
    return (await this.published(tenant)).find(({ id }) => id === url);
  }

  /** Gives the URL of the new key. */
  async rotate(caller: Caller): Promise<string> {
    const { tenant } = caller;
    const generation = (await this.published(tenant)).length + 1;
    const url = await this.outbox.transaction(this.database, async (transaction, emit) => {
      const uuid = await addKey(transaction, tenant.id, generation);
      if (uuid === undefined) return undefined;
      emit(caller, { name: 'credential-key-rotated', object: keyUrl(tenant, uuid) });
      return keyUrl(tenant, uuid);
    });
    return url ?? this.rotate(caller);
  }
}

/** Nothing if another call made that generation first. */
async function addKey(executor: Kysely<unknown>, tenant: TenantId, generation: number): Promise<string | undefined> {
  const { privateKey, publicKeyMultibase } = await generateIssuerKey();
  const { rows } = await sql<{ uuid: string }>`
    insert into signing_keys values (${tenant}, ${generation}, ${randomUUID()}, ${privateKey}, ${publicKeyMultibase})
    on conflict do nothing returning uuid
  `.execute(executor);
  return rows[0]?.uuid;
}
