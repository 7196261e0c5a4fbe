import { expect, it } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { referencePage } from './reference-page.js';

it('has a docs/configuration.md that matches the schema (run `npm run docs:configuration` if not)', () => {
  const page = readFileSync(new URL('../../../docs/configuration.md', import.meta.url), 'utf8');
  expect(page.replaceAll('\r\n', '\n')).toBe(referencePage());
});
