import { isLoopbackHost } from '@podstead/identifiers';
import type { OutboundHttp } from '@podstead/outbound-http';
import type { Tenant } from '@podstead/service-contracts';
import * as openid from 'openid-client';

export type UpstreamProvider = NonNullable<Tenant['settings']['upstreamProvider']>;

/** What must be remembered while the browser is away. */
export interface UpstreamRequest {
  readonly state: string;
  readonly nonce: string;
  readonly codeVerifier: string;
  /** The person must show who they are, even if the provider remembers them. */
  readonly fresh: boolean;
}

const FRESH_SECONDS = 120;

/** Our side of a login at a company's own OpenID provider. */
export class UpstreamClient {
  private constructor(
    private readonly configuration: openid.Configuration,
    private readonly provider: UpstreamProvider,
    private readonly redirectUri: string,
  ) {}

  static async discover(outbound: OutboundHttp, tenant: Tenant, provider: UpstreamProvider): Promise<UpstreamClient> {
    const issuer = new URL(provider.issuer);
    const guardedFetch: openid.CustomFetch = async (url, { method, headers, body }) => {
      const form = body instanceof URLSearchParams ? body.toString() : undefined;
      const response = await outbound.fetch(tenant, url, {
        method: method === 'POST' ? 'POST' : 'GET',
        headers,
        body: form,
      });
      return new Response(new Uint8Array(response.body), { status: response.status, headers: response.headers });
    };
    const authenticate: openid.ClientAuth = (server, ...request) => {
      const isBasicOffered = server.token_endpoint_auth_methods_supported?.includes('client_secret_basic') ?? true;
      (isBasicOffered ? openid.ClientSecretBasic : openid.ClientSecretPost)(provider.clientSecret)(server, ...request);
    };
    const configuration = await openid.discovery(issuer, provider.clientId, undefined, authenticate, {
      [openid.customFetch]: guardedFetch,
      execute: [
        openid.enableNonRepudiationChecks,
        // eslint-disable-next-line @typescript-eslint/no-deprecated -- The library marks it so only to make it stand out.
        ...(isLoopbackHost(issuer.hostname) ? [openid.allowInsecureRequests] : []),
      ],
    });
    return new UpstreamClient(configuration, provider, `${tenant.origins.identity}/account/upstream/callback`);
  }

  async authorizationUrl({ state, nonce, codeVerifier, fresh }: UpstreamRequest): Promise<string> {
    return openid.buildAuthorizationUrl(this.configuration, {
      redirect_uri: this.redirectUri,
      scope: this.provider.scope,
      state,
      nonce,
      code_challenge: await openid.calculatePKCECodeChallenge(codeVerifier),
      code_challenge_method: 'S256',
      ...(fresh && { prompt: 'login', max_age: String(FRESH_SECONDS) }),
    }).href;
  }

  /** Many providers keep the person's name out of the ID token, and give it only when asked. */
  async claimsOf(callback: URL, { state, nonce, codeVerifier, fresh }: UpstreamRequest): Promise<openid.IDToken> {
    const tokens = await openid.authorizationCodeGrant(this.configuration, callback, {
      expectedState: state,
      expectedNonce: nonce,
      pkceCodeVerifier: codeVerifier,
      ...(fresh && { maxAge: FRESH_SECONDS }),
    });
    const claims = tokens.claims();
    if (!claims) throw new Error('The provider gave no ID token.');
    if (this.provider.nameClaim in claims || !this.configuration.serverMetadata().userinfo_endpoint) return claims;
    return { ...(await openid.fetchUserInfo(this.configuration, tokens.access_token, claims.sub)), ...claims };
  }
}
