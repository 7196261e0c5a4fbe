import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import { Outbox } from '@podstead/events';
import type { AccountName, WebId } from '@podstead/identifiers';
import { isProblem, Problem } from '@podstead/problems';
import { StorageApi, type AccessControlKind, type AccountKind, type Caller } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import type { Transaction } from 'kysely';
import type { AccountTables } from './account.store.js';
import { firstProfile } from './first-profile.js';

export interface NewAccount<Tables> {
  readonly name: AccountName;
  readonly kind: AccountKind;
  readonly displayName?: string | undefined;
  readonly passwordHash?: string | undefined;
  readonly upstreamSubject?: string;
  readonly accessControl?: AccessControlKind | undefined;
  /** More that must happen if, and only if, the account is created. */
  readonly alongside?: (transaction: Transaction<Tables>) => Promise<unknown>;
}

@Injectable()
export class AccountCreation {
  constructor(
    private readonly database: Database<AccountTables>,
    private readonly storage: StorageApi,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  /** Nobody can sign in before the last step, so whoever asks for the name next can finish a failed attempt. */
  async create<Tables>(caller: Caller, account: NewAccount<Tables>): Promise<{ webId: WebId; pod: string }> {
    const { tenant } = caller;
    const { name, kind, displayName, accessControl } = account;
    const webId = tenant.webId(name);
    const taken = new Problem('conflict', `The name "${name}" is taken.`);

    const { state } = await this.database
      .insertInto('accounts')
      .values({ tenant: tenant.id, name })
      .onConflict((conflict) => conflict.columns(['tenant', 'name']).doUpdateSet({ name }))
      .returning('state')
      .executeTakeFirstOrThrow();
    if (state !== 'pending') throw taken;

    const pod = await this.storage.createPod(caller, { name, owner: webId, accessControl }).catch((error: unknown) => {
      throw isProblem(error, 'conflict') ? taken : error;
    });
    const profile = firstProfile({ webId, kind, displayName, pod: pod.url, issuer: tenant.origins.identity });

    await this.outbox.transaction<AccountTables, undefined>(this.database, async (transaction, emit) => {
      const activated = await transaction
        .updateTable('accounts')
        .set({
          state: 'active',
          kind,
          profile,
          password_hash: account.passwordHash ?? null,
          upstream_subject: account.upstreamSubject ?? null,
          created_at: this.clock.now(),
        })
        .where('tenant', '=', tenant.id)
        .where('name', '=', name)
        .where('state', '=', 'pending')
        .executeTakeFirst();
      if (activated.numUpdatedRows === 0n) throw taken;
      await account.alongside?.(transaction as unknown as Transaction<Tables>);
      emit(caller, { name: 'account-created', object: webId, owner: webId });
      emit(caller, { name: 'webid-created', object: webId, owner: webId });
    });
    return { webId, pod: pod.url };
  }
}
