import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import type { WebId } from '@podstead/identifiers';
import type { Tenant } from '@podstead/service-contracts';
import { Clock, Jobs } from '@podstead/service-runtime';
import { hash, randomBytes } from 'node:crypto';
import type { WalletTables } from '../schema/tables.js';

export interface Session {
  readonly webId: WebId;
  /** The login at the provider. The session ends with it. */
  readonly login: string;
}

const FORGET_EVERY_MS = 3_600_000;

const keyOf = ({ id }: Tenant, secret: string): Pick<WalletTables['sessions'], 'tenant' | 'secret_hash'> => ({
  tenant: id,
  secret_hash: hash('sha256', secret),
});

/** Only a hash of each cookie is kept. */
@Injectable()
export class SessionStore {
  constructor(
    private readonly database: Database<WalletTables>,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    jobs.every('forget-sessions', FORGET_EVERY_MS, () =>
      database.deleteFrom('sessions').where('expires_at', '<', clock.now()).execute(),
    );
  }

  async start(tenant: Tenant, { webId, login }: Session): Promise<string> {
    const secret = randomBytes(32).toString('base64url');
    const expiresAt = new Date(this.clock.now().getTime() + tenant.settings.walletSessionLifetime);
    await this.database
      .insertInto('sessions')
      .values({ ...keyOf(tenant, secret), web_id: webId, login, expires_at: expiresAt })
      .execute();
    return secret;
  }

  find(tenant: Tenant, secret: string): Promise<Session | undefined> {
    return this.database
      .selectFrom('sessions')
      .select(['web_id as webId', 'login'])
      .where((row) => row.and(keyOf(tenant, secret)))
      .where('expires_at', '>', this.clock.now())
      .executeTakeFirst();
  }

  async end(tenant: Tenant, secret: string): Promise<void> {
    await this.database
      .deleteFrom('sessions')
      .where((row) => row.and(keyOf(tenant, secret)))
      .execute();
  }
}
