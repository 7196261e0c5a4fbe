import { Injectable } from '@nestjs/common';
import { Outbox } from '@podstead/events';
import { isAccountName } from '@podstead/identifiers';
import { networkOf } from '@podstead/outbound-http';
import { AccountStore, type Account } from '../accounts/account.store.js';
import { PasswordChanges } from '../accounts/password-changes.js';
import { isCryptHash, verifyPassword } from '../accounts/passwords.js';
import { tooManyAttempts, type Mistake } from '../pages/forms.js';
import type { Visit } from '../pages/visit.js';
import { Throttle } from '../throttling/throttle.js';

/** An account's own limit is this much wider, so that one stranger cannot lock its owner out. */
const WIDER = 10;

@Injectable()
export class PasswordCheck {
  constructor(
    private readonly accounts: AccountStore,
    private readonly passwords: PasswordChanges,
    private readonly throttle: Throttle,
    private readonly outbox: Outbox,
  ) {}

  /** Every form that asks for a password comes through here, so they share one count. `username` may be a WebID. */
  async check(visit: Visit, username: string, password: string, wrong: Mistake): Promise<Account | Mistake> {
    const { tenant } = visit;
    const { loginAttempts } = tenant.settings;
    const name = tenant.accountName(username.trim()) ?? username.trim().toLowerCase();
    const network = networkOf(visit.clientAddress);
    const limits = new Map([
      [`password of ${name} from ${network}`, loginAttempts],
      [`passwords from ${network}`, loginAttempts * WIDER],
      [`password of ${name}`, loginAttempts * WIDER],
    ]);
    for (const [key, limit] of limits) {
      const wait = await this.throttle.attempt(tenant, key, limit);
      if (wait > 0) return tooManyAttempts(visit, wait);
    }

    // WebIDs are public, so there is no point in hiding by timing which names exist.
    const account = isAccountName(name) ? await this.accounts.find(tenant, 'name', name) : undefined;
    if (!account?.password_hash) return wrong;
    if (!(await verifyPassword({ tenant: tenant.id, agent: name }, password, account.password_hash))) {
      const webId = tenant.webId(account.name);
      this.outbox.note(visit.caller, { name: 'account-sign-in-refused', object: webId, owner: webId });
      return wrong;
    }
    await Promise.all([...limits.keys()].map((key) => this.throttle.refund(tenant, key)));
    if (isCryptHash(account.password_hash)) await this.passwords.upgrade(tenant, account, password);
    return account;
  }
}
