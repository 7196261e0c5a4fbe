import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import type { TenantId } from '@podstead/identifiers';
import { calculateJwkThumbprint, type JSONWebKeySet, type JWK } from 'jose';
import { LRUCache } from 'lru-cache';
import { createPrivateKey, generateKeyPairSync, type KeyObject } from 'node:crypto';
import type { KeyTables } from '../schema/tables.js';

export interface SigningKey {
  readonly privateKey: KeyObject;
  readonly publicJwk: JWK & { readonly kid: string; readonly alg: string };
}

/** Each tenant's key for UMA tokens. It is made on first use, and kept. */
@Injectable()
export class UmaKeys {
  private readonly keys = new LRUCache<TenantId, SigningKey>({
    max: 1000,
    ignoreFetchAbort: true,
    fetchMethod: (tenant) => this.load(tenant),
  });

  constructor(private readonly database: Database<KeyTables>) {}

  signingKey(tenant: TenantId): Promise<SigningKey> {
    return this.keys.forceFetch(tenant);
  }

  async publicKeys(tenant: TenantId): Promise<JSONWebKeySet> {
    return { keys: [(await this.signingKey(tenant)).publicJwk] };
  }

  private async load(tenant: TenantId): Promise<SigningKey> {
    const candidate = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({ format: 'jwk' });
    // Of replicas that get here together, the first one's key stays, and all are given that.
    const { private_jwk: jwk } = await this.database
      .insertInto('uma_keys')
      .values({ tenant, private_jwk: candidate })
      .onConflict((conflict) => conflict.column('tenant').doUpdateSet({ tenant }))
      .returning('private_jwk')
      .executeTakeFirstOrThrow();
    const publicPart = { kty: jwk.kty, crv: jwk.crv, x: jwk.x, y: jwk.y };
    return {
      privateKey: createPrivateKey({ key: jwk, format: 'jwk' }),
      publicJwk: { ...publicPart, kid: await calculateJwkThumbprint(publicPart), alg: 'ES256', use: 'sig' },
    };
  }
}
