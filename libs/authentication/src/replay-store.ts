import { batched, type Database, type Migration } from '@podstead/database';
import type { TenantId } from '@podstead/identifiers';

export interface ProofUse {
  readonly tenant: TenantId;
  /** 32 hexadecimal digits. */
  readonly digest: string;
  readonly expiresAt: number;
}

export interface ReplayStore {
  /** True for the first use only. */
  claim(use: ProofUse): Promise<boolean>;
}

/** Applied in every service's schema. A proof names its URL, so no other service would accept it. */
export const REPLAY_MIGRATIONS: readonly Migration[] = [
  {
    name: 'authentication-001-seen-proofs',
    sql: `
      create table seen_proofs (
        digest uuid not null,
        tenant text not null,
        expires_at bigint not null,
        primary key (digest, tenant)
      );`,
  },
];

/** Shared by a service's replicas, and kept across restarts. */
export class DatabaseReplayStore implements ReplayStore {
  readonly claim: (use: ProofUse) => Promise<boolean>;

  constructor(private readonly database: Database) {
    // Other replicas see the row at once. Only a crash of PostgreSQL itself can lose the last fraction of a second.
    const insert = database.prepare<{ key: string }>(`
      insert into seen_proofs (digest, tenant, expires_at)
      select uses.* from unnest($1::uuid[], $2::text[], $3::bigint[]) as uses, set_config('synchronous_commit', 'off', true)
      order by 1
      on conflict do nothing
      returning replace(digest::text, '-', '') || tenant as key`);
    this.claim = batched(async (uses: ProofUse[]) => {
      const columns = [
        uses.map((use) => use.digest),
        uses.map((use) => use.tenant),
        uses.map((use) => Math.ceil(use.expiresAt)),
      ];
      const fresh = new Set((await insert(columns)).map(({ key }) => key));
      return uses.map(({ digest, tenant }) => fresh.delete(digest + tenant));
    });
  }

  async forgetBefore(moment: number): Promise<void> {
    await this.database.pool.query('delete from seen_proofs where expires_at < $1', [moment]);
  }
}
