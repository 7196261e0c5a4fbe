import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { isNotModified } from '../model/conditions.js';
import type { Rendition } from '../model/rendition.js';
import type { Messages } from './exchange.js';
import { requestedRange } from './ranges.js';

interface SendOptions {
  /** Runs once the answer is sure to be a success. */
  readonly onAnswer?: () => void;
  readonly vary?: string;
}

/** Answers a GET or a HEAD that has been authorized. */
export async function sendRendition(
  { request, response }: Messages,
  rendition: Rendition,
  { onAnswer, vary = 'Accept, Authorization, Origin' }: SendOptions = {},
): Promise<void> {
  const { contentType, etag, revision, modifiedAt, isDerived } = rendition;
  const headers: OutgoingHttpHeaders = {
    etag,
    vary,
    'cache-control': 'private, no-cache',
    // Stored content is inert: no script, no form, and an origin of its own.
    'content-security-policy': 'sandbox',
    'x-content-type-options': 'nosniff',
  };
  if (modifiedAt) headers['last-modified'] = modifiedAt.toUTCString();
  const conditions = isDerived ? { ...request.headers, 'if-modified-since': undefined } : request.headers;
  if (isNotModified(conditions, { revision, modifiedAt }, etag)) {
    onAnswer?.();
    return void response.writeHead(304, headers).end();
  }

  const body = await rendition.body();
  const size = Buffer.isBuffer(body) ? body.length : body.size;
  const isGet = request.method === 'GET';
  const range = isGet && size !== undefined ? requestedRange(request.headers, size, etag) : undefined;
  headers['content-type'] = contentType;
  if (size !== undefined) {
    headers['accept-ranges'] = 'bytes';
    headers['content-length'] = range ? range.end - range.start + 1 : size;
    if (range) headers['content-range'] = `bytes ${range.start}-${range.end}/${size}`;
  }
  const stream = isGet && !Buffer.isBuffer(body) ? await body.open(range) : undefined;
  onAnswer?.();
  response.writeHead(range ? 206 : 200, headers);
  if (stream) await pipeline(stream, response);
  else if (isGet && Buffer.isBuffer(body)) response.end(range ? body.subarray(range.start, range.end + 1) : body);
  else response.end();
}

export function sendWritten(response: ServerResponse, url: string, written: { created: boolean; etag: string }): void {
  if (written.created) response.writeHead(201, { etag: written.etag, location: url, 'content-length': 0 }).end();
  else response.writeHead(204, { etag: written.etag }).end();
}

export function sendNothing(response: ServerResponse): void {
  response.writeHead(204).end();
}
