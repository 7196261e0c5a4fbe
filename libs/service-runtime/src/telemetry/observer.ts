import type { ServiceName, Trace } from '@podstead/service-contracts';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { CallObserver } from '../calls/service-directory.js';

/** Watches the work of a process. There is none unless metrics or traces are configured. */
export interface Observer extends CallObserver {
  /** Gives the trace that the request carries from here on. */
  request(service: ServiceName, request: IncomingMessage, response: ServerResponse, trace: Trace): Trace;
  close(): Promise<void>;
}
