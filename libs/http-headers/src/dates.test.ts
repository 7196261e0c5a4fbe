import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { strictTimeOf, timeOf } from './dates.js';
import { RUNS } from './header-text.fixture.js';

const TIME = Date.UTC(2031, 4, 1, 9, 30);

it.each([
  ['Thu, 01 May 2031 09:30:00 GMT', TIME, TIME],
  ['Thursday, 01-May-31 09:30:00 GMT', TIME, undefined],
  ['2031-05-01T09:30:00Z', TIME, undefined],
  ['Thu, 01 Foo 2031 99:30:00 GMT', undefined, undefined],
  ['', undefined, undefined],
])('reads %j', (header, lenient, strict) => expect([timeOf(header), strictTimeOf(header)]).toEqual([lenient, strict]));

it('reads back any second', () => {
  const property = fc.property(fc.nat(), (second) => {
    const header = new Date(second * 1000).toUTCString();
    expect([timeOf(header), strictTimeOf(header)]).toEqual([second * 1000, second * 1000]);
  });
  fc.assert(property, RUNS);
});
