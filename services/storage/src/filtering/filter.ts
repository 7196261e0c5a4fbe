import { errorMessage } from '@podstead/problems';
import type { ViewFault, ViewFilter } from '@podstead/service-contracts';
import { executeSync, type GraphQLFieldResolver } from 'graphql';
import { isLosslessNumber, stringify } from 'lossless-json';
import { LRUCache } from 'lru-cache';
import { compileFilter, jsonKeyOf, type CompiledFilter } from './compile.js';
import { isObject, parseJson } from './json.js';

export type Fault = Pick<ViewFault, 'kind' | 'detail'>;
export type Filtered = { readonly json: string } | Fault;

const MAX_VALUES = 500_000;
const MAX_COPIED_CHARACTERS = 32 * 1024 * 1024;

const compiled = new LRUCache<string, CompiledFilter>({ max: 50 });

function compiledOnce({ schema, query }: ViewFilter): CompiledFilter {
  const key = JSON.stringify([schema, query]);
  const filter = compiled.get(key) ?? compileFilter({ schema, query });
  compiled.set(key, filter);
  return filter;
}

/** All or nothing: a document that does not fit the schema gives no data. A fault names a place, never a value. */
export function applyFilter(filter: ViewFilter, source: Uint8Array): Filtered {
  const { schema, document } = compiledOnce(filter);
  let root: unknown;
  try {
    root = parseJson(source);
  } catch (error) {
    return { kind: 'not-json', detail: errorMessage(error) };
  }

  let values = 0;
  const fieldResolver: GraphQLFieldResolver<unknown, unknown> = (parent, _arguments, _context, info) => {
    if (++values > MAX_VALUES) return null;
    if (!isObject(parent)) throw new Error('It is not in an object.');
    const field = info.parentType.getFields()[info.fieldName];
    const key = field && jsonKeyOf(field);
    return key !== undefined && Object.hasOwn(parent, key) ? parent[key] : null;
  };
  const results: unknown[] = [];
  for (const rootValue of Array.isArray(root) ? (root as unknown[]) : [root]) {
    const { data, errors } = executeSync({ schema, document, rootValue, fieldResolver });
    if (values > MAX_VALUES) return { kind: 'too-large', detail: `A view may hold at most ${MAX_VALUES} values.` };
    const place = errors?.[0] && [...(Array.isArray(root) ? [results.length] : []), ...(errors[0].path ?? [])];
    if (place) return { kind: 'mismatch', detail: `The source does not fit the schema at ${JSON.stringify(place)}.` };
    results.push(data);
  }
  return boundedJson(Array.isArray(root) ? results : results[0]);
}

/** Aliases can repeat one long text a thousand times. */
function boundedJson(data: unknown): Filtered {
  let room = MAX_COPIED_CHARACTERS;
  const json = stringify(data, (key, value) => {
    room -= key.length + (typeof value === 'string' || isLosslessNumber(value) ? value.toString().length : 1);
    return room < 0 ? null : value;
  });
  return room < 0 || json === undefined
    ? { kind: 'too-large', detail: `A view may have at most ${MAX_COPIED_CHARACTERS} characters.` }
    : { json };
}
