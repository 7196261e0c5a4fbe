import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { HUGE, RUNS } from './header-text.fixture.js';
import { byteRangeOf } from './range.js';

it.each([
  ['bytes=2-4', { start: 2, end: 4 }],
  ['Bytes= 2-', { start: 2, end: 9 }],
  ['bytes=2-99', { start: 2, end: 9 }],
  ['bytes=-3', { start: 7, end: 9 }],
  ['bytes=-99', { start: 0, end: 9 }],
  ['bytes=10-', 'unsatisfiable'],
  ['bytes=-0', 'unsatisfiable'],
  ['bytes=4-2', undefined],
  ['bytes=0-1,4-5', undefined],
  ['bytes=-', undefined],
  ['items=0-1', undefined],
  [undefined, undefined],
])('reads %j of ten bytes', (header, range) => expect(byteRangeOf(header, 10)).toEqual(range));

it('gives the bytes that exist among those asked for', () => {
  const property = fc.property(fc.nat(20), fc.nat(20), fc.nat(20), (size, first, more) => {
    const asked = [...Array(size).keys()].filter((index) => index >= first && index <= first + more);
    const expected = asked.length > 0 ? { start: asked[0], end: asked.at(-1) } : 'unsatisfiable';
    expect(byteRangeOf(`bytes=${first}-${first + more}`, size)).toEqual(expected);
  });
  fc.assert(property, RUNS);
});

it('reads a huge header', () => {
  expect(byteRangeOf(`bytes=${' '.repeat(HUGE)}0-${'9'.repeat(HUGE)}`, 10)).toEqual({ start: 0, end: 9 });
});
