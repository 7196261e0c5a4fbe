import type { ServiceName, Trace } from '@podstead/service-contracts';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Call } from '../hosting/service-directory.js';

/** Watches the work of a process. There is none unless metrics or traces are configured. */
export interface Observer {
  /** Gives the trace that the request carries from here on. */
  request(service: ServiceName, request: IncomingMessage, response: ServerResponse, trace: Trace): Trace;
  /** A service of this process has begun to answer a call. */
  call(call: Call, result: Promise<unknown>): void;
  close(): Promise<void>;
}
