import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import { Outbox } from '@podstead/events';
import type { TenantId } from '@podstead/identifiers';
import { TENANT_LEASE_MS, type Caller, type Tenant } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import type { JSONWebKeySet } from 'jose';
import type { Kysely, Selectable } from 'kysely';
import { LRUCache } from 'lru-cache';
import { setTimeout as sleep } from 'node:timers/promises';
import type { TenantTables } from '../tenants/tenant.store.js';
import { generateKey, publicPart, SIGNING_ALGORITHMS, type SigningAlgorithm, type SigningKey } from './signing-key.js';

export interface KeyTables extends TenantTables {
  signing_keys: {
    tenant: TenantId;
    kid: string;
    algorithm: SigningAlgorithm;
    jwk: SigningKey;
    imported: boolean;
    retired_at: Date | null;
  };
}

type KeyRow = Selectable<KeyTables['signing_keys']>;

export interface CurrentKeys {
  /** One for each algorithm. */
  readonly keys: readonly SigningKey[];
  readonly accessTokenAlgorithm: SigningAlgorithm;
}

/** Longer than any token may last. */
const PUBLISH_RETIRED_MS = 25 * 3_600_000;

@Injectable()
export class SigningKeys {
  private readonly leases = new LRUCache<TenantId, CurrentKeys>({
    max: 1000,
    ttl: TENANT_LEASE_MS / 2,
    ignoreFetchAbort: true,
    fetchMethod: async (tenant) => {
      const rows = (await this.all(tenant)).filter(({ retired_at }) => retired_at === null);
      const accessTokenAlgorithm = rows.find(({ imported }) => imported)?.algorithm ?? 'ES256';
      return { keys: rows.map(({ jwk }) => jwk), accessTokenAlgorithm };
    },
  });

  constructor(
    private readonly database: Database<KeyTables>,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  current(tenant: Tenant): Promise<CurrentKeys> {
    return this.leases.forceFetch(tenant.id);
  }

  /** Never from a cache: another replica may already sign with a new key. */
  async published(tenant: Tenant, retiredWithinMs = PUBLISH_RETIRED_MS): Promise<JSONWebKeySet> {
    const since = this.clock.now().getTime() - retiredWithinMs;
    const rows = (await this.all(tenant.id)).filter(({ retired_at }) => !retired_at || retired_at.getTime() > since);
    return { keys: rows.map(({ jwk }) => publicPart(jwk)) };
  }

  /** When it returns, no replica signs with the old keys. */
  async rotate(caller: Caller): Promise<string[]> {
    const { tenant } = caller;
    const keys = await Promise.all(SIGNING_ALGORITHMS.map(generateKey));
    await this.outbox.transaction(this.database, async (transaction, emit) => {
      await this.lock(transaction, tenant.id);
      for (const key of keys) await this.replace(transaction, tenant.id, key, false);
      emit(caller, { name: 'signing-key-rotated', object: `${tenant.origins.identity}/oidc/jwks` });
    });
    await sleep(TENANT_LEASE_MS);
    return keys.map(({ kid }) => kid);
  }

  /** A key is taken in once only, so a restart does not undo a rotation. */
  async import(tenant: TenantId, key: SigningKey): Promise<void> {
    await this.database.transaction().execute(async (transaction) => {
      await this.lock(transaction, tenant);
      if ((await this.rows(transaction, tenant)).some(({ kid }) => kid === key.kid)) return;
      await transaction.updateTable('signing_keys').set({ imported: false }).where('tenant', '=', tenant).execute();
      await this.replace(transaction, tenant, key, true);
    });
  }

  /** Keys are made on first use. Of replicas that do so together, the first to insert wins. */
  private async all(tenant: TenantId): Promise<KeyRow[]> {
    const rows = await this.rows(this.database, tenant);
    const missing = SIGNING_ALGORITHMS.filter((each) => !rows.some(({ algorithm }) => algorithm === each));
    if (missing.length === 0) return rows;
    const keys = await Promise.all(missing.map(generateKey));
    await this.database
      .insertInto('signing_keys')
      .values(keys.map((jwk) => ({ tenant, kid: jwk.kid, algorithm: jwk.alg, jwk, imported: false })))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    return this.rows(this.database, tenant);
  }

  private rows(executor: Kysely<KeyTables>, tenant: TenantId): Promise<KeyRow[]> {
    const rows = executor.selectFrom('signing_keys').selectAll().where('tenant', '=', tenant);
    return rows.orderBy('retired_at', 'desc').orderBy('algorithm').execute();
  }

  private async lock(transaction: Kysely<KeyTables>, tenant: TenantId): Promise<void> {
    await transaction.selectFrom('tenants').select('tenant').where('tenant', '=', tenant).forUpdate().execute();
  }

  private async replace(
    transaction: Kysely<KeyTables>,
    tenant: TenantId,
    jwk: SigningKey,
    imported: boolean,
  ): Promise<void> {
    await transaction
      .updateTable('signing_keys')
      .set({ retired_at: this.clock.now() })
      .where('tenant', '=', tenant)
      .where('algorithm', '=', jwk.alg)
      .where('retired_at', 'is', null)
      .execute();
    await transaction
      .insertInto('signing_keys')
      .values({ tenant, kid: jwk.kid, algorithm: jwk.alg, jwk, imported })
      .execute();
  }
}
