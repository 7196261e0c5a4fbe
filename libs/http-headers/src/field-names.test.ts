import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { fieldNamesOf } from './field-names.js';
import { blanks, listOf, RUNS } from './header-text.fixture.js';

it.each([
  ['Keep-Alive,, X-Secret Upgrade', ['keep-alive', 'x-secret', 'upgrade']],
  ['*', ['*']],
  [' ', []],
  [undefined, []],
])('reads %j', (header, names) => expect(fieldNamesOf(header)).toEqual(names));

it('reads back any names', () => {
  const property = fc.property(fc.array(fc.stringMatching(/^[\w-]+$/)), blanks, (names, blank) => {
    expect(fieldNamesOf(listOf(names, blank))).toEqual(names.map((name) => name.toLowerCase()));
  });
  fc.assert(property, RUNS);
});
