import type { TenantId, WebId } from '@podstead/identifiers';
import { sql, type Kysely } from 'kysely';
import { hash } from 'node:crypto';

export const CHANNEL = 'podstead_wallet';

export interface Audience {
  readonly tenant: TenantId;
  readonly webId: WebId;
}

export const audienceKey = ({ tenant, webId }: Audience): string => hash('sha256', `${tenant} ${webId}`, 'base64url');

/** Tells every replica that these wallets have changed. In a transaction, it does so at the commit. */
export async function announce<Tables>(database: Kysely<Tables>, audiences: readonly Audience[]): Promise<void> {
  if (audiences.length === 0) return;
  const keys = [...new Set(audiences.map(audienceKey))];
  await sql`select pg_notify(${CHANNEL}, key) from unnest(${keys}::text[]) as key`.execute(database);
}
