import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { hopsOf } from './forwarded.js';
import { blanks, listOf, noise, RUNS } from './header-text.fixture.js';

it.each([
  ['192.0.2.1, 2001:db8::1', ['192.0.2.1', '2001:db8::1']],
  ['192.0.2.1, ', ['192.0.2.1', '']],
  [undefined, []],
])('reads %j', (header, hops) => expect(hopsOf(header)).toEqual(hops));

it('lets nothing that a client wrote hide what the proxies added', () => {
  const added = fc.array(fc.oneof(fc.ipV4(), fc.ipV6()), { minLength: 1 });
  const property = fc.property(noise, added, blanks, (claim, hops, blank) => {
    expect(hopsOf(listOf([claim, ...hops], blank)).slice(-hops.length)).toEqual(hops);
  });
  fc.assert(property, RUNS);
});
