import { hash } from 'node:crypto';

/** Bodies up to this size are kept in the database. */
export const INLINE_BYTES = 64 * 1024;

/** Where the bytes are: one of the two is set. */
export interface ContentPlace {
  readonly body: Buffer | null;
  readonly blob: string | null;
}

/** Immutable, and named within its pod by its SHA-256, in hexadecimal. */
export interface Content extends ContentPlace {
  readonly hash: string;
  readonly size: number;
}

/** Both ends are included. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

export function inlineContent(source: Buffer | string): Content {
  const body = typeof source === 'string' ? Buffer.from(source) : source;
  return { hash: hash('sha256', body), size: body.length, body, blob: null };
}
