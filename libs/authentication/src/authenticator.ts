import type { Agent, Caller, Tenant } from '@podstead/service-contracts';
import { hash } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { CredentialsRefused } from './challenge.js';
import { ProofChecker } from './dpop-proof.js';
import type { ReplayStore } from './replay-store.js';
import { TokenVerifier, type SolidToken, type VerifierOptions } from './token-verifier.js';
import { standsForAgentAt, type UmaClaims } from './uma-token.js';

export { TOKEN_RECHECK_MS } from './token-verifier.js';

export interface AuthenticatorOptions extends VerifierOptions {
  readonly replays: ReplayStore;
}

export interface SignedRequest {
  readonly method: string;
  /** The public URL, without query or fragment. */
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
}

export type Credentials = Pick<Caller, 'agent' | 'grants' | 'grantsOnly'>;

const refusal = (detail: string): CredentialsRefused => new CredentialsRefused('invalid_token', detail);

/** Finds out who is calling. Credentials that are present and wrong are refused, never taken for anonymous. */
export class Authenticator {
  private readonly tokens: TokenVerifier;
  private readonly proofs = new ProofChecker();

  constructor(private readonly options: AuthenticatorOptions) {
    this.tokens = new TokenVerifier(options);
  }

  async authenticate(tenant: Tenant, request: SignedRequest): Promise<Credentials> {
    const { authorization } = request.headers;
    if (authorization === undefined) return {};
    const [, scheme, jwt] = /^(dpop|bearer) +(\S+)$/i.exec(authorization) ?? [];
    if (!scheme || !jwt) throw refusal('The Authorization header must hold a DPoP or Bearer token.');

    const token = await this.tokens.verify(tenant, jwt);
    if (token.kind === 'uma') return umaCredentials(token.claims, request.url);
    if (token.kind === 'id') requireIdTokensAllowed(tenant);
    if (token.thumbprint === undefined) {
      if (scheme.toLowerCase() === 'dpop') throw refusal('The token is not bound to a key, so send it as Bearer.');
      if (!tenant.settings.allowBearerTokens) throw refusal('Only tokens bound to a DPoP key are accepted here.');
    } else {
      if (scheme.toLowerCase() !== 'dpop')
        throw refusal('The token is bound to a key, so send it as DPoP with a proof.');
      await this.requireProof(tenant, request, token, token.thumbprint);
    }
    return { agent: token.agent };
  }

  /** For an ID token pushed to the UMA server, where Inrupt's Java client sends no proof. No access token passes. */
  async agentOfIdToken(tenant: Tenant, jwt: string): Promise<Agent> {
    requireIdTokensAllowed(tenant);
    const token = await this.tokens.verify(tenant, jwt);
    if (token.kind !== 'id') throw refusal('The claim token is not an ID token.');
    return token.agent;
  }

  async claimsOfUmaToken(tenant: Tenant, jwt: string): Promise<UmaClaims> {
    const token = await this.tokens.verify(tenant, jwt);
    if (token.kind !== 'uma') throw refusal('The token was not issued by this UMA server.');
    return token.claims;
  }

  private async requireProof(
    tenant: Tenant,
    request: SignedRequest,
    token: SolidToken,
    thumbprint: string,
  ): Promise<void> {
    const { jti, expiresAt } = await this.proofs.check(request.headers.dpop, {
      method: request.method,
      url: request.url,
      thumbprint,
      tokenHash: token.hash,
      requireTokenHash: !tenant.settings.allowProofsWithoutAth,
      now: this.options.now().getTime(),
      toleranceMs: this.options.clockTolerance,
    });
    const digest = hash('sha256', `${thumbprint} ${jti}`).slice(0, 32);
    if (!(await this.options.replays.claim({ tenant: tenant.id, digest, expiresAt }))) {
      throw new CredentialsRefused('invalid_dpop_proof', 'The DPoP proof was used before. Make one for each request.');
    }
  }
}

function requireIdTokensAllowed(tenant: Tenant): void {
  if (!tenant.settings.allowIdTokens) throw refusal('ID tokens are not accepted here. Send an access token.');
}

function umaCredentials(claims: UmaClaims, url: string): Credentials {
  const { agent, grants } = claims;
  // A grant counts only for its recipient, so a token that names nobody is worth nothing yet.
  if (!agent) return {};
  if (standsForAgentAt(claims, url)) return { agent, grants };
  if (grants.length === 0) throw refusal('The UMA token was issued for another URL.');
  return { agent, grants, grantsOnly: true };
}
