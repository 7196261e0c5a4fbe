import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { csvRow } from './csv.js';

it.each([
  ['plain', '"plain"'],
  ['say "hi", twice', '"say ""hi"", twice"'],
  ['=1+1', `"'=1+1"`],
  [' \t@SUM(A1)', `"' \t'@SUM(A1)"`],
  ['＝1', `"'＝1"`],
  ['a;=cmd', `"a;'=cmd"`],
  ['https://pods.example/a-b?c=d', '"https://pods.example/a-b?c=d"'],
])('writes %j as %s', (text, written) => expect(csvRow([text])).toBe(`${written}\r\n`));

it('starts no cell with a formula, whichever separator a spreadsheet splits on', () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@;,"\t\r\n a') });
  fc.assert(
    fc.property(fc.array(text), (cells) => {
      for (const part of csvRow(cells).split(/[;,\t\r\n]/)) expect(part).not.toMatch(/^["\s]*[=+\-@]/);
    }),
  );
});
