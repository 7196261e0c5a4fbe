import { Inject, Injectable } from '@nestjs/common';
import { Settings } from '@podstead/config';
import { Database } from '@podstead/database';
import { Outbox } from '@podstead/events';
import type { AccountName, TenantId } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { Caller, ErasureStep, Tenant } from '@podstead/service-contracts';
import { Clock, Jobs } from '@podstead/service-runtime';
import type { ColumnType, Generated, Kysely, Selectable } from 'kysely';
import { randomUUID } from 'node:crypto';
import type { CredentialTables } from '../clients/client-credentials.js';
import type { RecordTables } from '../records/record.store.js';

export interface PurgeTables extends CredentialTables, RecordTables {
  purges: {
    tenant: TenantId;
    id: string;
    account: AccountName;
    pods: ColumnType<ErasureStep['pods'], never, string>;
    /** How many passes over the services are done. */
    pass: Generated<number>;
    failure: string | null;
    /** Changes when a replica takes the purge, so that one which has lost it stops. */
    runner: string | null;
    started_at: Date;
    /** When its next pass may start or, while one runs, when it counts as stale. */
    due_at: Date;
    completed_at: Date | null;
  };
}

export type Purge = Selectable<PurgeTables['purges']>;

/** Dates are ISO 8601. */
export interface PurgeStatus {
  readonly id: string;
  readonly webId: string;
  readonly status: 'in-progress' | 'completed';
  readonly startedAt: string;
  readonly completedAt?: string | undefined;
  /** Why the last attempt stopped. Another will follow. */
  readonly failure?: string | undefined;
}

/** A purge's events name only this, since the audit log outlives the person. */
export const purgeUrl = (tenant: Tenant, id: string): string => `${tenant.origins.identity}/admin/purges/${id}`;

/** Leaves the tombstone: a row with nothing but the name. */
export async function closeAccount(executor: Kysely<PurgeTables>, tenant: Tenant, name: AccountName): Promise<void> {
  const blank = {
    kind: null,
    password_hash: null,
    password_changed_at: null,
    upstream_subject: null,
    profile: null,
    created_at: null,
  };
  await executor
    .updateTable('accounts')
    .set({ state: 'erased', ...blank })
    .where((row) => row.and({ tenant: tenant.id, name }))
    .execute();
  await executor
    .deleteFrom('client_credentials')
    .where((row) => row.and({ tenant: tenant.id, account: name }))
    .execute();
  await executor
    .deleteFrom('provider_records')
    .where((row) => row.and({ tenant: tenant.id, web_id: tenant.webId(name) }))
    .execute();
}

@Injectable()
export class Purges {
  constructor(
    private readonly database: Database<PurgeTables>,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
    @Inject(Settings) settings: Settings,
    jobs: Jobs,
  ) {
    jobs.every('forget-purges', settings.purgeCleanupTaskEvery, () => {
      const cutoff = new Date(clock.now().getTime() - settings.purgeStatusRetentionWindow);
      return database.deleteFrom('purges').where('completed_at', '<', cutoff).execute();
    });
  }

  /** Closes the account at once. Asking again gives the same purge, for as long as its status is kept. */
  begin({ tenant, trace }: Caller, name: AccountName): Promise<PurgeStatus> {
    return this.outbox.transaction<PurgeTables, PurgeStatus>(this.database, async (transaction, emit) => {
      const account = await transaction
        .selectFrom('accounts')
        .select('state')
        .where((row) => row.and({ tenant: tenant.id, name }))
        .forUpdate()
        .executeTakeFirst();
      if (!account) throw new Problem('not-found', `There is no account "${name}".`);
      if (account.state === 'erased') {
        const earlier = await this.find(tenant, { account: name }, transaction);
        if (!earlier) throw new Problem('gone', `The account "${name}" has already been erased.`);
        return earlier;
      }

      const now = this.clock.now();
      await closeAccount(transaction, tenant, name);
      const purge = await transaction
        .insertInto('purges')
        .values({ tenant: tenant.id, id: randomUUID(), account: name, started_at: now, due_at: now })
        .returningAll()
        .executeTakeFirstOrThrow();
      emit({ tenant, trace }, { name: 'purge-started', object: purgeUrl(tenant, purge.id) });
      return statusOf(tenant, purge);
    });
  }

  async find(
    tenant: Tenant,
    key: { id: string } | { account: AccountName },
    executor: Kysely<PurgeTables> = this.database,
  ): Promise<PurgeStatus | undefined> {
    const purges = executor.selectFrom('purges').selectAll();
    const purge = await purges.where((row) => row.and({ tenant: tenant.id, ...key })).executeTakeFirst();
    return purge && statusOf(tenant, purge);
  }
}

function statusOf(tenant: Tenant, { id, account, failure, started_at, completed_at }: Purge): PurgeStatus {
  return {
    id,
    webId: tenant.webId(account),
    status: completed_at ? 'completed' : 'in-progress',
    startedAt: started_at.toISOString(),
    completedAt: completed_at?.toISOString(),
    failure: failure ?? undefined,
  };
}
