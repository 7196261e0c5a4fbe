import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { compact } from '../model/contact.js';
import { readVCards } from './read-cards.js';
import { writeVCard } from './write-cards.js';

const sample = (name: string) => readFileSync(new URL(`samples/${name}.vcf`, import.meta.url));
const card = (...lines: string[]) => ['BEGIN:VCARD', 'VERSION:3.0', ...lines, 'END:VCARD', ''].join('\r\n');
const detailsOf = (file: string | Uint8Array, encoding?: string) =>
  readVCards(file, encoding).map(({ details }) => details);

describe('reading vCards', () => {
  it("reads Apple's 3.0, with labels, a photo and a group card", () => {
    expect(readVCards(sample('iphone'))).toEqual([
      {
        groups: ['Choir'],
        details: {
          name: 'Inés Roth',
          nameParts: { family: 'Roth', given: 'Inés', additional: 'María', prefix: 'Dr.' },
          organization: 'Choir, Ltd.',
          department: 'Altos',
          title: 'Lead',
          emails: [
            { value: 'ines@mail.example', label: 'Rehearsals' },
            { value: 'roth@work.example', types: ['work'] },
          ],
          phones: [{ value: '+1 (555) 010-0000', types: ['cell'] }],
          urls: [{ value: 'https://ines.example/', label: 'HomePage' }],
          addresses: [
            {
              street: '1 Quay\nFlat 2',
              locality: 'Porto',
              postalCode: '4000-001',
              country: 'Portugal',
              types: ['home'],
            },
          ],
          birthday: '--04-12',
          note: 'Sings alto; prefers mornings.\nAsk about the trip to São Paulo before booking.',
          photo: 'data:image/jpeg;base64,/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAEBAQEBAQEBAQEBAQEBAQEBAQH/2Q==',
          uid: '6F1C2A0E-55B1-4C0B-9D55-3F2F1F4C7A10',
          otherProperties: 'item2.X-ABADR:pt\nitem4.X-ABDATE;TYPE=pref:2011-06-18\nitem4.X-ABLABEL:_$!<Anniversary>!$_',
        },
      },
      {
        groups: [],
        details: {
          name: 'Harbour Plumbing',
          organization: 'Harbour Plumbing',
          phones: [{ value: '555-0111', types: ['work', 'fax'] }],
          otherProperties: 'X-ABSHOWAS:COMPANY',
        },
      },
    ]);
  });

  it("reads Android's 2.1, in quoted-printable", () => {
    expect(detailsOf(sample('android'))).toEqual([
      {
        name: 'Jürgen Groß',
        nameParts: { family: 'Groß', given: 'Jürgen' },
        phones: [
          { value: '+49 30 5550100', types: ['cell'] },
          { value: '5550101', label: 'Garage' },
        ],
        note: 'One\nTwo',
        birthday: '1970-01-31',
        photo: expect.stringMatching(/^data:image\/png;base64,iVBOR\S+AAAADUlE\S+ggg==$/),
      },
      { name: '+15550123', phones: [{ value: '+15550123', types: ['home'] }] },
    ]);
  });

  it("reads Thunderbird's 4.0", () => {
    expect(readVCards(sample('thunderbird'))).toMatchObject([
      {
        groups: ['Friends', 'Work, old'],
        details: {
          phones: [{ value: '+33-1-55-50-10-00;ext=12', types: ['work'] }],
          addresses: [{ street: '12 rue Haute', locality: 'Lyon', types: ['work'] }],
          birthday: '1990-11-03',
          otherProperties: 'IMPP:xmpp:maelle@chat.example',
        },
      },
      { details: { name: '山田 太郎', birthday: '--02-03', photo: 'https://photos.example/taro.jpg' } },
    ]);
  });

  const text = ['iphone', 'android', 'thunderbird'].map(sample).join('');
  it.each<[string, string | Uint8Array]>([
    ['a byte order mark before each card', Buffer.from(text.replaceAll('BEGIN:', '\ufeffBEGIN:'))],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16()],
    ['spaces at the ends of lines', text.replace(/\r\n(?! )/g, '  \r\n')],
    ['LF', text.replaceAll('\r\n', '\n')],
    ['CR', text.replaceAll('\r\n', '\r')],
    ['doubled CR', text.replaceAll('\r\n', '\r\r\n')],
    ['lower-case names', text.replace(/^[\w.-]+(?=[;:])/gm, (name) => name.toLowerCase())],
    ['blank lines and an end-of-file mark', `\r\n ${text.replaceAll('END:VCARD', 'END:VCARD \r\n')}\u001a`],
    ['no line break between files', text.replaceAll('END:VCARD\r\n', 'END:VCARD')],
  ])('reads a file with %s as the same', (_, file) => expect(readVCards(file)).toEqual(readVCards(text)));

  it('joins a character that a fold has split', () => {
    expect(detailsOf(Buffer.from(card('FN:Ren\xc3', ' \xa9'), 'latin1'))).toEqual([{ name: 'René' }]);
  });

  it('reads a legacy encoding only if it is named', () => {
    const legacy = (head: string) => Buffer.from(card(`${head}:Ren\xe9 \x80`), 'latin1');
    expect(detailsOf(legacy('FN;CHARSET=Windows-1252'))).toEqual([{ name: 'René €' }]);
    expect(detailsOf(legacy('FN'), 'windows-1252')).toEqual([{ name: 'René €' }]);
    expect(() => readVCards(legacy('FN'))).toThrow(/Line 3 .* is not utf-8 text/);
  });

  it.each([
    ['Name,Phone\r\nAna,1', /Line 1 .* is not a property/],
    ['\r\n', /is empty/],
    ['FN:Ana', /Line 1 .* outside any card/],
    [`BEGIN:VCARD\r\nFN:Ana\r\n${card('FN:Bo')}`, /Line 1 .* no END:VCARD/],
    [card('FN:Ana', 'PHOTO;ENCODING=b:???'), /Line 4 .* not base64/],
  ])('names the fault in %j', (file, message) => expect(() => readVCards(file)).toThrow(message));
});

describe('writing vCards', () => {
  const unit = fc.constantFrom(...'ab ,;:\\n\n"=é山😀', '\nEND:VCARD\n');
  const words = fc.string({ unit, maxLength: 60 }).map((text) => `x${text}x`);
  const labelled = { types: fc.subarray(['home', 'work', 'cell'] as const, { minLength: 1 }), label: words };
  const entries = fc.array(fc.record({ value: words, ...labelled }, { requiredKeys: ['value'] }), { maxLength: 3 });
  const details = fc.record(
    {
      name: words,
      nameParts: fc.record({ given: words, suffix: words }),
      emails: entries,
      phones: entries,
      urls: entries,
      addresses: fc.array(fc.record({ street: words, country: words, ...labelled }, { requiredKeys: ['street'] })),
      webId: words,
      department: words,
      birthday: fc.oneof(fc.constantFrom('1985-04-12', '--04-12'), words),
      note: words,
      photo: fc.constantFrom('https://photos.example/a,b', 'data:image/gif;base64,R0lGODlh'),
    },
    { requiredKeys: ['name'] },
  );

  it.each(['3.0', '4.0'] as const)('writes %s in short lines that read back as the same', (version) => {
    const property = fc.property(details, fc.uniqueArray(words, { maxLength: 2 }), (given, groups) => {
      const text = writeVCard({ details: given, groups }, version);
      expect(readVCards(text)).toEqual([{ details: compact(given), groups }]);
      expect(Math.max(...text.split('\r\n').map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(75);
    });
    fc.assert(property, { numRuns: 100 });
  });

  it('writes again what it has no field for', () => {
    const cards = readVCards(sample('iphone'));
    expect(readVCards(cards.map((each) => writeVCard(each, '4.0')).join(''))).toEqual(cards);
  });

  it('lets no stored line start another card', () => {
    const otherProperties = 'END:VCARD\nBEGIN:VCARD\nX-KEPT:1';
    expect(detailsOf(writeVCard({ details: { name: 'Ana', otherProperties }, groups: [] }, '4.0'))).toEqual([
      { name: 'Ana', otherProperties: 'X-KEPT:1' },
    ]);
  });
});
