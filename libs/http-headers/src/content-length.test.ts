import { expect, it } from '@jest/globals';
import { declaredLength } from './content-length.js';

it.each([
  ['0', 0],
  ['5368709120', 5 * 2 ** 30],
  [undefined, undefined],
])('reads %j as %s', (header, length) => expect(declaredLength(header)).toBe(length));
