import { Injectable } from '@nestjs/common';
import { Outbox } from '@podstead/events';
import { isAccountName, type WebId } from '@podstead/identifiers';
import { isProblem } from '@podstead/problems';
import type { Caller } from '@podstead/service-contracts';
import { hash } from 'node:crypto';
import { AccountCreation } from '../accounts/account-creation.js';
import { AccountStore } from '../accounts/account.store.js';
import { callerAs } from '../sessions/sessions.js';

const MAX_ATTEMPTS = 20;

type Claims = Readonly<Record<string, unknown>> & { readonly iss: string; readonly sub: string };

/** `Zoë.Martin@corp.example` becomes `zoe-martin`. */
export function nameFrom(claim: unknown): string {
  const text = typeof claim === 'string' ? claim : '';
  const plain = text
    .replace(/@.*/s, '')
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase();
  return (
    plain
      .replace(/[^a-z0-9]+/g, '-')
      .slice(0, 40)
      .replace(/^-|-$/g, '') || 'user'
  );
}

@Injectable()
export class UpstreamAccounts {
  constructor(
    private readonly accounts: AccountStore,
    private readonly creation: AccountCreation,
    private readonly outbox: Outbox,
  ) {}

  /** An account is found by issuer and `sub` alone. A name that is taken never leads to its holder's account. */
  async webIdOf(caller: Caller, claims: Claims, nameClaim: string): Promise<WebId> {
    const webId = await this.findOrCreate(caller, claims, nameFrom(claims[nameClaim] ?? claims.email));
    this.outbox.note(callerAs(caller, webId), {
      name: 'openid-backend-idp-login',
      object: webId,
      detail: { issuer: claims.iss },
    });
    return webId;
  }

  private async findOrCreate(caller: Caller, claims: Claims, wish: string): Promise<WebId> {
    const upstreamSubject = `${claims.iss} ${claims.sub}`;
    const displayName = typeof claims.name === 'string' ? claims.name : undefined;
    for (let attempt = 0; ; attempt++) {
      const known = await this.accounts.find(caller.tenant, 'upstream_subject', upstreamSubject);
      if (known) return caller.tenant.webId(known.name);
      // The same for each person, so that two first logins at once contend for one name.
      const name = attempt === 0 ? wish : `${wish}-${hash('sha256', `${attempt} ${upstreamSubject}`).slice(0, 5)}`;
      if (!isAccountName(name)) continue;
      try {
        return (await this.creation.create(caller, { name, kind: 'person', displayName, upstreamSubject })).webId;
      } catch (error) {
        if (!isProblem(error, 'conflict') || attempt >= MAX_ATTEMPTS) throw error;
      }
    }
  }
}
