import { Problem } from '@podstead/problems';
import { decodeText } from '@podstead/rdf';

export const MAX_DEPTH = 20;
export const MAX_FIELDS = 1000;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The parser's own message is left out, because it quotes the document. */
export function parseJson(source: Uint8Array): unknown {
  try {
    return JSON.parse(decodeText(source));
  } catch {
    throw new Problem('unprocessable', 'The source is not valid JSON in UTF-8.');
  }
}
