import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import { Outbox } from '@podstead/events';
import type { TenantId } from '@podstead/identifiers';
import { parseInput, Problem } from '@podstead/problems';
import type { Caller, Invitation, Tenant } from '@podstead/service-contracts';
import { Clock, Jobs } from '@podstead/service-runtime';
import type { Kysely } from 'kysely';
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { digestOf, newSecret } from '../secrets/secrets.js';

export interface InvitationTables {
  invitations: { tenant: TenantId; id: string; code_hash: string; note: string; created_at: Date; expires_at: Date };
}

const DAY_MS = 86_400_000;
const MAX_OPEN_INVITATIONS = 1000;

const NewInvitation = z.strictObject({
  note: z.string().max(200).default(''),
  days: z.number().positive().max(365).default(14),
});

const urlOf = (tenant: Tenant, id: string): string => `${tenant.origins.identity}/admin/invitations/${id}`;

@Injectable()
export class Invitations {
  constructor(
    private readonly database: Database<InvitationTables>,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    jobs.every('forget-invitations', DAY_MS, () =>
      database.deleteFrom('invitations').where('expires_at', '<', clock.now()).execute(),
    );
  }

  async create(caller: Caller, input: unknown): Promise<Invitation & { url: string }> {
    const { tenant } = caller;
    const { note, days } = parseInput(NewInvitation, input ?? {});
    if (tenant.settings.signUp === 'closed')
      throw new Problem(
        'conflict',
        'Sign-up is closed, so an invitation would not work. Set signUp to invitation first.',
      );
    if ((await this.list(tenant)).length >= MAX_OPEN_INVITATIONS)
      throw new Problem('conflict', `At most ${MAX_OPEN_INVITATIONS} invitations may be open. Withdraw some first.`);

    const [id, code, now] = [randomUUID(), newSecret(18), this.clock.now()];
    const row = { id, note, created_at: now, expires_at: new Date(now.getTime() + days * DAY_MS) };
    await this.outbox.transaction<InvitationTables, undefined>(this.database, async (transaction, emit) => {
      await transaction
        .insertInto('invitations')
        .values({ ...row, tenant: tenant.id, code_hash: digestOf(code) })
        .execute();
      emit(caller, { name: 'invitation-created', object: urlOf(tenant, id) });
    });
    return { ...invitationOf(row), url: `${tenant.origins.identity}/account/signup?invitation=${code}` };
  }

  async list(tenant: Tenant): Promise<Invitation[]> {
    const rows = await this.database
      .selectFrom('invitations')
      .selectAll()
      .where('tenant', '=', tenant.id)
      .where('expires_at', '>', this.clock.now())
      .orderBy('created_at', 'desc')
      .execute();
    return rows.map(invitationOf);
  }

  withdraw(caller: Caller, id: string): Promise<void> {
    return this.outbox.transaction<InvitationTables, undefined>(this.database, async (transaction, emit) => {
      const { numDeletedRows } = await transaction
        .deleteFrom('invitations')
        .where('tenant', '=', caller.tenant.id)
        .where('id', '=', id)
        .executeTakeFirst();
      if (numDeletedRows === 0n) throw new Problem('not-found', 'There is no such invitation. It may have been used.');
      emit(caller, { name: 'invitation-withdrawn', object: urlOf(caller.tenant, id) });
    });
  }

  async isOpen(tenant: Tenant, code: string): Promise<boolean> {
    const found = await this.database
      .selectFrom('invitations')
      .select('id')
      .where((row) => row.and({ tenant: tenant.id, code_hash: digestOf(code) }))
      .where('expires_at', '>', this.clock.now())
      .executeTakeFirst();
    return found !== undefined;
  }

  /** Of two who use one invitation together, only the first is told true. */
  async use(transaction: Kysely<InvitationTables>, tenant: Tenant, code: string): Promise<boolean> {
    const { numDeletedRows } = await transaction
      .deleteFrom('invitations')
      .where((row) => row.and({ tenant: tenant.id, code_hash: digestOf(code) }))
      .executeTakeFirst();
    return numDeletedRows === 1n;
  }
}

function invitationOf(row: Omit<InvitationTables['invitations'], 'tenant' | 'code_hash'>): Invitation {
  return {
    id: row.id,
    note: row.note,
    createdAt: row.created_at.toISOString(),
    expiresAt: row.expires_at.toISOString(),
  };
}
