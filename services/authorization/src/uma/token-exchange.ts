import { Injectable } from '@nestjs/common';
import { Authenticator, UMA_TOKEN_TYPE, urlOfTicket } from '@podstead/authentication';
import type { SignedRequest, UmaClaims } from '@podstead/authentication';
import { Outbox } from '@podstead/events';
import { canonicalResourceUrl } from '@podstead/identifiers';
import { isProblem } from '@podstead/problems';
import { AccessGrantApi, serviceAt, type Agent, type Caller, type Tenant } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { SignJWT } from 'jose';
import { randomUUID } from 'node:crypto';
import { credentialsIn, MAX_GRANTS_IN_TOKEN, tooManyGrants, type TokenRequest } from './token-request.js';
import { UmaKeys } from './uma-keys.js';
import { umaRefusal } from './uma-refusal.js';

/** It has no `scope`: Inrupt's Java client would take one to mean that it need not present its grant. */
interface TokenResponse {
  readonly access_token: string;
  readonly token_type: 'Bearer';
  readonly expires_in: number;
}

/** Trades a ticket and claims for a token (UMA 2.0 Grant §3.3). What the token opens is decided at each use. */
@Injectable()
export class TokenExchange {
  constructor(
    private readonly authenticator: Authenticator,
    private readonly accessGrants: AccessGrantApi,
    private readonly keys: UmaKeys,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  async exchange(anonymous: Caller, http: SignedRequest, request: TokenRequest): Promise<TokenResponse> {
    const { tenant } = anonymous;
    const resource = this.resourceOf(tenant, request.ticket);
    const { agent, earlierGrants, expiresAt } = await this.identify(tenant, http, request, resource).catch(
      (error: unknown) => {
        throw isProblem(error, 'unauthenticated') ? umaRefusal('invalid_grant', error.message) : error;
      },
    );
    const caller = { ...anonymous, agent };
    const grants = await this.grantsOf(caller, earlierGrants, request.presentation);
    if (!agent && grants.length === 0) {
      throw umaRefusal('request_denied', 'Send an access token, an ID token or an Access Grant with the ticket.');
    }
    const response = await this.sign(tenant, { resource, agent, grants }, expiresAt);
    this.outbox.note(caller, { name: 'uma-token-created', object: resource, detail: { grants } });
    return response;
  }

  private resourceOf(tenant: Tenant, ticket: string): string {
    const resource = canonicalResourceUrl(urlOfTicket(ticket, this.clock.now()) ?? '');
    if (resource === undefined) throw umaRefusal('invalid_grant', 'The ticket is malformed or has expired.');
    const { origin, pathname } = new URL(resource);
    const service = serviceAt(pathname);
    // Accounts and administration take only the provider's own tokens, which can be bound to a key.
    if (!service || service === 'identity' || origin !== tenant.origins[service]) {
      throw umaRefusal('invalid_grant', `This server issues no tokens for ${resource}.`);
    }
    return resource;
  }

  /** The new token never outlives one that it was bought with, so tokens cannot be chained for ever. */
  private async identify(
    tenant: Tenant,
    http: SignedRequest,
    { idToken, rpt }: TokenRequest,
    resource: string,
  ): Promise<{ agent: Agent | undefined; earlierGrants: readonly string[]; expiresAt: number }> {
    const earlier = rpt === undefined ? undefined : await this.authenticator.readUmaToken(tenant, rpt);
    if (earlier && earlier.claims.resource !== resource) {
      throw umaRefusal('invalid_grant', 'The rpt was issued for another URL than the ticket.');
    }
    const signedIn = await this.authenticator.identify(tenant, http);
    const pushed =
      idToken === undefined ? undefined : await this.authenticator.identifyByIdToken(tenant, idToken, http);

    const agents = [signedIn?.agent, pushed?.agent, earlier?.claims.agent].filter((each) => each !== undefined);
    if (new Set(agents.map(({ webId }) => webId)).size > 1) {
      throw umaRefusal('invalid_grant', 'The tokens name different agents.');
    }
    const expiresAt = Math.min(...[signedIn, pushed, earlier].map((each) => each?.expiresAt ?? Infinity));
    return { agent: agents[0], earlierGrants: earlier?.claims.grants ?? [], expiresAt };
  }

  private async grantsOf(caller: Caller, earlier: readonly string[], presentation?: string): Promise<string[]> {
    const grants = earlier.length > 0 ? await this.accessGrants.activeGrants(caller, { ids: earlier }) : [];
    if (grants.length < earlier.length) throw umaRefusal('request_denied', 'A grant in the rpt is no longer in force.');
    for (const credential of presentation === undefined ? [] : credentialsIn(presentation)) {
      const grant = await this.accessGrants.acceptPresented(caller, { credential }).catch((error: unknown) => {
        throw isProblem(error) && error.status < 500 ? umaRefusal('request_denied', error.message) : error;
      });
      grants.push(grant);
    }
    const { agent } = caller;
    const foreign = agent && grants.find(({ recipients }) => !recipients.includes(agent.webId));
    if (foreign) throw umaRefusal('request_denied', `The grant ${foreign.id} was not given to ${agent.webId}.`);
    const ids = [...new Set(grants.map(({ id }) => id))];
    if (ids.length > MAX_GRANTS_IN_TOKEN) throw tooManyGrants();
    return ids;
  }

  private async sign(tenant: Tenant, uma: UmaClaims, notAfter: number): Promise<TokenResponse> {
    const { privateKey, publicJwk } = await this.keys.signingKey(tenant.id);
    const now = this.clock.now().getTime();
    const issuedAt = Math.floor(now / 1000);
    const expiresAt = Math.floor(Math.min(now + tenant.settings.umaTokenLifetime, notAfter) / 1000);
    const token = await new SignJWT({ uma, iss: tenant.umaServer, iat: issuedAt, exp: expiresAt, jti: randomUUID() })
      .setProtectedHeader({ alg: publicJwk.alg, kid: publicJwk.kid, typ: UMA_TOKEN_TYPE })
      .sign(privateKey);
    return { access_token: token, token_type: 'Bearer', expires_in: Math.max(1, expiresAt - issuedAt) };
  }
}
