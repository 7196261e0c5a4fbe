import { Problem } from '@podstead/problems';

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** RDF, patches and JSON are always UTF-8. One leading byte-order mark is skipped. */
export function decodeText(source: string | Uint8Array): string {
  if (typeof source === 'string') return source.startsWith('\uFEFF') ? source.slice(1) : source;
  try {
    return utf8.decode(source);
  } catch {
    const isUtf16 = (source[0] === 0xff && source[1] === 0xfe) || (source[0] === 0xfe && source[1] === 0xff);
    throw new Problem('bad-request', `The text is ${isUtf16 ? 'UTF-16' : 'not valid UTF-8'}. Save it as UTF-8.`);
  }
}
