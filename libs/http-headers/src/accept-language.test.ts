import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { negotiateLanguage } from './accept-language.js';
import { blanks, HUGE, listOf, RUNS } from './header-text.fixture.js';

const OFFERS = ['en', 'fr'];

it.each([
  ['de, FR-ca;q=0.8, en;q=0.5', 'fr'],
  ['fr, en', 'fr'],
  ['fr_FR.UTF-8', 'fr'],
  ['es fr en', 'fr'],
  ['de-FR, fry, *', undefined],
  ['fr;q=0', undefined],
  [undefined, undefined],
])('negotiates %j', (header, language) => expect(negotiateLanguage(header, OFFERS)).toBe(language));

it('chooses the first of the offered languages with the highest weight', () => {
  const range = fc.tuple(fc.constantFrom('en', 'en-GB', 'fr', 'fr-CA', 'de'), fc.constantFrom(0, 0.3, 0.7, 1));
  const property = fc.property(fc.array(range), blanks, (ranges, blank) => {
    const written = ranges.map(([tag, weight]) => `${tag};${blank}q=${weight}`);
    const [best] = ranges.filter(([tag, weight]) => tag !== 'de' && weight > 0).sort((a, b) => b[1] - a[1]);
    expect(negotiateLanguage(listOf(written, blank), OFFERS)).toBe(best?.[0].slice(0, 2));
  });
  fc.assert(property, RUNS);
});

it('reads a huge header', () => {
  expect(negotiateLanguage(`${'a'.repeat(HUGE)}${' '.repeat(HUGE)}fr`, OFFERS)).toBe('fr');
});
