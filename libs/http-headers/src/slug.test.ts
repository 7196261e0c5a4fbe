import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { HUGE, RUNS } from './header-text.fixture.js';
import { suggestedName } from './slug.js';

it.each([
  ['caf%C3%A9', 'café'],
  [Buffer.from('café').toString('latin1'), 'café'],
  ['café', 'café'],
  ['100%', '100%'],
  ['//a/b%2F/', 'a/b'],
  [undefined, ''],
])('reads %j as %j', (slug, name) => expect(suggestedName(slug)).toBe(name));

it('reads back any name', () => {
  const property = fc.property(fc.string({ unit: 'grapheme' }), (text) => {
    expect(suggestedName(encodeURIComponent(`/a${text}z/`))).toBe(`a${text}z`);
  });
  fc.assert(property, RUNS);
});

it('reads a huge run of slashes', () => {
  expect(suggestedName(`a${'/'.repeat(HUGE)}z/`)).toHaveLength(HUGE + 2);
});
