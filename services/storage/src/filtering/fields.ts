import { Problem } from '@podstead/problems';
import type { ViewField, ViewFilter } from '@podstead/service-contracts';
import { stringify } from 'lossless-json';
import { isObject, MAX_DEPTH, MAX_FIELDS, parseJson } from './json.js';

/** What a sample document shows of one place in it. */
interface Shape {
  /** How many arrays lie around the values. */
  lists: number;
  example?: unknown;
  readonly members: Map<string, Shape>;
}

const MAX_EXAMPLE_LENGTH = 80;

function shapeOf(source: Uint8Array): Shape {
  let room = 10 * MAX_FIELDS;
  const learn = (shape: Shape, value: unknown, depth: number, lists: number): Shape => {
    shape.lists = Math.max(shape.lists, lists);
    if (depth + lists > MAX_DEPTH) return shape;
    if (Array.isArray(value)) {
      shape.lists = Math.max(shape.lists, lists + 1);
      for (const item of value) learn(shape, item, depth, lists + 1);
    } else if (isObject(value)) {
      for (const [key, member] of Object.entries(value)) {
        const known = shape.members.get(key) ?? (room-- > 0 ? { lists: 0, members: new Map() } : undefined);
        if (known) shape.members.set(key, learn(known, member, depth + 1, 0));
      }
    } else shape.example ??= value;
    return shape;
  };
  return learn({ lists: 0, members: new Map() }, parseJson(source), 0, 0);
}

export function fieldsIn(source: Uint8Array): ViewField[] {
  const below = ({ members }: Shape, above: readonly string[]): ViewField[] =>
    [...members].flatMap(([key, shape]) => {
      const path = [...above, key];
      if (shape.members.size > 0) return below(shape, path);
      // An empty object holds no value to select.
      if (shape.example === undefined && shape.lists === 0) return [];
      return [{ path, example: (stringify(shape.example) ?? 'null').slice(0, MAX_EXAMPLE_LENGTH) }];
    });
  return below(shapeOf(source), []).slice(0, MAX_FIELDS);
}

/** A schema with only the chosen fields, and the query for all of them. */
export function draftFilter(source: Uint8Array, fields: readonly (readonly string[])[]): ViewFilter {
  if (fields.length === 0 || fields.length > MAX_FIELDS) {
    throw new Problem('bad-request', `Choose from 1 to ${MAX_FIELDS} fields.`);
  }
  const types: string[] = [];
  const describe = (
    shape: Shape,
    paths: readonly (readonly string[])[],
    depth: number,
  ): { type: string; selection: string } => {
    if (shape.members.size === 0 && depth > 0 && paths.every((path) => path.length === depth)) {
      return { type: 'Value', selection: '' };
    }
    const index = types.push('') - 1;
    const type = index === 0 ? 'Query' : `Object${index}`;
    const parts = [...new Set(paths.map((path) => path[depth]))].map((key, position) => {
      const member = key === undefined ? undefined : shape.members.get(key);
      const chosen = paths.filter((path) => path[depth] === key);
      if (key === undefined || !member) {
        throw new Problem('bad-request', `The source has no value at ${JSON.stringify(chosen[0])}.`);
      }
      const inner = describe(member, chosen, depth + 1);
      const name = /^[a-z]\w*$/i.test(key) ? key : `_${position}`;
      const listType = '['.repeat(member.lists) + inner.type + ']'.repeat(member.lists);
      const directive = name === key ? '' : ` @key(name: ${JSON.stringify(key)})`;
      return { field: `  ${name}: ${listType}${directive}\n`, selection: name + inner.selection };
    });
    types[index] = `type ${type} {\n${parts.map(({ field }) => field).join('')}}`;
    return { type, selection: ` { ${parts.map(({ selection }) => selection).join(' ')} }` };
  };
  const { selection } = describe(shapeOf(source), fields, 0);
  return { schema: ['scalar Value', ...types].join('\n\n'), query: selection.trim() };
}
