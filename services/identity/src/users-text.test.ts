import { expect, it } from '@jest/globals';
import { parseTurtle } from '@podstead/rdf';
import fc from 'fast-check';
import { firstProfile } from './accounts/first-profile.js';
import { html } from './pages/html.js';
import { preferredLanguage } from './pages/languages.js';
import { nextPath } from './pages/visit.js';
import { nameFrom } from './upstream/upstream-accounts.js';

const pieces = fc.constantFrom(
  '<',
  '>',
  '"',
  "'",
  '&',
  '\\',
  '/',
  '.',
  '\n',
  '\0',
  '\ud800',
  '@',
  '-',
  '/account',
  'é',
);
const anyText = fc.string({ unit: fc.oneof(pieces, fc.string({ unit: 'binary', maxLength: 2 })) });
const always = (check) => fc.assert(fc.property(anyText, check), { numRuns: 300 });

it('stays text in a page', () =>
  always((text) => {
    const { markup } = html`${[text]}`;
    expect(markup).not.toMatch(/[<>"']/);
    expect(markup.replace(/&#(\d+);/g, (_match, code) => String.fromCharCode(code))).toBe(text);
  }));

it('stays one literal in a profile', () =>
  always((text) => {
    const facts = {
      webId: 'https://a.example/id/a',
      kind: 'person',
      issuer: 'https://a.example',
      pod: 'https://a.example/a/',
    };
    const count = (displayName) => parseTurtle(firstProfile({ ...facts, displayName }), facts.webId).length;
    expect(count(`A${text}`)).toBe(count(undefined) + 1);
  }));

it('leads only to an account page after a login', () =>
  always((next) =>
    expect(new URL(nextPath({ next }), 'https://a.example').href).toMatch(/^https:\/\/a\.example\/account(\/|$)/),
  ));

it("gives a DNS label as an upstream user's name", () =>
  always((claim) => expect(nameFrom(claim.repeat(5))).toMatch(/^[a-z0-9]([a-z0-9-]{0,38}[a-z0-9])?$/)));

it.each([
  ['FR-ca', 'fr'],
  ['en;q=0.2, fr; q=0.3', 'fr'],
  ['fr;q=0, de', undefined],
  ['fry, constructor, *', undefined],
  ['de en fr', 'en'],
])('reads the languages %s as %s', (header, language) => expect(preferredLanguage(header)).toBe(language));
