import { presentedToken } from '@podstead/http-headers';
import type { Agent, Caller, Tenant } from '@podstead/service-contracts';
import { hash } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { CredentialsRefused } from './challenge.js';
import { ProofChecker } from './dpop-proof.js';
import type { ReplayStore } from './replay-store.js';
import { isValid, type SignatureCheck } from './signatures/signature.js';
import { TokenVerifier, type SolidToken, type UmaToken, type VerifierOptions } from './token-verifier.js';
import { standsForAgentAt, type UmaClaims } from './uma-token.js';

export { TOKEN_RECHECK_MS } from './token-verifier.js';

export interface AuthenticatorOptions extends VerifierOptions {
  readonly replays: ReplayStore;
  /** For proofs. Without it, they are checked on the event loop. */
  readonly checkSignature?: SignatureCheck;
}

export interface SignedRequest {
  readonly method: string;
  /** The public URL, without query or fragment. */
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
}

export type Credentials = Pick<Caller, 'agent' | 'grants' | 'grantsOnly'>;

export type Identity = Pick<SolidToken, 'agent' | 'expiresAt'>;

/** Hears whose token it is while the proof is still being checked. The request may yet be refused. */
type WhileProving = (presumed: Agent) => void;

const refusal = (detail: string): CredentialsRefused => new CredentialsRefused('invalid_token', detail);
const onlyBoundTokens = (): CredentialsRefused => refusal('Only tokens bound to a DPoP key are accepted here.');

/** Finds out who is calling. Credentials that are present and wrong are refused, never taken for anonymous. */
export class Authenticator {
  private readonly tokens: TokenVerifier;
  private readonly proofs: ProofChecker;

  constructor(private readonly options: AuthenticatorOptions) {
    this.tokens = new TokenVerifier(options);
    this.proofs = new ProofChecker(options.checkSignature ?? isValid);
  }

  async authenticate(tenant: Tenant, request: SignedRequest, whileProving?: WhileProving): Promise<Credentials> {
    const token = await this.tokenIn(tenant, request, whileProving);
    if (token?.kind === 'uma') return umaCredentials(tenant, token.claims, request.url);
    return token ? { agent: token.agent } : {};
  }

  // The next three are for the UMA server.

  /** As `authenticate`, but only a provider's own token passes. */
  async identify(tenant: Tenant, request: SignedRequest): Promise<Identity | undefined> {
    const token = await this.tokenIn(tenant, request);
    if (token?.kind === 'uma') throw refusal('Send an earlier UMA token as rpt, not in the Authorization header.');
    return token;
  }

  /** For an ID token pushed as a claim. Inrupt's Java client sends no proof with it, so it counts as a Bearer token. */
  async identifyByIdToken(tenant: Tenant, jwt: string, request: SignedRequest): Promise<Identity> {
    requireIdTokensAllowed(tenant);
    const token = await this.tokens.verify(tenant, jwt);
    if (token.kind !== 'id') throw refusal('The claim token is not an ID token.');
    if (tenant.settings.allowBearerTokens) return token;
    if (token.thumbprint === undefined) throw onlyBoundTokens();
    await this.requireProof(tenant, request, token, token.thumbprint);
    return token;
  }

  async readUmaToken(tenant: Tenant, jwt: string): Promise<UmaToken> {
    const token = await this.tokens.verify(tenant, jwt);
    if (token.kind !== 'uma') throw refusal('The token was not issued by this UMA server.');
    return token;
  }

  private async tokenIn(
    tenant: Tenant,
    request: SignedRequest,
    whileProving?: WhileProving,
  ): Promise<SolidToken | UmaToken | undefined> {
    const { authorization } = request.headers;
    if (authorization === undefined) return undefined;
    const presented = presentedToken(authorization);
    if (!presented) throw refusal('The Authorization header must hold a DPoP or Bearer token.');

    const token = await this.tokens.verify(tenant, presented.token);
    if (token.kind === 'uma') return token;
    if (token.kind === 'id') requireIdTokensAllowed(tenant);
    const isDpop = presented.scheme === 'dpop';
    if (token.thumbprint === undefined) {
      if (isDpop) throw refusal('The token is not bound to a key, so send it as Bearer.');
      if (!tenant.settings.allowBearerTokens) throw onlyBoundTokens();
    } else {
      if (!isDpop) throw refusal('The token is bound to a key, so send it as DPoP with a proof.');
      whileProving?.(token.agent);
      await this.requireProof(tenant, request, token, token.thumbprint);
    }
    return token;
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

function umaCredentials(tenant: Tenant, claims: UmaClaims, url: string): Credentials {
  const { agent, grants } = claims;
  // A grant counts only for its recipient, so a token that names nobody is worth nothing yet.
  if (!agent) return {};
  const { allowBearerTokens } = tenant.settings;
  if (allowBearerTokens && standsForAgentAt(claims, url)) return { agent, grants };
  if (grants.length > 0) return { agent, grants, grantsOnly: true };
  throw allowBearerTokens ? refusal('The UMA token was issued for another URL.') : onlyBoundTokens();
}
