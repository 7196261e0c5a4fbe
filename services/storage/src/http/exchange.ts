import type { Caller } from '@podstead/service-contracts';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Address } from '../resources/address.js';
import type { Upload } from '../resources/upload.js';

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
  const size = headers['content-length'] === undefined ? undefined : Number(headers['content-length']);
  return { contentType: headers['content-type'], body: request, size, conditions: headers };
}
