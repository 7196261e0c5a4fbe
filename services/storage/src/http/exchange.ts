import { declaredLength } from '@podstead/http-headers';
import { Problem } from '@podstead/problems';
import type { Caller } from '@podstead/service-contracts';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Address } from '../model/address.js';
import type { Upload } from '../model/upload.js';

export interface Messages {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
}

/** One request to a URL in a pod. */
export interface Exchange extends Messages {
  readonly caller: Caller;
  readonly address: Address;
}

export function uploadOf(request: IncomingMessage): Upload {
  const { headers } = request;
  // Stored as they are, either would be taken for the whole, plain content (RFC 9110 §14.5 and §15.5.16).
  if (headers['content-range'] !== undefined) throw new Problem('bad-request', 'Send the whole resource, not a range.');
  if ((headers['content-encoding'] ?? 'identity').toLowerCase() !== 'identity') {
    const refusal = { headers: { 'accept-encoding': 'identity' } };
    throw new Problem('unsupported-media-type', 'Send the body without a Content-Encoding.', refusal);
  }
  const size = declaredLength(headers['content-length']);
  return { contentType: headers['content-type'], body: request, size, conditions: headers };
}
