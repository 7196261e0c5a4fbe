import {
  applyDecorators,
  Catch,
  Controller,
  createParamDecorator,
  UseFilters,
  type ArgumentsHost,
  type ExceptionFilter,
} from '@nestjs/common';
import { Problem } from '@podstead/problems';
import type { AccessRule } from '@podstead/service-runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { errorPage } from './layout.js';
import { Visit, withQuery } from './visit.js';

/** The page writes its own response. */
function visitOf(host: ArgumentsHost): Visit {
  const [request, reply] = host.getArgs<[FastifyRequest, FastifyReply]>();
  return new Visit(request.raw, reply.hijack().raw);
}

export const CurrentVisit = createParamDecorator((_data: unknown, host: ArgumentsHost) => visitOf(host));

@Catch(Problem)
class ProblemPage implements ExceptionFilter {
  catch(problem: Problem, host: ArgumentsHost): void {
    const visit = visitOf(host);
    visit.request.resume();
    if (problem.kind !== 'unauthenticated') return visit.show(errorPage(visit, problem.message), problem.status);
    const next = visit.request.method === 'GET' ? visit.url.pathname : undefined;
    visit.redirect(withQuery('/account/login', { next }));
  }
}

/** A controller that answers with pages, even when it refuses. */
export function PageController(path = '/'): ClassDecorator {
  return applyDecorators(Controller(path), UseFilters(ProblemPage));
}

export const SIGNED_IN: AccessRule = { who: 'agent', by: 'session' };
export const MAYBE_SIGNED_IN: AccessRule = { who: 'optional', by: 'session' };
