import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { blanks, HUGE, listOf, otherParameters, RUNS } from './header-text.fixture.js';
import { linksOf } from './link.js';

const relationsIn = (header: string | string[] | undefined) =>
  linksOf(header).map(({ target, relations }) => [target, ...relations].join(' '));

it.each([
  ['<a>; rel="type"', ['a type']],
  ['<a,b;c>;REL = Type , <d>; rel="acl  next"', ['a,b;c type', 'd acl next']],
  ['<a>; title="x, <b>; rel=type"; rel=next; rel=last', ['a next']],
  ['<a>, rel=type', ['a']],
  [
    ['<a>; rel=up', '<b>; rel=next'],
    ['a up', 'b next'],
  ],
  ["<a>; rel='type'", ['a type']],
  ['<a>; rel="type', ['a type']],
  ['<a>; rel=up <b>; rel="type"; <c>', ['a up', 'b type', 'c']],
  ['a; rel=type', []],
  [undefined, []],
])('reads %j', (header, links) => expect(relationsIn(header)).toEqual(links));

it('reads the media type of a link', () => {
  expect(linksOf('</context>; rel="alternate"; type="application/ld+json"')).toEqual([
    { target: '/context', relations: ['alternate'], mediaType: 'application/ld+json' },
  ]);
});

it('reads back any links', () => {
  const link = fc.tuple(fc.webUrl(), fc.subarray(['type', 'acl', 'urn:a;b,c']), otherParameters);
  const property = fc.property(fc.array(link, { maxLength: 4 }), blanks, (links, blank) => {
    const written = links.map(([url, relations, others]) => `<${url}>${others};${blank}rel="${relations.join(' ')}"`);
    expect(relationsIn(listOf(written, blank))).toEqual(links.map(([url, relations]) => [url, ...relations].join(' ')));
  });
  fc.assert(property, RUNS);
});

it('reads a huge number of targets that are followed by a huge number of parameters', () => {
  const target = 'http://www.w3.org/ns/ldp#Container';
  const links = linksOf(`<${target}>`.repeat(20_000) + ';rel=a'.repeat(120_000));
  expect(links).toHaveLength(20_000);
  expect(links.filter(({ relations }) => relations.length > 0)).toEqual([{ target, relations: ['a'] }]);
});

it.each(['<', ' ', ';'])('reads past a huge run of %j', (sign) => {
  expect(relationsIn(`<a>${sign.repeat(HUGE)}, <b>; rel=next`)).toEqual(['a', 'b next']);
});
