import { Problem } from '@podstead/problems';
import type { IncomingHttpHeaders } from 'node:http';
import type { ByteRange } from '../model/content.js';

/** RFC 9110 §14. Several ranges, or one that cannot be read, get the whole body. */
export function requestedRange(headers: IncomingHttpHeaders, size: number, etag: string): ByteRange | undefined {
  const [, first = '', last = ''] = /^bytes=\s*(\d*)-(\d*)\s*$/i.exec(headers.range ?? '') ?? [];
  // A date has whole seconds, so only the tag shows that the bytes are still the same.
  if (first + last === '' || (headers['if-range'] ?? etag) !== etag) return undefined;
  if (first !== '' && last !== '' && Number(last) < Number(first)) return undefined;
  const start = first === '' ? Math.max(size - Number(last), 0) : Number(first);
  const end = first === '' || last === '' ? size - 1 : Math.min(Number(last), size - 1);
  if (start <= end) return { start, end };
  throw new Problem('range-not-satisfiable', `The resource has ${size} bytes.`, {
    headers: { 'content-range': `bytes */${size}` },
  });
}
