import { Problem } from '@podstead/problems';
import { decodeText } from '@podstead/rdf';
import { isLosslessNumber, LosslessNumber, parse } from 'lossless-json';

export const MAX_DEPTH = 20;
export const MAX_FIELDS = 1000;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !isLosslessNumber(value);
}

/** A number that JavaScript would round or respell keeps its text. */
function parseNumber(text: string): number | LosslessNumber {
  const number = Number(text);
  return String(number) === text ? number : new LosslessNumber(text);
}

/** The parser's own message is left out, because it quotes the document. */
export function parseJson(source: Uint8Array): unknown {
  try {
    return parse(decodeText(source), null, { parseNumber, onDuplicateKey: ({ newValue }) => newValue });
  } catch {
    throw new Problem('unprocessable', 'The source is not valid JSON in UTF-8.');
  }
}
