import { Injectable } from '@nestjs/common';
import { isHttpUrl, isLoopbackHost } from '@podstead/identifiers';
import { OutboundHttp } from '@podstead/outbound-http';
import { Problem } from '@podstead/problems';
import { walletClient, type Tenant } from '@podstead/service-contracts';
import type { ClientMetadata } from 'oidc-provider';
import { RecordStore } from '../records/record.store.js';
import { ClientCredentials } from './client-credentials.js';
import { AppMetadata, mistakesIn } from './client-metadata.js';

/** Every kind of client, by its id. Where there is a `client_secret`, it is the secret's digest. */
@Injectable()
export class ClientDirectory {
  constructor(
    private readonly credentials: ClientCredentials,
    private readonly records: RecordStore,
    private readonly outbound: OutboundHttp,
  ) {}

  /** A Client ID Document that cannot be used is a `Problem` that says why. */
  async find(tenant: Tenant, clientId: string): Promise<ClientMetadata | undefined> {
    const wallet = walletClient(tenant);
    if (clientId === wallet.clientId) {
      return {
        client_id: clientId,
        client_name: tenant.settings.name,
        redirect_uris: [wallet.redirectUri],
        post_logout_redirect_uris: [`${tenant.origins.wallet}/app/`],
        token_endpoint_auth_method: 'none',
      };
    }
    if (isHttpUrl(clientId)) return this.fromDocument(tenant, clientId);
    if (!/^[\w-]+$/.test(clientId)) return undefined;

    const personal = await this.credentials.find(tenant, clientId);
    if (!personal) return (await this.records.find(tenant, 'Client', clientId)) as ClientMetadata | undefined;
    return {
      client_id: clientId,
      client_secret: personal.secret_hash,
      grant_types: ['client_credentials'],
      response_types: [],
      redirect_uris: [],
      webid: tenant.webId(personal.account),
    };
  }

  /** Solid-OIDC §5.1. */
  private async fromDocument(tenant: Tenant, clientId: string): Promise<ClientMetadata> {
    const refusal = (reason: string): Problem =>
      new Problem('bad-request', `The Client ID Document at ${clientId} ${reason}.`);
    const { protocol, hostname } = new URL(clientId);
    if (protocol !== 'https:' && !isLoopbackHost(hostname)) throw refusal('must be served over https');

    const headers = { accept: 'application/ld+json, application/json;q=0.9' };
    const response = await this.outbound.fetch(tenant, clientId, { headers });
    if (!response.ok) throw refusal(`was answered with ${response.status}`);
    let document: { client_id?: unknown } | null;
    try {
      document = JSON.parse(new TextDecoder().decode(response.body)) as typeof document;
    } catch {
      throw refusal('is not JSON');
    }
    if (document?.client_id !== clientId) throw refusal('does not give that URL as its client_id');
    const { data, error } = AppMetadata.safeParse(document);
    if (error) throw refusal(`is not valid: ${mistakesIn(error)}`);
    return { ...data, client_id: clientId, token_endpoint_auth_method: 'none' };
  }
}
