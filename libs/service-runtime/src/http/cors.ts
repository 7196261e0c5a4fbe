import type { IncomingMessage, ServerResponse } from 'node:http';

const EXPOSED_HEADERS = [
  'Accept-Patch, Accept-Post, Accept-Put, Accept-Ranges, Allow, Content-Length, Content-Location, Content-Range',
  'Content-Security-Policy, Content-Type, Date, DPoP-Nonce, ETag, Last-Modified, Link, Location, Memento-Datetime',
  'Retry-After, Source, Updates-Via, Vary, WAC-Allow, WWW-Authenticate, X-Content-Type-Options, X-Request-Id',
].join(', ');

/**
 * Solid Protocol, CORS: every origin is let in, and refusals are status codes. A handler that sets `Vary` keeps
 * `Origin` in it.
 */
export function allowOrigin(request: IncomingMessage, response: ServerResponse, usesCookies: boolean): void {
  const { origin } = request.headers;
  response.setHeader('vary', 'Origin');
  if (origin === undefined) return;
  response.setHeader('access-control-allow-origin', origin);
  response.setHeader('access-control-expose-headers', EXPOSED_HEADERS);
  if (!usesCookies) response.setHeader('access-control-allow-credentials', 'true');
}

/** Lets a page on another origin read further response headers. */
export function exposeHeaders(response: ServerResponse, names: readonly string[]): void {
  const exposed = response.getHeader('access-control-expose-headers');
  if (typeof exposed === 'string') response.setHeader('access-control-expose-headers', [exposed, ...names].join(', '));
}

/** Tells whether the request was a preflight, which is then answered. */
export function answerPreflight({ method, headers }: IncomingMessage, response: ServerResponse): boolean {
  const requestedMethod = headers['access-control-request-method'];
  const requestedHeaders = headers['access-control-request-headers'];
  if (method !== 'OPTIONS' || headers.origin === undefined || requestedMethod === undefined) return false;
  response.writeHead(204, {
    'access-control-allow-methods': requestedMethod,
    ...(requestedHeaders !== undefined && { 'access-control-allow-headers': requestedHeaders }),
    'access-control-max-age': '7200',
    vary: 'Origin, Access-Control-Request-Method, Access-Control-Request-Headers',
  });
  response.end();
  return true;
}
