import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import type { TenantId } from '@podstead/identifiers';
import type { Tenant } from '@podstead/service-contracts';
import { Clock, Jobs } from '@podstead/service-runtime';
import type { ExpressionBuilder, Expression, Insertable, Kysely, SqlBool } from 'kysely';
import type { AdapterPayload } from 'oidc-provider';
import { digestOf } from '../secrets/secrets.js';

export interface RecordTables {
  provider_records: {
    tenant: TenantId;
    model: string;
    id: string;
    /** JSON, kept as text because an app's parameters may hold characters that `jsonb` cannot. */
    payload: string;
    web_id: string | null;
    client_id: string | null;
    grant_id: string | null;
    /** The lasting id of a browser's session, whose cookie changes. */
    login: string | null;
    consumed_at: Date | null;
    expires_at: Date;
  };
}

type Row = RecordTables['provider_records'];
export type RecordFilter = Partial<Record<'model' | 'id' | 'web_id' | 'client_id' | 'grant_id' | 'login', string>>;

/** Whoever knows the id of one of these holds it, so only the id's digest is stored. */
const BEARER_MODELS = new Set(['Session', 'AuthorizationCode', 'RefreshToken']);
const SWEEP_EVERY_MS = 600_000;

const storedId = (model: string, id: string): string => (BEARER_MODELS.has(model) ? digestOf(id) : id);
export const epochSeconds = (date: Date): number => Math.floor(date.getTime() / 1000);

/** The OpenID provider's short-lived state: sessions, consents, codes, refresh tokens and registered apps. */
@Injectable()
export class RecordStore {
  constructor(
    private readonly database: Database<RecordTables>,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    jobs.every('forget-provider-records', SWEEP_EVERY_MS, () =>
      database.deleteFrom('provider_records').where('expires_at', '<', clock.now()).execute(),
    );
  }

  async save(tenant: Tenant, model: string, id: string, payload: AdapterPayload, lifetimeMs: number): Promise<void> {
    const row = this.rowOf(tenant, model, id, payload, lifetimeMs);
    await this.database
      .insertInto('provider_records')
      .values(row)
      .onConflict((conflict) => conflict.columns(['tenant', 'model', 'id']).doUpdateSet(row))
      .execute();
  }

  /** True for the first caller only, on whichever replica. */
  async claim(tenant: Tenant, model: string, id: string, lifetimeMs: number): Promise<boolean> {
    const { numInsertedOrUpdatedRows } = await this.database
      .insertInto('provider_records')
      .values(this.rowOf(tenant, model, id, {}, lifetimeMs))
      .onConflict((conflict) => conflict.doNothing())
      .executeTakeFirst();
    return numInsertedOrUpdatedRows === 1n;
  }

  async find(tenant: Tenant, model: string, id: string): Promise<AdapterPayload | undefined> {
    if (id.includes('\0')) return undefined;
    const [found] = await this.list(tenant, { model, id });
    return found && BEARER_MODELS.has(model) ? { ...found, jti: id } : found;
  }

  /** The longest-lived first. */
  async list(tenant: Tenant, filter: RecordFilter): Promise<AdapterPayload[]> {
    const rows = await this.database
      .selectFrom('provider_records')
      .select(['model', 'payload', 'consumed_at', 'expires_at'])
      .where(matching(tenant, filter))
      .where('expires_at', '>', this.clock.now())
      .orderBy('expires_at', 'desc')
      .execute();
    return rows.map(({ model, payload, consumed_at, expires_at }) => ({
      ...(JSON.parse(payload) as AdapterPayload),
      ...(model !== 'Client' && { exp: epochSeconds(expires_at) }),
      ...(consumed_at && { consumed: epochSeconds(consumed_at) }),
    }));
  }

  /** True for the first caller only. */
  async consume(tenant: Tenant, model: string, id: string): Promise<boolean> {
    const { numUpdatedRows } = await this.database
      .updateTable('provider_records')
      .set({ consumed_at: this.clock.now() })
      .where(matching(tenant, { model, id }))
      .where('consumed_at', 'is', null)
      .executeTakeFirst();
    return numUpdatedRows === 1n;
  }

  async prolong(tenant: Tenant, filter: RecordFilter, lifetimeMs: number): Promise<void> {
    await this.database
      .updateTable('provider_records')
      .set({ expires_at: this.after(lifetimeMs) })
      .where(matching(tenant, filter))
      .execute();
  }

  async delete(tenant: Tenant, filter: RecordFilter, executor: Kysely<RecordTables> = this.database): Promise<void> {
    await executor.deleteFrom('provider_records').where(matching(tenant, filter)).execute();
  }

  private after(lifetimeMs: number): Date {
    return new Date(this.clock.now().getTime() + lifetimeMs);
  }

  private rowOf(
    tenant: Tenant,
    model: string,
    id: string,
    payload: AdapterPayload,
    lifetimeMs: number,
  ): Insertable<Row> {
    const { accountId, session, result } = payload;
    const signedIn = (result as { login?: { accountId: string } } | undefined)?.login?.accountId;
    return {
      tenant: tenant.id,
      model,
      id: storedId(model, id),
      payload: JSON.stringify({
        ...payload,
        ...(BEARER_MODELS.has(model) && { jti: undefined }),
        ...(session && { session: { ...session, cookie: undefined } }),
      }),
      web_id: accountId ?? signedIn ?? session?.accountId ?? null,
      client_id: payload.clientId ?? null,
      grant_id: payload.grantId ?? null,
      login: (model === 'Session' ? payload.uid : payload.sessionUid) ?? null,
      expires_at: this.after(lifetimeMs),
    };
  }
}

function matching(
  tenant: Tenant,
  filter: RecordFilter,
): (builder: ExpressionBuilder<RecordTables, 'provider_records'>) => Expression<SqlBool> {
  const id = filter.id === undefined ? {} : { id: storedId(filter.model ?? '', filter.id) };
  return (builder) => builder.and({ ...filter, ...id, tenant: tenant.id });
}
