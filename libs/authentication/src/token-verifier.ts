import { isDatabaseUnavailable } from '@podstead/database';
import { isHttpUrl, isWebId, type WebId } from '@podstead/identifiers';
import type { OutboundHttp } from '@podstead/outbound-http';
import { errorMessage, isProblem } from '@podstead/problems';
import { backgroundCaller, type Agent, type Tenant } from '@podstead/service-contracts';
import { decodeJwt, decodeProtectedHeader, jwtVerify, type JWTPayload } from 'jose';
import { LRUCache } from 'lru-cache';
import { hash } from 'node:crypto';
import { z } from 'zod';
import { CredentialsRefused } from './challenge.js';
import { IssuerKeys, type HomeServices } from './issuer-keys.js';
import { isSameIssuer } from './trusted-documents.js';
import { parseUmaClaims, UMA_TOKEN_TYPE, type UmaClaims } from './uma-token.js';
import { issuersInProfile } from './webid-issuers.js';

export interface SolidToken {
  readonly kind: 'access' | 'id';
  readonly agent: Agent;
  /** Of the key that the token is bound to. */
  readonly thumbprint: string | undefined;
  /** What a proof's `ath` must be. */
  readonly hash: string;
  readonly algorithm: string;
  readonly expiresAt: number;
}

export interface UmaToken {
  readonly kind: 'uma';
  readonly claims: UmaClaims;
  readonly expiresAt: number;
}

export interface VerifierOptions {
  readonly outbound: OutboundHttp;
  readonly home?: HomeServices | undefined;
  readonly now: () => Date;
  readonly clockTolerance: number;
}

/** How long a signature, and a profile's word on its issuer, are relied on before they are checked again. */
export const TOKEN_RECHECK_MS = 30_000;

const CLIENT_ID = /^[^\p{Cc}\p{Surrogate}]{1,2000}$/u;

const refusal = (reason: string, cause?: unknown): CredentialsRefused =>
  new CredentialsRefused('invalid_token', `The token was refused: ${reason.replace(/\.$/, '')}.`, cause);

export class TokenVerifier {
  private readonly keys: IssuerKeys;
  private readonly verified = new LRUCache<string, SolidToken | UmaToken, () => Promise<SolidToken | UmaToken>>({
    max: 10_000,
    maxSize: 20_000_000,
    sizeCalculation: (_token, key) => key.length,
    ttl: TOKEN_RECHECK_MS,
    ignoreFetchAbort: true,
    fetchMethod: (_key, _stale, { context: verify }) => verify(),
  });

  constructor(private readonly options: VerifierOptions) {
    this.keys = new IssuerKeys(options.outbound, options.home, options.now);
  }

  async verify(tenant: Tenant, jwt: string): Promise<SolidToken | UmaToken> {
    const key = `${tenant.id} ${jwt}`;
    const token =
      this.verified.get(key) ?? (await this.verified.forceFetch(key, { context: () => this.verifyAnew(tenant, jwt) }));
    // The time and the tenant's rules are never taken from the cache.
    if (token.expiresAt <= this.options.now().getTime()) throw refusal('it has expired');
    if (token.kind !== 'uma') this.requireTrust(tenant, token.agent.issuer, token.algorithm);
    else if (token.claims.agent) this.requireTrust(tenant, token.claims.agent.issuer);
    return token;
  }

  private requireTrust(tenant: Tenant, issuer: string, algorithm?: string): void {
    if (this.keys.isOurs(tenant, issuer)) return;
    const { issuerAllowList, issuerDenyList, tokenAlgorithms } = tenant.settings;
    const isIn = (list: readonly string[]): boolean => list.some((entry) => isSameIssuer(entry, issuer));
    if (isIn(issuerDenyList) || (issuerAllowList.length > 0 && !isIn(issuerAllowList))) {
      throw refusal(`its issuer ${issuer} is not trusted here`);
    }
    if (algorithm !== undefined && !(tokenAlgorithms as readonly string[]).includes(algorithm)) {
      throw refusal(`it must be signed with one of ${tokenAlgorithms.join(', ')}`);
    }
  }

  private async verifyAnew(tenant: Tenant, jwt: string): Promise<SolidToken | UmaToken> {
    try {
      const { iss: issuer } = decodeJwt(jwt);
      const { alg = 'none', typ } = decodeProtectedHeader(jwt);
      if (typeof issuer !== 'string' || !isHttpUrl(issuer) || /[?#]/.test(issuer)) throw refusal('it names no issuer');
      this.requireTrust(tenant, issuer, alg);

      const isUma = issuer === tenant.umaServer && this.keys.isOurs(tenant, issuer);
      const { payload } = await jwtVerify(jwt, this.keys.finder(tenant, issuer), {
        requiredClaims: ['exp'],
        currentDate: this.options.now(),
        clockTolerance: this.options.clockTolerance / 1000,
        ...(isUma ? { typ: UMA_TOKEN_TYPE } : { audience: 'solid' }),
      });
      const expiresAt = (payload.exp ?? 0) * 1000;
      if (isUma) {
        const claims = parseUmaClaims(payload.uma);
        // So that it ends with the account, as the token that bought it does.
        if (claims.agent) await this.requireIssuerOfWebId(tenant, claims.agent.webId, claims.agent.issuer);
        return { kind: 'uma', claims, expiresAt };
      }

      const agent = agentOf(payload, issuer);
      await this.requireIssuerOfWebId(tenant, agent.webId, issuer);
      // RFC 9068 marks an access token by its type. Older providers only give it a `client_id`.
      const kind = /^(application\/)?at\+jwt$/i.test(typ ?? '') || 'client_id' in payload ? 'access' : 'id';
      return {
        kind,
        agent,
        thumbprint: thumbprintOf(payload),
        hash: hash('sha256', jwt, 'base64url'),
        algorithm: alg,
        expiresAt,
      };
    } catch (error) {
      const isOurFault = isProblem(error, 'unavailable') || isDatabaseUnavailable(error);
      throw error instanceof CredentialsRefused || isOurFault ? error : refusal(errorMessage(error), error);
    }
  }

  private async requireIssuerOfWebId(tenant: Tenant, webId: WebId, issuer: string): Promise<void> {
    const { home, outbound } = this.options;
    const issuers =
      home && tenant.accountName(webId)
        ? await home.identity.issuersOf(backgroundCaller(tenant), { webId })
        : await issuersInProfile(outbound, tenant, webId);
    if (!issuers.some((each) => isSameIssuer(each, issuer))) {
      throw refusal(`the profile of ${webId} does not name ${issuer} as its solid:oidcIssuer`);
    }
  }
}

/** Rules may deny an app, so it must not pass for none by showing an ID token without `azp` (OIDC Core §2). */
function clientOf({ client_id: clientId, azp, aud }: JWTPayload): string | undefined {
  const audiences = [aud].flat().filter((each) => each !== 'solid');
  const client = clientId ?? azp ?? (audiences.length === 1 ? audiences[0] : undefined);
  if (client === undefined) return undefined;
  if (typeof client !== 'string' || !CLIENT_ID.test(client)) throw refusal('its client id is malformed');
  return client;
}

function agentOf(payload: JWTPayload, issuer: string): Agent {
  const webId = payload.webid ?? payload.sub;
  const clientId = clientOf(payload);
  if (!isWebId(webId)) throw refusal('it names no WebID');
  return { webId, issuer, ...(clientId !== undefined && { clientId }) };
}

function thumbprintOf({ cnf }: JWTPayload): string | undefined {
  if (cnf === undefined) return undefined;
  const jkt = z.object({ jkt: z.string() }).safeParse(cnf).data?.jkt;
  if (jkt === undefined) throw refusal('it is bound in another way than by DPoP');
  return jkt;
}
