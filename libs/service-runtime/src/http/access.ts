import {
  createParamDecorator,
  SetMetadata,
  type CanActivate,
  type CustomDecorator,
  type ExecutionContext,
} from '@nestjs/common';
import type { Authenticator } from '@podstead/authentication';
import { Problem } from '@podstead/problems';
import { isAdministrator, type Caller } from '@podstead/service-contracts';
import type { FastifyRequest } from 'fastify';
import { hash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { requestContextOf } from './request-context.js';

/**
 * - `public`: tokens are not looked at. For open documents, and routes that check a cookie or a secret themselves.
 * - `optional`: anonymous or with a valid token; the handler decides.
 * - `agent`: a valid token that names a WebID.
 * - `administrator`: one of the tenant's administrators, or the operator.
 * - `operator`: the admin token.
 */
export type AccessRule = 'public' | 'optional' | 'agent' | 'administrator' | 'operator';

const ACCESS_RULE = 'podstead:access';

/** Every route declares this, on its method or on its controller. One that does not is closed. */
export const Access = (rule: AccessRule): CustomDecorator => SetMetadata(ACCESS_RULE, rule);

export const rawRequestOf = (execution: ExecutionContext): IncomingMessage =>
  execution.getArgByIndex<FastifyRequest>(0).raw;

/** A `Caller`; on an `agent` route, an `AgentCaller`. */
export const CurrentCaller = createParamDecorator(
  (_data: unknown, execution: ExecutionContext) => requestContextOf(rawRequestOf(execution)).caller,
);

export function isOperator({ headers }: IncomingMessage, adminToken: string): boolean {
  const digest = (text: string): Buffer => hash('sha256', text, 'buffer');
  return timingSafeEqual(digest(headers.authorization ?? ''), digest(`Bearer ${adminToken}`));
}

export class AccessGuard implements CanActivate {
  constructor(
    private readonly authenticator: Authenticator,
    private readonly adminToken: string,
  ) {}

  async canActivate(execution: ExecutionContext): Promise<boolean> {
    const rule = (Reflect.getMetadata(ACCESS_RULE, execution.getHandler()) ??
      Reflect.getMetadata(ACCESS_RULE, execution.getClass())) as AccessRule | undefined;
    if (rule === undefined) throw new Error(`${execution.getClass().name} does not declare who may call it.`);
    const request = rawRequestOf(execution);
    requestContextOf(request).caller = await this.callerFor(rule, request);
    return true;
  }

  async callerFor(
    rule: AccessRule,
    request: IncomingMessage,
    whileProving?: (presumed: Caller) => void,
  ): Promise<Caller> {
    const { tenant, trace, url } = requestContextOf(request);
    if (rule === 'public') return { tenant, trace };
    if ((rule === 'operator' || rule === 'administrator') && isOperator(request, this.adminToken)) {
      return { tenant, trace, operator: true };
    }
    if (rule === 'operator') throw new Problem('unauthenticated', 'This needs the admin token.');

    const { method = 'GET', headers } = request;
    const credentials = await this.authenticator.authenticate(tenant, { method, url, headers }, (agent) =>
      whileProving?.({ tenant, trace, agent }),
    );
    const caller = { tenant, trace, ...credentials };
    if (rule === 'optional') return caller;
    if (!caller.agent || caller.grantsOnly)
      throw new Problem('unauthenticated', 'Sign in first: this needs a Solid-OIDC token.');
    if (rule === 'administrator' && !isAdministrator(caller))
      throw new Problem('forbidden', 'Only administrators may do this.');
    return caller;
  }
}
