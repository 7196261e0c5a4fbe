import {
  applyDecorators,
  Catch,
  Controller,
  UseFilters,
  UseInterceptors,
  type ArgumentsHost,
  type CallHandler,
  type ExceptionFilter,
  type NestInterceptor,
} from '@nestjs/common';
import { isProblem } from '@podstead/problems';
import { ProblemFilter } from '@podstead/service-runtime';
import type { FastifyReply } from 'fastify';
import { STATUS_CODES } from 'node:http';
import type { Observable } from 'rxjs';

function keepPrivate(host: ArgumentsHost): void {
  const response = host.getArgByIndex<FastifyReply>(1).raw;
  if (response.headersSent) return;
  response.setHeader('cache-control', 'no-store');
  response.setHeader('x-content-type-options', 'nosniff');
  response.setHeader('cross-origin-resource-policy', 'same-origin');
}

const privateAnswers: NestInterceptor = {
  intercept(host: ArgumentsHost, next: CallHandler): Observable<unknown> {
    keepPrivate(host);
    return next.handle();
  },
};

/** ESS names a failure's category in `error`, such as `NOT_FOUND`. One body serves that and RFC 9457. */
@Catch()
class CategorizedRefusals implements ExceptionFilter {
  constructor(private readonly problems: ProblemFilter) {}

  catch(error: unknown, host: ArgumentsHost): void {
    keepPrivate(host);
    if (isProblem(error)) {
      Object.assign(error.extensions, { error: STATUS_CODES[error.status]?.toUpperCase().replaceAll(' ', '_') });
    }
    this.problems.catch(error, host);
  }
}

/** A controller whose answers, refusals included, are for one person and in ESS's form. */
export const ApiController = (paths: string | string[] = '/'): ClassDecorator =>
  applyDecorators(Controller(paths), UseInterceptors(privateAnswers), UseFilters(CategorizedRefusals));
