import { expect, it } from '@jest/globals';
import { LDP } from '@podstead/rdf';
import { asksForContainer } from './headers.js';

it.each([
  [`<${LDP}BasicContainer>; rel="type"`, true],
  [`<${LDP}Resource>; rel=type, <${LDP}Container>; rel="help type"`, true],
  [`<${LDP}Container>; rel="http://www.w3.org/1999/02/22-rdf-syntax-ns#type"`, true],
  [`<${LDP}Container>; rel="help", <${LDP}Resource>; rel="type"`, false],
  [`<${LDP}Container>; rel="content-type"`, false],
  [undefined, false],
])('takes %j to ask for a container: %s', (header, expected) => expect(asksForContainer(header)).toBe(expected));

it('finds no type among a huge number of containers and relations', () => {
  expect(asksForContainer(`<${LDP}Container>`.repeat(20_000) + ';rel=a'.repeat(120_000))).toBe(false);
});
