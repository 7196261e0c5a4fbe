import { Injectable, Inject } from '@nestjs/common';
import { Settings, TENANT_SETTINGS } from '@podstead/config';
import { Database } from '@podstead/database';
import { Outbox } from '@podstead/events';
import type { TenantId } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import { Tenant, TENANT_LEASE_MS, type Caller, type ServiceName, type TenantRecord } from '@podstead/service-contracts';
import type { Kysely } from 'kysely';
import { setTimeout as sleep } from 'node:timers/promises';
import type { AccountTables } from '../accounts/account.store.js';
import { hostOf, TENANT_RECORD, type TenantTables } from './tenant.store.js';

type Tables = TenantTables & AccountTables;

/** A merge patch (RFC 7396) one level deep: `null` removes a service's own origin, or an override. */
export interface TenantPatch {
  readonly serviceOrigins?: Readonly<Partial<Record<ServiceName, string | null>>> | undefined;
  readonly overrides?: Readonly<Record<string, unknown>> | undefined;
  readonly suspended?: boolean | undefined;
}

/** WebIDs, pods and grants are named by these origins. */
const NAMING_SERVICES = ['identity', 'storage', 'access-grant'] as const;

/** A change is acknowledged only when every process has let go of the old record. */
@Injectable()
export class TenantChanges {
  constructor(
    private readonly database: Database<Tables>,
    private readonly outbox: Outbox,
    @Inject(Settings) private readonly settings: Settings,
  ) {}

  async add(caller: Caller, record: TenantRecord): Promise<TenantRecord> {
    const tenant = this.check(record);
    await this.outbox.transaction(this.database, async (transaction, emit) => {
      const { numInsertedOrUpdatedRows } = await transaction
        .insertInto('tenants')
        .values({ tenant: record.id, base_url: record.baseUrl, ...columnsOf(record) })
        .onConflict((conflict) => conflict.doNothing())
        .executeTakeFirst();
      if (numInsertedOrUpdatedRows === 0n) throw new Problem('conflict', `There is already a tenant "${record.id}".`);
      await claimHosts(transaction, tenant);
      emit({ ...caller, tenant }, { name: 'tenant-created', object: tenant.baseUrl });
    });
    return sleep(TENANT_LEASE_MS, record);
  }

  async update(caller: Caller, id: TenantId, patch: TenantPatch): Promise<TenantRecord> {
    // The removal of a misspelled setting would leave nothing for `check` to refuse.
    const unknown = Object.keys(patch.overrides ?? {}).find(
      (key) => patch.overrides?.[key] === null && !TENANT_SETTINGS.has(key),
    );
    if (unknown !== undefined) throw new Problem('bad-request', `${unknown} is not a tenant setting.`);
    const updated = await this.outbox.transaction<Tables, TenantRecord>(this.database, async (transaction, emit) => {
      const before = await transaction
        .selectFrom('tenants')
        .select(TENANT_RECORD)
        .where('tenant', '=', id)
        .forNoKeyUpdate()
        .executeTakeFirst();
      if (!before) throw new Problem('not-found', `There is no tenant "${id}".`);
      const record: TenantRecord = {
        ...before,
        serviceOrigins: merge(before.serviceOrigins, patch.serviceOrigins),
        overrides: merge(before.overrides, patch.overrides),
        suspended: patch.suspended ?? before.suspended,
      };
      const tenant = this.check(record);
      await refuseMove(transaction, before, tenant);
      await transaction.updateTable('tenants').set(columnsOf(record)).where('tenant', '=', id).execute();
      await claimHosts(transaction, tenant);
      const detail = { settings: Object.keys(patch.overrides ?? {}), suspended: record.suspended };
      emit({ ...caller, tenant }, { name: 'tenant-updated', object: tenant.baseUrl, detail });
      return record;
    });
    return sleep(TENANT_LEASE_MS, updated);
  }

  /** Refuses a record whose overrides are not valid. */
  check(record: TenantRecord): Tenant {
    return new Tenant(record, this.settings.tenantDefaults);
  }
}

function merge<Value>(before: Readonly<Record<string, Value>>, patch: object = {}): Record<string, Value> {
  return Object.fromEntries(
    Object.entries<Value | null>({ ...before, ...patch }).filter(([, value]) => value !== null),
  ) as Record<string, Value>;
}

function columnsOf({ serviceOrigins, overrides, suspended }: TenantRecord): {
  service_origins: TenantRecord['serviceOrigins'];
  overrides: TenantRecord['overrides'];
  suspended: boolean;
} {
  return { service_origins: serviceOrigins, overrides, suspended };
}

async function refuseMove(transaction: Kysely<Tables>, before: TenantRecord, after: Tenant): Promise<void> {
  const moved = NAMING_SERVICES.find((name) => (before.serviceOrigins[name] ?? before.baseUrl) !== after.origins[name]);
  const accounts = transaction.selectFrom('accounts').select('name').where('tenant', '=', after.id).limit(1);
  if (moved && (await accounts.executeTakeFirst())) {
    throw new Problem(
      'conflict',
      `The origin of ${moved} cannot change once a tenant has accounts: WebIDs, pods and grants contain it.`,
    );
  }
}

async function claimHosts(transaction: Kysely<Tables>, { id, baseUrl, origins }: Tenant): Promise<void> {
  await transaction.deleteFrom('tenant_hosts').where('tenant', '=', id).execute();
  for (const origin of new Set([baseUrl, ...Object.values(origins)])) {
    const host = hostOf(origin);
    const { numInsertedOrUpdatedRows } = await transaction
      .insertInto('tenant_hosts')
      .values({ host, tenant: id })
      .onConflict((conflict) => conflict.doNothing())
      .executeTakeFirst();
    if (numInsertedOrUpdatedRows === 0n) throw new Problem('conflict', `The host ${host} is already in use.`);
  }
}
