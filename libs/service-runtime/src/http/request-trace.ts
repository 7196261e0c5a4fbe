import type { Settings } from '@podstead/config';
import { logWithRequest, MetadataPolicy, type Logger } from '@podstead/logging';
import { newRequestId, type Trace } from '@podstead/service-contracts';
import { AsyncResource } from 'node:async_hooks';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { exposeHeaders } from './cors.js';

/** W3C Trace Context §3.2: neither id may be all zeros. */
const TRACEPARENT = /^00-(?!0{32})[0-9a-f]{32}-(?!0{16})[0-9a-f]{16}-[0-9a-f]{2}$/;

const policies = new WeakMap<Settings, MetadataPolicy>();

function policyOf(settings: Settings): MetadataPolicy {
  let policy = policies.get(settings);
  if (!policy) policies.set(settings, (policy = new MetadataPolicy(settings)));
  return policy;
}

/** Baggage can carry any text, and a header cannot. */
const asHeaderValue = (text: string): string =>
  text.replace(/[^ -~]+/g, (rest) => Buffer.from(rest).toString('hex').toUpperCase().replace(/../g, '%$&'));

/** Names the request, and sends the app's metadata on to the response, the log and the audit trail. */
export function traceRequest({ headers }: IncomingMessage, response: ServerResponse, settings: Settings): Trace {
  const policy = policyOf(settings);
  const reflected = policy.select(headers, policy.reflected);
  if (reflected) {
    const entries = Object.entries(reflected).filter(([name]) => !response.hasHeader(name));
    for (const [name, value] of entries) response.setHeader(name, asHeaderValue(value));
    exposeHeaders(response, Object.keys(reflected));
  }
  const requestId = newRequestId();
  if (!response.hasHeader('x-request-id')) response.setHeader('x-request-id', requestId);
  if (settings.sourceUrl !== undefined) response.setHeader('source', settings.sourceUrl);
  if (policy.logged.length > 0) logWithRequest({ metadata: policy.select(headers, policy.logged) });

  const { traceparent } = headers;
  const metadata = policy.select(headers, policy.audited);
  return {
    requestId,
    ...(typeof traceparent === 'string' && TRACEPARENT.test(traceparent) && { traceparent }),
    ...(metadata && { metadata }),
  };
}

/** Logs one line at debug level when the response has ended. The query is left out, since it may hold a secret. */
export function logRequest(logger: Logger, request: IncomingMessage, response: ServerResponse, trace: Trace): void {
  if (!logger.isLevelEnabled('debug')) return;
  const startedAt = performance.now();
  const { method, url = '', headers } = request;
  const fields = { requestId: trace.requestId, method, host: headers.host, path: url.split('?', 1)[0] };
  const log = (): void => {
    const status = response.headersSent ? response.statusCode : undefined;
    const ms = Math.round(performance.now() - startedAt);
    logger.debug(
      { ...fields, status, ms },
      response.writableFinished ? 'Answered a request.' : 'A request was cut off.',
    );
  };
  response.once('close', AsyncResource.bind(log));
}
