import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { acceptsGzip } from './accept-encoding.js';
import { blanks, listOf, RUNS } from './header-text.fixture.js';

it.each([
  ['gzip, deflate, br, zstd', true],
  ['br;q=1.0, GZIP;q=0.001', true],
  ['x-gzip', true],
  ['gzip; q=0', false],
  ['gzip;q=0.000 , br', false],
  ['*', false],
  [undefined, false],
])('takes %j to accept gzip: %s', (header, accepts) => expect(acceptsGzip(header)).toBe(accepts));

it('heeds only the weight of gzip itself', () => {
  const others = fc.subarray(['br;q=0', 'deflate', 'identity;q=0.5', 'not-gzip']);
  const property = fc.property(others, others, fc.constantFrom(0, 0.5, 1), blanks, (before, after, weight, blank) => {
    expect(acceptsGzip(listOf([...before, `gzip${blank};${blank}q=${weight}`, ...after], blank))).toBe(weight > 0);
  });
  fc.assert(property, RUNS);
});
