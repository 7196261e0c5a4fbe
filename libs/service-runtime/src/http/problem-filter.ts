import { Catch, HttpException, NotFoundException, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import { challenge } from '@podstead/authentication';
import { isDatabaseUnavailable, isUnstorableText } from '@podstead/database';
import { Interrupted } from '@podstead/heavy-work';
import type { Logger } from '@podstead/logging';
import { errorMessage, isProblem, Problem, problemKindOf, sendProblem } from '@podstead/problems';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Clock } from '../platform/clock.js';
import { requestContextOf } from './request-context.js';

const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'];
/** Long enough for a client to read the refusal of its upload, which a closed socket would hide from it. */
const DRAIN_MS = 5000;

/** What the caller is told. Whatever is our fault is logged, and its details stay in the log. */
export function asProblem(error: unknown, logger: Pick<Logger, 'warn' | 'error'>): Problem {
  if (error instanceof Interrupted) logger.warn({ err: errorMessage(error.cause) }, 'A worker was killed.');
  if (isProblem(error)) return error;
  if (isUnstorableText(error))
    return new Problem('bad-request', 'Text may not contain U+0000 or half of a surrogate pair.');
  if (isDatabaseUnavailable(error)) {
    logger.warn({ err: errorMessage(error) }, 'The database is not available.');
    return new Problem('unavailable', 'The database is not available. Try again shortly.', {
      headers: { 'retry-after': '1' },
    });
  }
  const status =
    error instanceof HttpException ? error.getStatus() : (error as { statusCode?: unknown } | null)?.statusCode;
  const kind = typeof status === 'number' && status < 500 ? problemKindOf(status) : undefined;
  if (kind) return new Problem(kind, errorMessage(error));
  logger.error({ err: error }, 'A request failed.');
  return new Problem('internal', 'Something went wrong here. The log has it under the X-Request-Id of this response.');
}

function noRoute({ server, method }: FastifyRequest, url: string): Problem {
  const allowed = METHODS.filter((each) => (server.findRoute({ method: each, url }) as unknown) !== null);
  if (allowed.length === 0) return new Problem('not-found', 'There is nothing at this URL.');
  return new Problem('method-not-allowed', `${method} is not supported at this URL.`, {
    headers: { allow: allowed.join(', ') },
  });
}

function discardRest(request: IncomingMessage): void {
  request.resume();
  if (request.complete) return;
  setTimeout(() => request.complete || request.destroy(), DRAIN_MS).unref();
}

/** The one place where an error becomes a response. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(
    private readonly logger: Logger,
    private readonly clock: Clock,
  ) {}

  catch(error: unknown, host: ArgumentsHost): void {
    const [request, reply] = host.getArgs<[FastifyRequest, FastifyReply]>();
    const failure = error instanceof NotFoundException ? noRoute(request, requestContextOf(request.raw).path) : error;
    this.refuse(failure, request.raw, reply.hijack().raw);
  }

  refuse(error: unknown, request: IncomingMessage, response: ServerResponse): void {
    const { tenant, path, url, trace } = requestContextOf(request);
    if (response.destroyed) return; // The client left, which is no fault of ours.

    const problem = asProblem(error, this.logger.child({ tenant: tenant.id, requestId: trace.requestId }));
    if (response.headersSent) return void response.destroy();
    if (problem.kind === 'unauthenticated')
      response.setHeader('www-authenticate', challenge(tenant, url, this.clock.now(), problem));
    sendProblem(response, problem, path);
    discardRest(request);
  }
}
