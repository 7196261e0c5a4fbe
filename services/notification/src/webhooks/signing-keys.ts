import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import type { TenantId } from '@podstead/identifiers';
import { calculateJwkThumbprint, type JWK } from 'jose';
import { sql } from 'kysely';
import { LRUCache } from 'lru-cache';
import { createPrivateKey, generateKeyPair, type KeyObject } from 'node:crypto';
import { promisify } from 'node:util';

export interface SigningKey {
  /** Its thumbprint. */
  readonly id: string;
  readonly privateKey: KeyObject;
  readonly publicJwk: JWK;
}

/** Each tenant's P-256 key for webhooks, made at its first use. */
@Injectable()
export class SigningKeys {
  private readonly keys = new LRUCache<TenantId, SigningKey>({
    max: 1000,
    ignoreFetchAbort: true,
    fetchMethod: (tenant) => this.load(tenant),
  });

  constructor(private readonly database: Database) {}

  of(tenant: TenantId): Promise<SigningKey> {
    return this.keys.forceFetch(tenant);
  }

  private async load(tenant: TenantId): Promise<SigningKey> {
    const { rows } = await sql<{ jwk: JWK & { d: string } }>`
      select private_jwk as jwk from signing_keys where tenant = ${tenant} order by generation desc limit 1
    `.execute(this.database);
    if (rows[0]) {
      const { d, ...publicJwk } = rows[0].jwk;
      const privateKey = createPrivateKey({ key: { ...publicJwk, d }, format: 'jwk' });
      return { id: await calculateJwkThumbprint(publicJwk), privateKey, publicJwk };
    }
    // Of replicas that get here together, the first wins.
    const { privateKey } = await promisify(generateKeyPair)('ec', { namedCurve: 'P-256' });
    await sql`
      insert into signing_keys (tenant, generation, private_jwk)
      values (${tenant}, 1, ${JSON.stringify(privateKey.export({ format: 'jwk' }))}) on conflict do nothing
    `.execute(this.database);
    return this.load(tenant);
  }
}
