import { expect, it } from '@jest/globals';
import { HUGE } from './header-text.fixture.js';
import { isSafari } from './user-agent.js';

it.each([
  ['Mozilla/5.0 (Macintosh) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.4 Safari/605.1.15', true],
  ['Mozilla/5.0 (iPhone) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.4 Mobile/15E148 Safari/604.1', true],
  ['Mozilla/5.0 (X11) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/124.0.0.0 Safari/537.36', false],
  [undefined, false],
])('takes %j for Safari: %s', (header, expected) => expect(isSafari(header)).toBe(expected));

it('reads a huge header', () => expect(isSafari('Version/1 '.repeat(HUGE))).toBe(false));
