import { newRequestId, type Trace } from '@podstead/service-contracts';
import type { IncomingMessage, ServerResponse } from 'node:http';

const TRACEPARENT = /^00-[0-9a-f]{32}-[0-9a-f]{16}-[0-9a-f]{2}$/;

export function traceRequest(request: IncomingMessage, response: ServerResponse): Trace {
  const requestId = newRequestId();
  const { traceparent } = request.headers;
  response.setHeader('x-request-id', requestId);
  return typeof traceparent === 'string' && TRACEPARENT.test(traceparent) ? { requestId, traceparent } : { requestId };
}
