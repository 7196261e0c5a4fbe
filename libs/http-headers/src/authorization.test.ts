import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { presentedToken } from './authorization.js';
import { HUGE, RUNS } from './header-text.fixture.js';

it.each(['Basic YTpi', 'Bearer', 'Bearer ', 'Bearer a b', 'Bearer a, DPoP b', 'Bearera', 'a.b.c', '', undefined])(
  'finds no token in %j',
  (header) => expect(presentedToken(header)).toBeUndefined(),
);

it('reads back a token, whatever the case of its scheme', () => {
  const schemes = fc.mixedCase(fc.constantFrom('bearer', 'dpop'));
  const tokens = fc.stringMatching(/^[\w.~+/-]+=*$/);
  const property = fc.property(schemes, fc.constantFrom(' ', '   '), tokens, (scheme, gap, token) => {
    expect(presentedToken(scheme + gap + token)).toEqual({ scheme: scheme.toLowerCase(), token });
  });
  fc.assert(property, RUNS);
});

it('reads a huge header', () => {
  expect(presentedToken(`Bearer${' '.repeat(HUGE)}${'a'.repeat(HUGE)} b`)).toBeUndefined();
});
