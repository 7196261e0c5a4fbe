import { ADDRESS_PARTS, compact, ENTRY_TYPES, NAME_PARTS } from '../model/contact.js';
import type { ContactDetails, Entry, Labelled } from '../model/contact.js';
import { faultAt, parameterOf, readProperties, splitText, unescapeText, type Property } from './properties.js';

export interface VCard {
  readonly details: ContactDetails;
  /** The names of its groups. */
  readonly groups: readonly string[];
}

const IMAGE_SIGNATURES = { '/9j/': 'jpeg', iVBOR: 'png', R0lGO: 'gif', UklGR: 'webp' };

const typesOf = ({ parameters }: Property): string[] =>
  parameters.flatMap(([name, value]) => (name === 'TYPE' ? value.replaceAll('"', '').split(',') : []));

function partsOf<Part extends string>(names: readonly Part[], { value }: Property): Partial<Record<Part, string>> {
  const values = splitText(value, ';');
  // A semicolon that the writer forgot to escape must not cost the rest.
  values[names.length - 1] = values
    .slice(names.length - 1)
    .filter(Boolean)
    .join(';');
  return compact(Object.fromEntries(names.map((name, index) => [name, values[index]]))) as Partial<
    Record<Part, string>
  >;
}

function birthdayOf(property: Property): string {
  const text = unescapeText(property.value);
  const [, year, month, day] = /^(\d{4}|-)-?(\d\d)-?(\d\d)(T.*)?$/.exec(text) ?? [];
  if (year === undefined || month === undefined || day === undefined) return text;
  return `${year === parameterOf(property, 'X-APPLE-OMIT-YEAR') ? '-' : year}-${month}-${day}`;
}

function photoOf(property: Property): string {
  const value = unescapeText(property.value);
  const [prefix, declared] = /^data:([^;,]*)[^,]*base64,/i.exec(value) ?? [];
  if (prefix === undefined && !/^(b|base64)$/i.test(parameterOf(property, 'ENCODING') ?? '')) return value;
  const data = value.slice(prefix?.length).replace(/[\s=]/g, '');
  if (!/^[a-z\d+/]*$/i.test(data) || data.length % 4 === 1)
    throw faultAt(property.line, 'has a photo that is not base64.');
  const sniffed = Object.entries(IMAGE_SIGNATURES).find(([signature]) => data.startsWith(signature))?.[1];
  const format = sniffed ?? /[\w+.-]+$/.exec(declared ?? typesOf(property)[0] ?? '')?.[0].toLowerCase() ?? 'jpeg';
  return data && `data:image/${format};base64,${data.padEnd(Math.ceil(data.length / 4) * 4, '=')}`;
}

/** The properties of one card. Those that nobody takes are kept as they came. */
class Card {
  private readonly left: Set<Property>;

  constructor(properties: readonly Property[]) {
    const spent = ['VERSION', 'PRODID', 'REV'];
    this.left = new Set(properties.filter(({ name, value }) => !spent.includes(name) && /[^;\s]/.test(value)));
  }

  /** vCard 4.0 and Apple's 3.0 have cards that are groups. */
  get isGroup(): boolean {
    return [...this.left].some(
      ({ name, value }) => /^(X-ADDRESSBOOKSERVER-)?KIND$/.test(name) && /^group/i.test(value),
    );
  }

  all(name: string, limit = Infinity, wanted: (property: Property) => boolean = () => true): Property[] {
    const taken = [...this.left].filter((property) => property.name === name && wanted(property)).slice(0, limit);
    for (const property of taken) this.left.delete(property);
    return taken;
  }

  text(name: string, wanted?: (property: Property) => boolean): string | undefined {
    return this.all(name, 1, wanted).map(({ value }) => unescapeText(value))[0];
  }

  read(): VCard {
    const [nameParts] = this.all('N', 1).map((property) => partsOf(NAME_PARTS, property));
    const [company] = this.all('ORG', 1).map((property) => partsOf(['organization', 'department'], property));
    const fields = {
      nameParts,
      nickname: this.text('NICKNAME'),
      emails: this.entries('EMAIL'),
      phones: this.entries('TEL'),
      webId: this.text('URL', (property) => typesOf(property).some((type) => /^(x-)?webid$/i.test(type))),
      urls: this.entries('URL'),
      addresses: this.all('ADR').map((property) => ({ ...partsOf(ADDRESS_PARTS, property), ...this.labels(property) })),
      ...company,
      title: this.text('TITLE'),
      role: this.text('ROLE'),
      birthday: this.all('BDAY', 1).map(birthdayOf)[0],
      note: this.text('NOTE'),
      photo: this.all('PHOTO', 1).map(photoOf)[0],
      uid: this.text('UID'),
    };
    const { prefix, given, additional, family, suffix } = nameParts ?? {};
    const assembled = [prefix, given, additional, family, suffix].filter(Boolean).join(' ');
    const { organization, nickname, emails, phones } = fields;
    const names = [this.text('FN'), assembled, organization, nickname, emails[0]?.value, phones[0]?.value];
    const groups = this.all('CATEGORIES').flatMap(({ value }) => splitText(value, ','));
    const otherProperties = [...this.left].map(lineOf).join('\n');
    return {
      details: { name: names.find(Boolean) ?? 'Unnamed', ...compact({ ...fields, otherProperties }) },
      groups: groups.filter(Boolean),
    };
  }

  private entries(name: string): Entry[] {
    return this.all(name)
      .map((each) => ({ value: unescapeText(each.value).replace(/^(mailto|tel):/i, ''), ...this.labels(each) }))
      .filter(({ value }) => value !== '');
  }

  private labels(property: Property): Labelled {
    const given = typesOf(property);
    const types = ENTRY_TYPES.filter((type) => given.some((each) => each.toLowerCase() === type));
    // Apple's programs put the user's own label on a line of its own, and Android puts it in a type.
    const apple = property.group && this.text('X-ABLABEL', ({ group }) => group === property.group);
    const label = apple ?? given.find((type) => /^x-/i.test(type))?.slice(2);
    return compact({ types, label: label?.replace(/^_\$!<(.*)>!\$_$/, '$1') });
  }
}

function lineOf({ group, name, parameters, value }: Property): string {
  const head = [name, ...parameters.map((parameter) => parameter.join('='))].join(';');
  return `${group === undefined ? '' : `${group}.`}${head}:${value.trimEnd()}`;
}

function splitCards(properties: readonly Property[]): Card[] {
  const cards: Card[] = [];
  let open: { line: number; properties: Property[] } | undefined;
  for (const property of properties) {
    const { line, name, value } = property;
    const boundary = value.trim().toUpperCase() === 'VCARD' ? name : undefined;
    if (!open) {
      if (boundary !== 'BEGIN') throw faultAt(line, 'is outside any card. A card starts with BEGIN:VCARD.');
      open = { line, properties: [] };
    } else if (boundary === 'END') {
      cards.push(new Card(open.properties));
      open = undefined;
    } else if (boundary === 'BEGIN') break;
    else open.properties.push(property);
  }
  if (open) throw faultAt(open.line, 'begins a card that has no END:VCARD.');
  if (cards.length === 0) throw new SyntaxError('The vCard file is empty.');
  return cards;
}

/** Reads vCard 2.1, 3.0 and 4.0. */
export function readVCards(input: string | Uint8Array, encoding?: string): VCard[] {
  const cards = splitCards(readProperties(input, encoding));
  const bare = (uid: string): string => unescapeText(uid).toLowerCase().replace('urn:uuid:', '');
  const people = cards.filter((card) => !card.isGroup).map((card) => card.read());
  const lists = cards
    .filter((card) => card.isGroup)
    .map((card) => ({
      members: new Set(
        [...card.all('MEMBER'), ...card.all('X-ADDRESSBOOKSERVER-MEMBER')].map(({ value }) => bare(value)),
      ),
      name: card.read().details.name,
    }));
  return people.map(({ details, groups }) => {
    const listed = lists.filter(({ members }) => members.has(bare(details.uid ?? ''))).map(({ name }) => name);
    return { details, groups: [...new Set([...groups, ...listed])] };
  });
}
