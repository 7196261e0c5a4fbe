import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { baggageOf } from './baggage.js';
import { blanks, listOf, noise, RUNS } from './header-text.fixture.js';

it.each([
  ['a=1;ttl=5, b = x=y', { a: '1', b: 'x=y' }],
  ['=1, a=100%, b', { a: '100%' }],
  [['a=1', 'a=2'], { a: '2' }],
  [undefined, {}],
])('reads %j', (header, entries) => expect(Object.fromEntries(baggageOf(header))).toEqual(entries));

it('reads back any values', () => {
  const property = fc.property(fc.array(noise), blanks, (values, blank) => {
    const members = values.map((value, index) => `key${index}${blank}=${blank}${encodeURIComponent(value)}`);
    expect([...baggageOf(listOf(members, blank)).values()]).toEqual(values);
  });
  fc.assert(property, RUNS);
});
