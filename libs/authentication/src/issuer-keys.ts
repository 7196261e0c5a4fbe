import type { OutboundHttp } from '@podstead/outbound-http';
import { backgroundCaller, type AuthorizationApi, type IdentityApi, type Tenant } from '@podstead/service-contracts';
import { createLocalJWKSet, errors, type JSONWebKeySet, type JWTVerifyGetKey } from 'jose';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { fetchTrusted, isSameIssuer } from './trusted-documents.js';

/** The services of the same installation, which are asked directly. The proxy has none. */
export interface HomeServices {
  readonly identity: IdentityApi;
  readonly authorization: AuthorizationApi;
}

interface KeySet {
  readonly find: JWTVerifyGetKey;
  /** When the keys were last asked for, whether or not they came. */
  askedAt: number;
  /** Tokens that come while it is under way wait for it too. */
  reload?: Promise<KeySet>;
}

const discoveryDocument = z.object({ issuer: z.string(), jwks_uri: z.url() });
const keySetDocument = z.object({ keys: z.array(z.looseObject({ kty: z.string() })).max(100) });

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
        const mayReload =
          known.reload !== undefined ||
          this.isOurs(tenant, issuer) ||
          this.now().getTime() - known.askedAt >= RELOAD_GAP_MS;
        if (!(error instanceof errors.JWKSNoMatchingKey) || !mayReload) throw error;
        known.askedAt = this.now().getTime();
        return (await (known.reload ??= keySet(true).finally(() => delete known.reload))).find(header, token);
      }
    };
  }

  isOurs(tenant: Tenant, issuer: string): boolean {
    return this.home !== undefined && (issuer === tenant.origins.identity || issuer === tenant.umaServer);
  }

  private async load(tenant: Tenant, issuer: string, bypassCache: boolean): Promise<KeySet> {
    return { find: createLocalJWKSet(await this.keysOf(tenant, issuer, bypassCache)), askedAt: this.now().getTime() };
  }

  private async keysOf(tenant: Tenant, issuer: string, bypassCache: boolean): Promise<JSONWebKeySet> {
    if (this.home && issuer === tenant.origins.identity)
      return this.home.identity.providerKeys(backgroundCaller(tenant));
    if (this.home && issuer === tenant.umaServer) return this.home.authorization.umaKeys(backgroundCaller(tenant));

    const headers = { accept: 'application/json', ...(bypassCache && { 'cache-control': 'no-cache' }) };
    const json = <Content>(url: string, schema: z.ZodType<Content>): Promise<Content> =>
      fetchTrusted(this.outbound, tenant, url, headers, ({ body }) =>
        schema.parse(JSON.parse(new TextDecoder().decode(body))),
      );
    const discovery = await json(`${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`, discoveryDocument);
    if (!isSameIssuer(discovery.issuer, issuer))
      throw new Error(`the discovery document of ${issuer} is of another issuer`);
    return json(discovery.jwks_uri, keySetDocument);
  }
}
