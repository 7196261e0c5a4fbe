import { Injectable } from '@nestjs/common';
import { Outbox } from '@podstead/events';
import type { WebId } from '@podstead/identifiers';
import type { AgentCaller, Caller, Tenant } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import type { AdapterPayload } from 'oidc-provider';
import { AccountStore, type Account } from '../accounts/account.store.js';
import { SESSION_COOKIE } from '../pages/cookies.js';
import type { Visit } from '../pages/visit.js';
import { epochSeconds, RecordStore } from '../records/record.store.js';
import { newSecret } from '../secrets/secrets.js';

export interface Session {
  readonly account: Account;
  readonly caller: AgentCaller;
  /** It stays the same while the cookie changes. */
  readonly login: string;
  /** In seconds. */
  readonly signedInAt: number;
  /** The person has just shown who they are, and was not merely remembered by an upstream provider. */
  readonly isFresh: boolean;
}

const FRESH_SECONDS = 300;

export function callerAs(caller: Caller, webId: WebId): AgentCaller {
  return { ...caller, agent: { webId, issuer: caller.tenant.origins.identity } };
}

/** A browser's login. The account pages and the provider share it, so it is stored as the provider's `Session`. */
@Injectable()
export class Sessions {
  constructor(
    private readonly records: RecordStore,
    private readonly accounts: AccountStore,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  async of(visit: Visit): Promise<Session | undefined> {
    const { tenant } = visit;
    const id = visit.cookie(SESSION_COOKIE);
    const payload = id === undefined ? undefined : await this.records.find(tenant, 'Session', id);
    const account = await this.accountOf(tenant, payload);
    if (!payload || !account) return undefined;
    const { uid: login = '', loginTs: signedInAt = 0, state } = payload;
    const isFresh = state?.proven === true && epochSeconds(this.clock.now()) - signedInAt < FRESH_SECONDS;
    return { account, caller: callerAs(visit.caller, tenant.webId(account.name)), login, signedInAt, isFresh };
  }

  /** The cookie is always new, so one that was planted before the login is worth nothing. */
  async start(visit: Visit, webId: WebId, { proven }: { proven: boolean }): Promise<void> {
    const { tenant } = visit;
    const { loginLifetime } = tenant.settings;
    const before = await this.of(visit);
    const [id, now] = [newSecret(), epochSeconds(this.clock.now())];
    const uid = before?.caller.agent.webId === webId ? before.login : newSecret(16);
    const payload = { kind: 'Session', uid, accountId: webId, iat: now, loginTs: now, state: { proven } };
    await this.records.save(tenant, 'Session', id, payload, loginLifetime);
    if (before) await this.records.delete(tenant, { model: 'Session', id: visit.cookie(SESSION_COOKIE) ?? '' });
    visit.setCookie(SESSION_COOKIE, id, loginLifetime);
    this.outbox.note(callerAs(visit.caller, webId), { name: 'account-signed-in', object: webId });
  }

  async payloadOf(tenant: Tenant, id: string): Promise<AdapterPayload | undefined> {
    const payload = await this.records.find(tenant, 'Session', id);
    return (await this.accountOf(tenant, payload)) && payload;
  }

  async isActive(tenant: Tenant, login: string): Promise<boolean> {
    const [payload] = await this.records.list(tenant, { model: 'Session', login });
    return (await this.accountOf(tenant, payload)) !== undefined;
  }

  end(tenant: Tenant, login: string): Promise<void> {
    return this.records.delete(tenant, { model: 'Session', login });
  }

  /** A request that was running during a change of password or a purge may have written its session back. */
  private async accountOf(tenant: Tenant, payload: AdapterPayload | undefined): Promise<Account | undefined> {
    const account = await this.accounts.byWebId(tenant, payload?.accountId ?? '');
    const changedAt = account?.password_changed_at;
    return changedAt && (payload?.loginTs ?? 0) < epochSeconds(changedAt) ? undefined : account;
  }
}
