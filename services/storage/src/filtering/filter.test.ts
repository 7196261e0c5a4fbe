import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { compileFilter } from './compile.js';
import { draftFilter, fieldsIn } from './fields.js';
import { applyFilter } from './filter.js';

const bytes = (value: unknown) => Buffer.from(JSON.stringify(value));

const key = fc.constantFrom(
  'a',
  'b',
  'first-name',
  'prénom',
  '@id',
  '__proto__',
  'constructor',
  'length',
  '__typename',
  '"\n',
);
const { object: anyObject } = fc.letrec((tie) => ({
  object: fc
    .uniqueArray(fc.tuple(key, tie('value')), { minLength: 1, maxLength: 4, selector: ([name]) => name })
    .map(Object.fromEntries),
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(fc.string(), fc.nat(), fc.boolean()),
    tie('object'),
    fc.array(tie('value'), { maxLength: 2 }),
  ),
}));

/** Each value with its place. `path` leaves out the positions in arrays. */
function leavesOf(value: unknown, path: string[] = [], place = ''): { path: string; leaf: string }[] {
  if (value === null) return [];
  if (typeof value !== 'object') return [{ path: JSON.stringify(path), leaf: `${place} = ${JSON.stringify(value)}` }];
  return Object.entries(value).flatMap(([name, member]) =>
    leavesOf(member, Array.isArray(value) ? path : [...path, name], `${place}/${name}`),
  );
}

describe('a view', () => {
  it('holds exactly the selected fields, whatever its source has become', () => {
    let shown = 0;
    fc.assert(
      fc.property(anyObject, anyObject, fc.infiniteStream(fc.boolean()), (sample, other, picks) => {
        const chosen = fieldsIn(bytes(sample))
          .filter(() => picks.next().value)
          .map(({ path }) => path);
        fc.pre(chosen.length > 0);
        const filter = draftFilter(bytes(sample), chosen);
        const selected = new Set(chosen.map((path) => JSON.stringify(path)));
        for (const source of [sample, other, { ...sample, ...other }, [other, sample]]) {
          const view = applyFilter(filter, bytes(source));
          if (!('json' in view)) continue;
          shown++;
          const expected = leavesOf(source).filter(({ path }) => selected.has(path));
          expect(new Set(leavesOf(JSON.parse(view.json)))).toEqual(new Set(expected));
        }
      }),
      { numRuns: 200 },
    );
    expect(shown).toBeGreaterThan(200);
  });

  it.each([
    ['scalar Date type Query { a: Date }', { a: { hidden: 'secret' } }],
    ['type Query { a: String }', { a: ['secret'] }],
    ['type Query { a: Int }', { a: 'secret' }],
    ['type Query { a: [String] }', { a: 'secret' }],
    ['type Query { a: String! }', { b: 'secret' }],
    ['type Query { a: String }', 'secret'],
  ])('shows nothing of a source that does not fit %s', (schema, source) => {
    expect(applyFilter({ schema, query: '{ a }' }, bytes(source))).toEqual({
      kind: 'mismatch',
      detail: expect.not.stringContaining('secret'),
    });
  });

  it('takes aliases, fragments and a byte-order mark', () => {
    const filter = {
      schema: 'type Query { a: Int, b: Int, c: Int }',
      query: '{ first: a ...rest } fragment rest on Query { b }',
    };
    expect(applyFilter(filter, Buffer.from('\uFEFF{"a":1,"b":2,"c":3}'))).toEqual({ json: '{"first":1,"b":2}' });
  });

  it('keeps any number as it was written', () => {
    const number = fc.stringMatching(/^-?(0|[1-9]\d{0,25})(\.\d{1,25})?([eE][+-]?\d{1,3})?$/);
    const schema = 'scalar Value type Query { a: Value, b: [Float!]!, c: String }';
    fc.assert(
      fc.property(number, (text) => {
        const source = Buffer.from(`{"a":${text},"b":[${text}],"c":${text}}`);
        expect(applyFilter({ schema, query: '{ a b c }' }, source)).toEqual({
          json: `{"a":${text},"b":[${text}],"c":"${text}"}`,
        });
        expect(fieldsIn(source)).toEqual(['a', 'b', 'c'].map((name) => ({ path: [name], example: text })));
      }),
      { examples: [['9007199254740993'], ['1.10'], ['-0'], ['1e400']] },
    );
  });

  it.each([
    ['ID', '{"a":9007199254740993}', { json: '{"a":"9007199254740993"}' }],
    ['Int', '{"a":2.0}', { json: '{"a":2}' }],
    ['Int', '{"a":1,"a":2}', { json: '{"a":2}' }],
    ['Int', '{"a":9007199254740993}', { kind: 'mismatch' }],
    ['Float', '{"a":{"isLosslessNumber":true,"value":"1"}}', { kind: 'mismatch' }],
  ])('reads as %s the source %s', (type, source, view) => {
    const filter = { schema: `type Query { a: ${type} }`, query: '{ a }' };
    expect(applyFilter(filter, Buffer.from(source))).toMatchObject(view);
  });

  it('cannot be made to multiply its source without bound', () => {
    const query = `{ ${Array.from({ length: 900 }, (_, index) => `a${index}: a`).join(' ')} }`;
    for (const source of [Array(600).fill({}), { a: 'x'.repeat(100_000) }]) {
      expect(applyFilter({ schema: 'type Query { a: String }', query }, bytes(source))).toMatchObject({
        kind: 'too-large',
      });
    }
  });

  const doubling = Array.from({ length: 30 }, (_, n) => `fragment f${n} on Query { a ...f${n + 1} ...f${n + 1} }`).join(
    ' ',
  );
  it.each([
    [`{ ${'next { '.repeat(20)} a ${'}'.repeat(20)} }`, /20 levels/],
    [`{ ...f0 } ${doubling}`, /1000 fields/],
    ['{ ...f } fragment f on Query { ...f }', /1000 fields/],
    ['{ __schema { types { name } } }', /introspection/],
    ['mutation { a }', /one query/],
    ['query ($x: Boolean!) { a @skip(if: $x) }', /without variables/],
    ['{ a', /Syntax Error/],
  ])('refuses a query (%#)', (query, reason) => {
    expect(() => compileFilter({ schema: 'type Query { a: Int, next: Query }', query })).toThrow(reason);
  });
});
