import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { mediaTypeOf, mediaTypeParameter } from './content-type.js';
import { blanks, HUGE, noise, otherParameters, quoted, RUNS } from './header-text.fixture.js';

it.each([
  ['text/turtle', 'text/turtle'],
  [' Application/LD+JSON ;profile="a;b"', 'application/ld+json'],
  ['text/plain;', 'text/plain'],
  ['text/plain; charset', 'text/plain'],
  ['text/plain; name="unclosed', 'text/plain'],
  ['text/plain, text/html', undefined],
  ['text / plain', undefined],
  ['text', undefined],
  ['', undefined],
  [null, undefined],
])('reads %j as the media type %s', (header, type) => expect(mediaTypeOf(header)).toBe(type));

it.each([
  ['application/ld+json; profile=https://a.example/v1', 'https://a.example/v1'],
  ['application/ld+json;PROFILE = "urn:a urn:b"', 'urn:a urn:b'],
  ['application/ld+json; profile=a; profile=b', 'a'],
  ['application/ld+json', undefined],
  [undefined, undefined],
])('finds in %j the profile %s', (header, profile) => expect(mediaTypeParameter(header, 'profile')).toBe(profile));

it('reads back a type and a parameter, whatever stands around them', () => {
  const property = fc.property(blanks, otherParameters, noise, (blank, others, charset) => {
    const header = `${blank}Text/Plain${others};${blank}charset=${quoted(charset)}${others}`;
    expect([mediaTypeOf(header), mediaTypeParameter(header, 'charset')]).toEqual(['text/plain', charset]);
  });
  fc.assert(property, RUNS);
});

it('reads a huge header', () => {
  const header = `text/plain${' '.repeat(HUGE)}${';'.repeat(HUGE)}charset=utf-8`;
  expect([mediaTypeOf(header), mediaTypeParameter(header, 'charset')]).toEqual(['text/plain', 'utf-8']);
});
