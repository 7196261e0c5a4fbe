import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import { Outbox } from '@podstead/events';
import { walletClient, type AgentCaller, type Tenant } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import type { AdapterPayload } from 'oidc-provider';
import { SOLID } from '../clients/solid-resource.js';
import { epochSeconds, RecordStore, type RecordTables } from '../records/record.store.js';
import { newSecret } from '../secrets/secrets.js';

/** As the person saw it when they agreed. */
export interface App {
  readonly clientId: string;
  readonly name?: string | undefined;
  readonly address: string;
}

export interface ConnectedApp extends App {
  readonly since: Date;
}

/** Which apps may act for whom. A consent is stored as the provider's `Grant`. */
@Injectable()
export class Consents {
  constructor(
    private readonly records: RecordStore,
    private readonly database: Database<RecordTables>,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  async find(tenant: Tenant, webId: string, clientId: string): Promise<AdapterPayload | undefined> {
    return (await this.records.list(tenant, { model: 'Grant', web_id: webId, client_id: clientId }))[0];
  }

  /** Gives the consent's id. One that exists is widened, so that the app stays connected on other devices. */
  async give(tenant: Tenant, webId: string, app: App, offline: boolean): Promise<string> {
    const before = await this.find(tenant, webId, app.clientId);
    const {
      jti = newSecret(16),
      iat = epochSeconds(this.clock.now()),
      openid = { scope: 'openid webid' },
    } = before ?? {};
    const grant = {
      kind: 'Grant',
      jti,
      iat,
      accountId: webId,
      clientId: app.clientId,
      openid: offline ? { scope: SOLID.scope } : openid,
      resources: { [SOLID.resource]: SOLID.scope },
      app,
    };
    await this.records.save(tenant, 'Grant', jti, grant, tenant.settings.loginLifetime);
    return jti;
  }

  async list(tenant: Tenant, webId: string): Promise<ConnectedApp[]> {
    const grants = await this.records.list(tenant, { model: 'Grant', web_id: webId });
    return grants
      .filter(({ clientId }) => clientId !== walletClient(tenant).clientId)
      .map(({ app, iat = 0 }) => ({ ...(app as App), since: new Date(iat * 1000) }));
  }

  /** The app's codes and refresh tokens go with it. */
  withdraw(caller: AgentCaller, clientId: string): Promise<void> {
    const { webId } = caller.agent;
    return this.outbox.transaction<RecordTables, undefined>(this.database, async (transaction, emit) => {
      await this.records.delete(caller.tenant, { web_id: webId, client_id: clientId }, transaction);
      emit(caller, { name: 'app-disconnected', object: webId, owner: webId, detail: { clientId } });
    });
  }
}
