import { RDF, XSD } from '../rdf/vocabulary.js';

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
export type Value = Json | Date | (Json | Date)[];

/** A value as an RDF literal. */
export type Literal = readonly [text: string, datatype: string];

const SPECIAL_NUMBERS = new Map([
  ['INF', Infinity],
  ['-INF', -Infinity],
  ['NaN', NaN],
  ['-0e0', -0],
]);

const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** UTF-8 has no way to write half of a surrogate pair. */
export const isWellFormed = (text: string): boolean => !/\p{Cs}/u.test(text);

/** Refuses what JSON would change on its way. */
function checkJson(value: unknown, key: string): void {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return;
  if (!Array.isArray(value) && kindOf(value) !== 'Object') {
    throw new TypeError(`The value of "${key}" holds a ${kindOf(value)}, which cannot be stored there.`);
  }
  const members: unknown[] = Array.isArray(value) ? [...(value as unknown[])] : Object.values(value as object);
  for (const member of members) if (member !== undefined || Array.isArray(value)) checkJson(member, key);
}

export function toLiteral(value: unknown, key: string): Literal {
  if (typeof value === 'string' && isWellFormed(value)) return [value, XSD.string];
  if (typeof value === 'boolean') return [String(value), XSD.boolean];
  if (typeof value === 'number') {
    const special = [...SPECIAL_NUMBERS].find(([, number]) => Object.is(number, value))?.[0];
    if (special === undefined && Number.isSafeInteger(value)) return [String(value), XSD.integer];
    return [special ?? value.toExponential(), XSD.double];
  }
  if (kindOf(value) === 'Date') {
    if (Number.isNaN(Number(value))) throw new TypeError(`The value of "${key}" is an invalid Date.`);
    return [(value as Date).toISOString(), XSD.dateTime];
  }
  checkJson(value, key);
  return [JSON.stringify(value), RDF.JSON];
}

/** A literal that another app left malformed is read as text. */
export function fromLiteral([text, datatype]: Literal): Json | Date {
  switch (datatype) {
    case XSD.boolean:
      return text === 'true' || text === '1';
    case XSD.integer:
    case XSD.decimal:
    case XSD.double:
      return SPECIAL_NUMBERS.get(text) ?? Number(text);
    case XSD.dateTime:
      return Number.isNaN(Date.parse(text)) ? text : new Date(text);
    case RDF.JSON:
      try {
        return JSON.parse(text) as Json;
      } catch {
        return text;
      }
    default:
      return text;
  }
}

/** Equal for equal values, however a server spelled them. */
export function fingerprint(value: unknown, key = ''): string {
  return Array.isArray(value)
    ? `[${value.map((each) => fingerprint(each, key)).join()}]`
    : JSON.stringify(toLiteral(value, key));
}
