import { preferencesOf } from './preferences.js';

/** RFC 9110 §12.5.3 and §8.4.1.3. Our choice: gzip must be named, so `*` gets plain bytes. */
export function acceptsGzip(acceptEncoding: string | undefined): boolean {
  return preferencesOf(acceptEncoding ?? '').some(
    ({ value, quality }) => (value === 'gzip' || value === 'x-gzip') && quality > 0,
  );
}
