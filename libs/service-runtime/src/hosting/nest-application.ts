import { Global, Module, type ValueProvider } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { Problem, sendProblem } from '@podstead/problems';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { RouteGuard } from '../gate/route-guard.js';
import type { ProblemFilter } from '../http/problem-filter.js';
import type { ServiceDefinition } from './service-definition.js';

@Global()
@Module({})
class PlatformModule {}

export interface ApplicationParts {
  readonly providers: ValueProvider[];
  readonly guard: RouteGuard;
  readonly filter: ProblemFilter;
}

/** A NestJS application that listens nowhere: the front server hands it its requests. */
export async function createApplication(
  { module }: ServiceDefinition,
  { providers, guard, filter }: ApplicationParts,
): Promise<NestFastifyApplication> {
  const adapter = new FastifyAdapter({
    skipMiddie: true,
    routerOptions: {
      maxParamLength: 16_000,
      onBadUrl: (path: string, _request: IncomingMessage, response: ServerResponse) =>
        sendProblem(
          response,
          new Problem('bad-request', 'The URL has a malformed escape. Write a percent sign as %25.'),
          path,
        ),
    },
  });
  // Handlers read their own bodies, after the caller has been checked.
  const fastify = adapter.getInstance();
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', (_request, _body, done) => done(null));

  const root = {
    module: PlatformModule,
    imports: [module],
    providers,
    exports: providers.map(({ provide }) => provide),
  };
  const application = await NestFactory.create<NestFastifyApplication>(root, adapter, {
    logger: false,
    bodyParser: false,
    abortOnError: false,
  });
  return application.useGlobalGuards(guard).useGlobalFilters(filter);
}
