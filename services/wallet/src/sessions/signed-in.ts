import {
  applyDecorators,
  Injectable,
  UseInterceptors,
  type CallHandler,
  type ExecutionContext,
  type NestInterceptor,
} from '@nestjs/common';
import { Authenticator } from '@podstead/authentication';
import { isProblem, Problem } from '@podstead/problems';
import { IdentityApi, walletClient, type Agent } from '@podstead/service-contracts';
import { Access, requestContextOf } from '@podstead/service-runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { STATUS_CODES, type IncomingMessage } from 'node:http';
import { catchError, from, mergeMap, type Observable } from 'rxjs';
import { isFromAnotherOrigin, WalletCookie } from './cookies.js';
import { SessionStore } from './session.store.js';

/** ESS's status message. */
export const SUCCESS = { message: 'success' } as const;

export type Success = typeof SUCCESS;

/** ESS names a failure's category in `error`, such as `NOT_FOUND`. One body serves that and RFC 9457. */
function addCategory(error: unknown): never {
  if (isProblem(error)) {
    Object.assign(error.extensions, { error: STATUS_CODES[error.status]?.toUpperCase().replaceAll(' ', '_') });
  }
  throw error;
}

@Injectable()
class SignInInterceptor implements NestInterceptor {
  constructor(
    private readonly authenticator: Authenticator,
    private readonly sessions: SessionStore,
    private readonly identity: IdentityApi,
  ) {}

  intercept(execution: ExecutionContext, next: CallHandler): Observable<unknown> {
    const [{ raw: request }, { raw: response }] = execution.getArgs<[FastifyRequest, FastifyReply]>();
    response.setHeader('cache-control', 'no-store');
    response.setHeader('x-content-type-options', 'nosniff');
    response.setHeader('cross-origin-resource-policy', 'same-origin');
    return from(this.agentOf(request)).pipe(
      mergeMap((agent) => {
        const context = requestContextOf(request);
        context.caller = { tenant: context.tenant, trace: context.trace, agent };
        return next.handle();
      }),
      catchError(addCategory),
    );
  }

  private async agentOf(request: IncomingMessage): Promise<Agent> {
    const { tenant, trace, url } = requestContextOf(request);
    const { method = 'GET', headers } = request;
    if (headers.authorization !== undefined) {
      const { agent, grantsOnly } = await this.authenticator.authenticate(tenant, { method, url, headers });
      if (agent && !grantsOnly) return agent;
      throw new Problem('unauthenticated', 'This needs a Solid-OIDC token.');
    }
    const secret = new WalletCookie(request, 'session').value;
    const session = secret === undefined ? undefined : await this.sessions.find(tenant, secret);
    if (!session || !(await this.identity.isLoginActive({ tenant, trace }, { login: session.login }))) {
      throw new Problem('unauthenticated', 'Sign in to the wallet first, or send a Solid-OIDC token.');
    }
    if (isFromAnotherOrigin(request)) {
      throw new Problem('forbidden', "The wallet's cookie counts only on its own pages. Other apps send a token.");
    }
    return { webId: session.webId, issuer: tenant.origins.identity, clientId: walletClient(tenant).clientId };
  }
}

/** In place of `@Access`: the routes take the session cookie or a Solid-OIDC token, and get an `AgentCaller`. */
export const SignedIn = (): ClassDecorator => applyDecorators(Access('public'), UseInterceptors(SignInInterceptor));
