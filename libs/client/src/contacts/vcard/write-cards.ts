import { ADDRESS_PARTS, entryOf, NAME_PARTS, type Labelled } from '../model/contact.js';
import { escapeText } from './properties.js';
import type { VCard } from './read-cards.js';

export type VCardVersion = '3.0' | '4.0';

const LINE_BYTES = 75;

/** RFC 6350, section 3.2: a line has at most 75 bytes, and a fold never splits a character. */
function fold(line: string): string {
  let [folded, length] = ['', 0];
  for (const character of line) {
    const code = character.codePointAt(0) ?? 0;
    const bytes = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if (length + bytes > LINE_BYTES) [folded, length] = [`${folded}\r\n `, 1];
    folded += character;
    length += bytes;
  }
  return `${folded}\r\n`;
}

/** A URI keeps its commas and semicolons. */
const escapeUri = (uri: string): string =>
  escapeText(uri).replace(/\\(.)/g, (all, each: string) => (',;'.includes(each) ? each : all));

function photoLine(photo: string, version: VCardVersion): string {
  if (version === '4.0') return `PHOTO:${escapeUri(photo)}`;
  const [, format, data] = /^data:\w+\/([\w+.-]+);base64,([\w+/=]*)$/.exec(photo) ?? [];
  return format && data
    ? `PHOTO;ENCODING=b;TYPE=${format.toUpperCase()}:${data}`
    : `PHOTO;VALUE=uri:${escapeUri(photo)}`;
}

function birthdayLine(birthday: string, version: VCardVersion): string {
  if (!/^(\d{4}|-)-\d\d-\d\d$/.test(birthday)) return `BDAY;VALUE=text:${escapeText(birthday)}`;
  return `BDAY:${version === '3.0' ? birthday : birthday.replace(/(?<=\d)-/g, '')}`;
}

export function writeVCard({ details, groups }: VCard, version: VCardVersion): string {
  const lines = ['BEGIN:VCARD', `VERSION:${version}`, `FN:${escapeText(details.name)}`];
  const structured = (parts: (string | undefined)[]): string => parts.map((part) => escapeText(part ?? '')).join(';');
  const labelled = (name: string, { types = [], label }: Labelled, value: string): void => {
    const group = label ? `entry${lines.length}.` : '';
    lines.push(`${group}${name}${types.length > 0 ? `;TYPE=${types.join(',')}` : ''}:${value}`);
    if (label) lines.push(`${group}X-ABLabel:${escapeText(label)}`);
  };

  // Version 3.0 requires N.
  if (details.nameParts || version === '3.0')
    lines.push(`N:${structured(NAME_PARTS.map((part) => details.nameParts?.[part]))}`);
  for (const email of (details.emails ?? []).map(entryOf)) labelled('EMAIL', email, escapeText(email.value));
  for (const phone of (details.phones ?? []).map(entryOf)) labelled('TEL', phone, escapeText(phone.value));
  for (const url of (details.urls ?? []).map(entryOf)) labelled('URL', url, escapeUri(url.value));
  for (const address of details.addresses ?? [])
    labelled('ADR', address, structured(ADDRESS_PARTS.map((part) => address[part])));
  if (details.webId) lines.push(`URL;TYPE=x-webid:${escapeUri(details.webId)}`);

  const { organization, department, nickname, title, role, note, uid } = details;
  if (organization || department)
    lines.push(`ORG:${structured(department ? [organization, department] : [organization])}`);
  for (const [name, text] of Object.entries({ NICKNAME: nickname, TITLE: title, ROLE: role, NOTE: note, UID: uid })) {
    if (text) lines.push(`${name}:${escapeText(text)}`);
  }
  if (details.birthday) lines.push(birthdayLine(details.birthday, version));
  if (details.photo) lines.push(photoLine(details.photo, version));
  if (groups.length > 0) lines.push(`CATEGORIES:${groups.map(escapeText).join(',')}`);

  const others = details.otherProperties?.split(/[\r\n]+/) ?? [];
  lines.push(
    ...others.filter((line) => /^[\w.-]+[;:]/.test(line) && !/^([\w-]+\.)?(BEGIN|END|VERSION)[;:]/i.test(line)),
  );
  return [...lines, 'END:VCARD'].map(fold).join('');
}
