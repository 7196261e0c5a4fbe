import type { OutboundHttp } from '@podstead/outbound-http';
import { backgroundCaller, type AuthorizationApi, type IdentityApi, type Tenant } from '@podstead/service-contracts';
import { createLocalJWKSet, errors, type JSONWebKeySet, type JWTVerifyGetKey } from 'jose';
import { LRUCache } from 'lru-cache';
import { fetchTrusted, isSameIssuer } from './trusted-documents.js';

/** The services of the same installation, which are asked directly. The proxy has none. */
export interface HomeServices {
  readonly identity: IdentityApi;
  readonly authorization: AuthorizationApi;
}

interface KeySet {
  readonly find: JWTVerifyGetKey;
  readonly loadedAt: number;
}

const KEYS_LIFETIME_MS = 10 * 60_000;
/** A token with an unknown key id reloads the keys, but a stranger cannot make us hammer a provider that way. */
const RELOAD_GAP_MS = 5000;

export class IssuerKeys {
  private readonly sets = new LRUCache<string, KeySet, () => Promise<KeySet>>({
    max: 1000,
    ttl: KEYS_LIFETIME_MS,
    ignoreFetchAbort: true,
    noDeleteOnFetchRejection: true,
    fetchMethod: (_key, _stale, { context: load }) => load(),
  });

  constructor(
    private readonly outbound: OutboundHttp,
    private readonly home: HomeServices | undefined,
    private readonly now: () => Date,
  ) {}

  finder(tenant: Tenant, issuer: string): JWTVerifyGetKey {
    const keySet = (forceRefresh: boolean): Promise<KeySet> =>
      this.sets.forceFetch(`${tenant.id} ${issuer}`, {
        forceRefresh,
        context: () => this.load(tenant, issuer, forceRefresh),
      });
    return async (header, token) => {
      const known = await keySet(false);
      try {
        return await known.find(header, token);
      } catch (error) {
        const mayReload = this.isOurs(tenant, issuer) || this.now().getTime() - known.loadedAt >= RELOAD_GAP_MS;
        if (!(error instanceof errors.JWKSNoMatchingKey) || !mayReload) throw error;
        return (await keySet(true)).find(header, token);
      }
    };
  }

  isOurs(tenant: Tenant, issuer: string): boolean {
    return this.home !== undefined && (issuer === tenant.origins.identity || issuer === tenant.umaServer);
  }

  private async load(tenant: Tenant, issuer: string, bypassCache: boolean): Promise<KeySet> {
    return { find: createLocalJWKSet(await this.keysOf(tenant, issuer, bypassCache)), loadedAt: this.now().getTime() };
  }

  private async keysOf(tenant: Tenant, issuer: string, bypassCache: boolean): Promise<JSONWebKeySet> {
    if (this.home && issuer === tenant.origins.identity)
      return this.home.identity.providerKeys(backgroundCaller(tenant));
    if (this.home && issuer === tenant.umaServer) return this.home.authorization.umaKeys(backgroundCaller(tenant));

    const headers = { accept: 'application/json', ...(bypassCache && { 'cache-control': 'no-cache' }) };
    const json = async (url: string): Promise<unknown> =>
      JSON.parse(new TextDecoder().decode((await fetchTrusted(this.outbound, tenant, url, headers)).body));
    const discovery = (await json(`${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`)) as Record<
      string,
      unknown
    >;
    if (
      typeof discovery.issuer !== 'string' ||
      !isSameIssuer(discovery.issuer, issuer) ||
      typeof discovery.jwks_uri !== 'string'
    ) {
      throw new Error(`the discovery document of ${issuer} does not give that issuer and its keys`);
    }
    return (await json(discovery.jwks_uri)) as JSONWebKeySet;
  }
}
