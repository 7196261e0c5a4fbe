import { byteRangeOf } from '@podstead/http-headers';
import { Problem } from '@podstead/problems';
import type { IncomingHttpHeaders } from 'node:http';
import type { ByteRange } from '../model/content.js';

/** RFC 9110 §14. Several ranges, or one that cannot be read, get the whole body. */
export function requestedRange(headers: IncomingHttpHeaders, size: number, etag: string): ByteRange | undefined {
  // A date has whole seconds, so only the tag shows that the bytes are still the same.
  if ((headers['if-range'] ?? etag) !== etag) return undefined;
  const range = byteRangeOf(headers.range, size);
  if (range !== 'unsatisfiable') return range;
  throw new Problem('range-not-satisfiable', `The resource has ${size} bytes.`, {
    headers: { 'content-range': `bytes */${size}` },
  });
}
