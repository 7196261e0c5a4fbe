import type { Settings } from '@podstead/config';
import type { Caller, Tenant, Trace } from '@podstead/service-contracts';
import type { IncomingMessage } from 'node:http';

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
  caller?: Caller;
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
