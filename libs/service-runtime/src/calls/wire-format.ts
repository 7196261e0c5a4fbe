import { parseTenantId } from '@podstead/identifiers';
import { Problem, type ProblemKind } from '@podstead/problems';
import { Tenant } from '@podstead/service-contracts';
import { Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Tenants } from '../platform/tenants.js';

// A request is one line of JSON with an array of calls. The response has one line for each call, as they finish.
// A call that travels alone may be followed by its `body`, and so may its answer.

export interface WireCall {
  readonly method: string;
  readonly args: unknown[];
  readonly hasBody?: true;
}

export interface WireAnswer {
  readonly index: number;
  readonly result?: unknown;
  readonly hasBody?: true;
  readonly problem?: Pick<Problem, 'headers' | 'extensions'> & { readonly kind: ProblemKind; readonly detail: string };
}

const MAX_LINE_BYTES = 64 * 1024 * 1024;
const NEWLINE = 0x0a;

const member = (value: unknown, name: string): unknown => (value as Record<string, unknown> | null | undefined)?.[name];

export function splitBody(value: unknown): { rest: unknown; body?: Readable } {
  const body = member(value, 'body');
  return body instanceof Readable ? { rest: { ...(value as object), body: undefined }, body } : { rest: value };
}

export function encodeCall(method: string, given: readonly unknown[]): { call: WireCall; body?: Readable } {
  const args = given.slice(0, given.findLastIndex((arg) => arg !== undefined) + 1);
  const { rest, body } = splitBody(args.at(-1));
  if (body) args[args.length - 1] = rest;
  const tenant = member(args[0], 'tenant');
  if (tenant instanceof Tenant) args[0] = { ...(args[0] as object), tenant: { id: tenant.id } };
  return body ? { call: { method, args, hasBody: true }, body } : { call: { method, args } };
}

export async function decodeArguments(
  { args, hasBody }: WireCall,
  tenants: Tenants,
  body: () => Readable,
): Promise<unknown[]> {
  const tenantId = member(member(args[0], 'tenant'), 'id');
  if (typeof tenantId === 'string')
    args[0] = { ...(args[0] as object), tenant: await tenants.byId(parseTenantId(tenantId)) };
  if (hasBody) args[args.length - 1] = { ...(args.at(-1) as object), body: body() };
  return args;
}

export function encodeProblem({ kind, message, headers, extensions }: Problem): WireAnswer['problem'] {
  return { kind, detail: message, headers, extensions };
}

export function decodeProblem({ kind, detail, ...options }: NonNullable<WireAnswer['problem']>): Problem {
  return new Problem(kind, detail, options);
}

export const line = (value: unknown): string => `${JSON.stringify(value)}\n`;

export async function* withBody(head: unknown, body: Readable): AsyncGenerator<Buffer> {
  yield Buffer.from(line(head));
  for await (const chunk of body as AsyncIterable<Buffer | string>)
    yield Buffer.isBuffer(chunk) ? chunk : Buffer.from(chunk);
}

export function sendWithBody(destination: Writable, head: unknown, body: Readable): Promise<void> {
  return pipeline(withBody(head, body), destination).finally(() => body.destroy());
}

/** Reads lines of JSON from a stream, and then perhaps the rest of it as bytes. */
export class LineReader {
  private readonly chunks: AsyncIterator<Buffer>;
  private buffered: Buffer = Buffer.alloc(0);

  constructor(source: AsyncIterable<Buffer>) {
    this.chunks = source[Symbol.asyncIterator]();
  }

  /** Nothing at the end of the stream. */
  async next(): Promise<unknown> {
    const parts: Buffer[] = [];
    let size = 0;
    let end = this.buffered.indexOf(NEWLINE);
    while (end === -1) {
      parts.push(this.buffered);
      if ((size += this.buffered.length) > MAX_LINE_BYTES)
        throw new Problem('too-large', 'A call between services is too large.');
      const chunk = await this.chunks.next();
      if (chunk.done) return undefined;
      this.buffered = chunk.value;
      end = this.buffered.indexOf(NEWLINE);
    }
    const text = Buffer.concat([...parts, this.buffered.subarray(0, end)]).toString();
    this.buffered = this.buffered.subarray(end + 1);
    return JSON.parse(text);
  }

  rest(): Readable {
    const { buffered, chunks } = this;
    let isFirst = buffered.length > 0;
    const next = (): Promise<IteratorResult<Buffer>> => {
      const result = isFirst ? Promise.resolve({ value: buffered }) : chunks.next();
      isFirst = false;
      return result;
    };
    const iterator = { next, return: chunks.return?.bind(chunks) };
    return Readable.from({ [Symbol.asyncIterator]: () => iterator }, { objectMode: false });
  }
}
