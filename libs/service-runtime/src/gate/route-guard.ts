import { createParamDecorator, type CanActivate, type ExecutionContext } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { admissionOf, rawRequestOf, requestContextOf } from '../http/request-context.js';
import { accessRuleOf } from './access.js';
import type { Gate } from './gate.js';

type RoutedRequest = FastifyRequest<{ Params: { organization?: string } }>;

/** Sends every route of every controller through the gate. */
export class RouteGuard implements CanActivate {
  constructor(private readonly gate: Gate) {}

  async canActivate(execution: ExecutionContext): Promise<boolean> {
    const rule = accessRuleOf(execution.getHandler()) ?? accessRuleOf(execution.getClass());
    if (rule === undefined) throw new Error(`${execution.getClass().name} does not declare who may call it.`);
    const [{ raw: request, params }, { raw: response }] = execution.getArgs<[RoutedRequest, FastifyReply]>();
    const arrival = { request, response, organization: params.organization };
    requestContextOf(request).admission = await this.gate.admit(rule, arrival);
    return true;
  }
}

/** A `Caller`; on an `agent` route, an `AgentCaller`. */
export const CurrentCaller = createParamDecorator(
  (_data: unknown, execution: ExecutionContext) => admissionOf(rawRequestOf(execution)).caller,
);

/** What the service's `SessionSource` gave. On an `optional` route there may be none. */
export const CurrentSession = createParamDecorator(
  (_data: unknown, execution: ExecutionContext) => admissionOf(rawRequestOf(execution)).session,
);
