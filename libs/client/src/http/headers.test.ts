import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { challengeValues } from './challenges.js';
import { linksOf } from './links.js';
import { mediaTypeOf } from './media-type.js';

const RUNS = { numRuns: 200 };
const BASE = 'https://pod.example/';
// So long that a parser which reads its input once for each character would take hours.
const HUGE = 3_000_000;

const answer = (name: string, value?: string) => new Response(null, { headers: value ? { [name]: value } : {} });
const quoted = (text: string) => `"${text.replace(/["\\]/g, '\\$&')}"`;
const noise = fc.string({ unit: fc.constantFrom(...',;="\\<> a', '; rel=acl', ', ticket=t') });

describe('Link', () => {
  const rulesIn = (header?: string) =>
    linksOf(answer('link', header), 'acl', BASE).map((url) => url.slice(BASE.length));

  it.each([
    ['<a>; rel="acl"', ['a']],
    ['<a,b>;REL = ACL, <c>; rel="type acl", <d>; rel=type', ['a,b', 'c']],
    ['<a>; title="x; rel=acl, <b>"; rel=type; rel=acl', []],
    ['<a>, rel=acl', []],
    [undefined, []],
  ])('reads %j', (header, targets) => expect(rulesIn(header)).toEqual(targets));

  it('finds exactly the links of the relation, whatever their titles', () => {
    const property = fc.property(fc.array(fc.tuple(noise, fc.constantFrom('acl', 'type'))), (links) => {
      const written = links.map(([title, relation], index) => `<${index}>; title=${quoted(title)}; rel="${relation}"`);
      const expected = links.flatMap(([, relation], index) => (relation === 'acl' ? String(index) : []));
      expect(rulesIn(written.join(', '))).toEqual(expected);
    });
    fc.assert(property, RUNS);
  });

  it.each(['<', ' ', ';'])('reads past a huge run of %j', (sign) => {
    expect(rulesIn(`<a>; rel=acl; b${sign.repeat(HUGE)}c`)).toEqual(['a']);
  });
});

describe('WWW-Authenticate', () => {
  it.each([
    ['UMA as_uri="https://a.example/uma", ticket="t", Bearer, DPoP algs="ES256 RS256"', 'ticket', ['t']],
    ['Negotiate YQ==, UMA Ticket = t, as_uri=https://a.example/', 'as_uri', ['https://a.example/']],
    ['Bearer error=invalid_token, DPoP error="use_dpop_nonce"', 'error', ['invalid_token', 'use_dpop_nonce']],
    ['Bearer realm="error=invalid_token", error_description="invalid_token"', 'error', []],
    [undefined, 'error', []],
  ] as const)('finds in %j the %s', (header, name, values) => {
    expect(challengeValues(answer('www-authenticate', header), name)).toEqual(values);
  });

  it('reads back any ticket, whatever the realm', () => {
    const property = fc.property(noise, noise, (realm, ticket) => {
      const header = `Bearer realm=${quoted(realm)}, UMA ticket=${quoted(ticket)}`;
      expect(challengeValues(answer('www-authenticate', header), 'ticket')).toEqual([ticket]);
    });
    fc.assert(property, RUNS);
  });
});

it.each([
  ['Text/Turtle ; charset=utf-8', 'text/turtle'],
  ['text/plain', 'text/plain'],
  [undefined, undefined],
])('reads the Content-Type %j as %s', (header, type) => expect(mediaTypeOf(answer('content-type', header))).toBe(type));
