import { Injectable } from '@nestjs/common';
import { Problem } from '@podstead/problems';
import { walletClient, type Tenant, type WalletLogin } from '@podstead/service-contracts';
import { AccountStore } from '../accounts/account.store.js';
import { RecordStore } from '../records/record.store.js';
import { digestOf } from '../secrets/secrets.js';

/** The wallet gets no tokens, only the name of the browser's login here, and its session lasts as long as that does. */
@Injectable()
export class WalletLogins {
  constructor(
    private readonly records: RecordStore,
    private readonly accounts: AccountStore,
  ) {}

  async redeem(tenant: Tenant, code: string, codeVerifier: string): Promise<WalletLogin> {
    const { clientId } = walletClient(tenant);
    const issued = await this.records.find(tenant, 'AuthorizationCode', code);
    const isRight = issued?.clientId === clientId && issued.codeChallenge === digestOf(codeVerifier);
    const account =
      isRight &&
      (await this.records.consume(tenant, 'AuthorizationCode', code)) &&
      (await this.accounts.byWebId(tenant, issued.accountId ?? ''));
    if (!account || issued.sessionUid === undefined)
      throw new Problem('bad-request', 'This sign-in has expired or was used before. Sign in again.');
    const agent = { webId: tenant.webId(account.name), clientId, issuer: tenant.origins.identity };
    return { agent, login: issued.sessionUid };
  }
}
