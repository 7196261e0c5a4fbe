import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { acceptedRanges, negotiate } from './accept.js';
import { blanks, HUGE, listOf, otherParameters, RUNS } from './header-text.fixture.js';

const [TURTLE, JSON_LD] = ['text/turtle', 'application/ld+json'];
const OFFERS = [TURTLE, JSON_LD, 'application/n-triples', 'application/n-quads'];

it.each([
  ['text/*;q=0.2, application/ld+json;q=0.3', JSON_LD],
  ['*/*, text/turtle;q=0', JSON_LD],
  ['Application/LD+JSON; profile="a,text/turtle"', JSON_LD],
  ['application/ld+json, text/turtle', TURTLE],
  ['text/turtle; charset=utf-8', TURTLE],
  ['text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2', TURTLE],
  ['text/turtle;q=high, application/ld+json;q=0.9', TURTLE],
  ['no media type', TURTLE],
  ['', TURTLE],
  [undefined, TURTLE],
  ['text/html', undefined],
  ['*/*;q=0', undefined],
])('negotiates %j', (accept, chosen) => expect(negotiate(accept, OFFERS)).toBe(chosen));

it.each([
  ['Text/HTML;q=0.1,*/*', ['text/html', '*/*']],
  ['text/html;q=0, , text/turtle', [TURTLE]],
  [undefined, []],
])('lists the ranges of %j', (accept, ranges) => expect(acceptedRanges(accept)).toEqual(ranges));

it('chooses the offer with the highest weight, wherever it stands', () => {
  const weights = fc.uniqueArray(fc.integer({ min: 1, max: 1000 }), { minLength: 4, maxLength: 4 });
  const order = fc.shuffledSubarray(OFFERS, { minLength: 4 });
  const property = fc.property(weights, order, otherParameters, blanks, (each, types, others, blank) => {
    const ranges = types.map((type, index) => `${type}${others};${blank}q=${each[index] / 1000}`);
    expect(negotiate(listOf(ranges, blank), OFFERS)).toBe(types[each.indexOf(Math.max(...each))]);
  });
  fc.assert(property, RUNS);
});

it('reads a huge header', () => {
  expect(negotiate(`a/b;${' '.repeat(HUGE)}x${';'.repeat(HUGE)}, ${JSON_LD}`, OFFERS)).toBe(JSON_LD);
});
