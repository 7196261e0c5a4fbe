import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { listsEtag, listsWildcard } from './entity-tags.js';
import { blanks, HUGE, listOf, RUNS } from './header-text.fixture.js';

it.each([
  // The header, then whether it lists "r1" in a strong comparison, in a weak one, and as a wildcard.
  ['"r1"', true, true, false],
  ['"r0" ,, "r1"', true, true, false],
  ['r1', true, true, false],
  ['"r1', true, true, false],
  ['W/"r1"', false, true, false],
  ['*', true, true, true],
  ['"*"', true, true, true],
  ['"r10", "R1", ""r1"", " r1"', false, false, false],
  ['', false, false, false],
  [undefined, false, false, false],
])('reads %j', (header, strong, weak, wildcard) => {
  const lists = (comparison: 'strong' | 'weak') => listsEtag(header, comparison, ['"r1"']);
  expect([lists('strong'), lists('weak'), listsWildcard(header)]).toEqual([strong, weak, wildcard]);
});

it.each(['"r1"', 'W/"r1"'])('takes %s for a weak tag of ours only in a weak comparison', (header) => {
  expect([listsEtag(header, 'strong', ['W/"r1"']), listsEtag(header, 'weak', ['W/"r1"'])]).toEqual([false, true]);
});

it('finds a tag exactly if it was listed, and a weak one only in a weak comparison', () => {
  const etags = fc.constantFrom('"a"', '"a.b"', '"ab"', '"W/a"');
  const property = fc.property(
    fc.array(fc.tuple(fc.constantFrom('', 'W/'), etags)),
    etags,
    blanks,
    (tags, etag, blank) => {
      const written = tags.map((parts) => parts.join(''));
      expect(listsEtag(listOf(written, blank), 'strong', [etag])).toBe(written.includes(etag));
      expect(listsEtag(listOf(written, blank), 'weak', [etag])).toBe(tags.some(([, each]) => each === etag));
    },
  );
  fc.assert(property, RUNS);
});

it('reads past a huge run of blanks before a stray quote', () => {
  const header = `a,${' '.repeat(HUGE)}x"y`;
  expect([listsEtag(header, 'weak', ['"r1"']), listsEtag(`${header}, "r1"`, 'weak', ['"r1"'])]).toEqual([false, true]);
});
