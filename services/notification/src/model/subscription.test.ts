import { expect, it } from '@jest/globals';
import { holderOf } from './subscription.js';

it.each([
  ['::ffff:192.0.2.1', '192.0.2.1', true],
  ['::ffff:192.0.2.1', '::ffff:192.0.2.2', false],
  ['2001:db8::1', '2001:db8::2', true],
  ['2001:db8::1', '2001:db8:0:1::1', false],
])('anonymous callers at %s and %s share their limits: %s', (one, other, isShared) => {
  const caller = { tenant: { id: 'clinic' } };
  expect(holderOf(caller, one) === holderOf(caller, other)).toBe(isShared);
});
