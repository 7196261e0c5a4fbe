import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import { Outbox } from '@podstead/events';
import type { AccountName } from '@podstead/identifiers';
import type { Caller, Tenant } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import type { RecordTables } from '../records/record.store.js';
import type { Account, AccountTables } from './account.store.js';
import { hashNewPassword, hashPassword } from './passwords.js';

@Injectable()
export class PasswordChanges {
  constructor(
    private readonly database: Database<AccountTables & RecordTables>,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  /** Someone else may have known the old one, so every browser is signed out and every app is disconnected. */
  async change(caller: Caller, name: AccountName, password: string): Promise<void> {
    const { tenant } = caller;
    const webId = tenant.webId(name);
    const hash = await hashNewPassword(password);
    await this.outbox.transaction(this.database, async (transaction, emit) => {
      await transaction
        .updateTable('accounts')
        .set({ password_hash: hash, password_changed_at: this.clock.now() })
        .where((row) => row.and({ tenant: tenant.id, name, state: 'active' }))
        .execute();
      await transaction
        .deleteFrom('provider_records')
        .where((row) => row.and({ tenant: tenant.id, web_id: webId }))
        .execute();
      emit(caller, { name: 'account-updated', object: webId, owner: webId, detail: { changed: 'password' } });
    });
  }

  /** Replaces an imported hash, unless the password has changed since it was checked. */
  async upgrade(tenant: Tenant, { name, password_hash }: Account, password: string): Promise<void> {
    await this.database
      .updateTable('accounts')
      .set({ password_hash: await hashPassword(password) })
      .where((row) => row.and({ tenant: tenant.id, name, password_hash }))
      .execute();
  }
}
