import {
  applyDecorators,
  Catch,
  createParamDecorator,
  UseFilters,
  type ArgumentsHost,
  type ExceptionFilter,
} from '@nestjs/common';
import { Problem } from '@podstead/problems';
import { Access } from '@podstead/service-runtime';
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

/** For a controller whose routes check a cookie themselves, and answer with pages even when they refuse. */
export function Pages(): ClassDecorator {
  return applyDecorators(Access('public'), UseFilters(ProblemPage));
}
