import { Injectable } from '@nestjs/common';
import type { Tenant } from '@podstead/service-contracts';
import { requestContextOf } from '@podstead/service-runtime';
import { LRUCache } from 'lru-cache';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Provider } from 'oidc-provider';
import { SigningKeys } from '../keys/signing-keys.js';
import { loadProvider } from './load-provider.js';
import { ProviderParts, type Site } from './provider-parts.js';
import type { RequestListener } from './request-listener.js';

interface Running {
  readonly site: Site;
  readonly provider: Provider;
  readonly handle: RequestListener;
}

const MAX_PROVIDERS = 200;

/** Each tenant's OpenID provider. They hold no state, and are built again when their keys change. */
@Injectable()
export class Providers {
  private readonly running = new LRUCache<string, Running, Site>({
    max: MAX_PROVIDERS,
    ignoreFetchAbort: true,
    fetchMethod: async (_key, _stale, { context: site }) => {
      const { createProvider, listenerOf } = await loadProvider();
      const provider = createProvider(site);
      return { site, provider, handle: listenerOf(provider) };
    },
  });

  constructor(
    private readonly keys: SigningKeys,
    private readonly parts: ProviderParts,
  ) {}

  async of(tenant: Tenant): Promise<Provider> {
    return (await this.start(tenant)).provider;
  }

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { tenant } = requestContextOf(request);
    const { handle } = await this.start(tenant);
    // The provider builds its URLs from these. They come from the tenant, whatever a client or a proxy sent.
    const { protocol, host } = new URL(tenant.origins.identity);
    request.headers['x-forwarded-proto'] = protocol.slice(0, -1);
    request.headers['x-forwarded-host'] = host;
    await handle(request, response);
  }

  private async start(tenant: Tenant): Promise<Running> {
    const keys = await this.keys.current(tenant);
    const key = [tenant.id, tenant.origins.identity, ...keys.keys.map(({ kid }) => kid)].join(' ');
    const running = await this.running.forceFetch(key, { context: { tenant, keys, parts: this.parts } });
    running.site.tenant = tenant;
    return running;
  }
}
