import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { declaredLength, mediaTypeOf } from '@podstead/http-headers';
import { errorMessage, Problem } from '@podstead/problems';
import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import { admissionOf, rawRequestOf, requestContextOf } from './request-context.js';

const MAX_JSON_DEPTH = 64;

/** Reads a whole body. Beyond the limit it refuses with 413, and leaves the connection able to carry that answer. */
export async function readBody(
  body: Readable & Partial<Pick<IncomingMessage, 'headers'>>,
  maxBytes: number,
): Promise<Buffer> {
  const tooLarge = (): Problem => new Problem('too-large', `The body may have at most ${maxBytes} bytes.`);
  if ((declaredLength(body.headers?.['content-length']) ?? 0) > maxBytes) throw tooLarge();
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, size);
}

/** Drops a byte-order mark. */
async function readText(request: IncomingMessage, mediaType: RegExp, expected: string): Promise<string> {
  const body = await readBody(request, requestContextOf(request).settings.maxJsonSize);
  if (body.length > 0 && !mediaType.test(mediaTypeOf(request.headers['content-type']) ?? '')) {
    throw new Problem('unsupported-media-type', `Send the body as ${expected}.`);
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(body);
  } catch {
    throw new Problem('bad-request', 'The body is not valid UTF-8.');
  }
}

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((member) => isDeeperThan(member, depth - 1));
}

/** Nothing if the body is empty. */
async function readJson(request: IncomingMessage): Promise<unknown> {
  const text = await readText(request, /^application\/([\w.-]+\+)?json$/, 'application/json');
  if (text.trim() === '') return undefined;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new Problem('bad-request', `The body is not valid JSON: ${errorMessage(error)}.`);
  }
  if (isDeeperThan(value, MAX_JSON_DEPTH))
    throw new Problem('bad-request', `JSON may nest at most ${MAX_JSON_DEPTH} levels.`);
  return value;
}

export async function readForm(request: IncomingMessage): Promise<Record<string, string>> {
  const text = await readText(request, /^application\/x-www-form-urlencoded$/, 'application/x-www-form-urlencoded');
  return Object.fromEntries(new URLSearchParams(text));
}

export const JsonBody = createParamDecorator(async (_data: unknown, execution: ExecutionContext) => {
  const request = rawRequestOf(execution);
  const body = await readJson(request);
  await admissionOf(request).confirm?.();
  return body;
});
