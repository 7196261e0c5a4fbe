import type { ExecutionContext } from '@nestjs/common';
import type { Settings } from '@podstead/config';
import type { Caller, Tenant, Trace } from '@podstead/service-contracts';
import type { FastifyRequest } from 'fastify';
import type { IncomingMessage } from 'node:http';

/** Whom the gate let in. */
export interface Admission {
  readonly caller: Caller;
  readonly session?: unknown;
  readonly membership?: unknown;
  /** Refuses if the membership has ended since, as it may while a slow body arrives. */
  readonly confirm?: () => Promise<unknown>;
}

/** What is known about a request before a service sees it. */
export interface RequestContext {
  readonly tenant: Tenant;
  /** As it was sent, without the query. */
  readonly path: string;
  /** The public URL, without the query. It comes from the tenant's configuration, whatever proxies stand between. */
  readonly url: string;
  readonly clientAddress: string;
  readonly trace: Trace;
  readonly settings: Settings;
  /** Set once the route's access has been checked. */
  admission?: Admission;
}

const CONTEXT = Symbol('request context');

type Carrier = IncomingMessage & { [CONTEXT]?: RequestContext };

export function attachContext(request: Carrier, context: RequestContext): void {
  request[CONTEXT] = context;
}

export function requestContextOf(request: Carrier): RequestContext {
  const context = request[CONTEXT];
  if (!context) throw new Error('The request did not come through the front server.');
  return context;
}

export function admissionOf(request: IncomingMessage): Admission {
  const { admission } = requestContextOf(request);
  if (!admission) throw new Error('The request did not come through the gate.');
  return admission;
}

export const rawRequestOf = (execution: ExecutionContext): IncomingMessage =>
  execution.getArgByIndex<FastifyRequest>(0).raw;
