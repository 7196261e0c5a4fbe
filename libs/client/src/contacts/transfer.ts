import { mapInParallel } from '../concurrency/concurrency.js';
import type { Session } from '../http/session.js';
import { MISSING, OUT_OF_REACH, unless } from '../model/result.js';
import { DEFAULT_GROUP, type Book } from './book.js';
import { createCard, readCard, withInlinePhoto } from './cards.js';
import { addMembers, readGroup } from './groups.js';
import type { Named } from './model/contact.js';
import type { VCard } from './vcard/read-cards.js';
import { writeVCard, type VCardVersion } from './vcard/write-cards.js';

/** Contacts to a patch of the index, which servers limit. */
const BATCH = 100;
const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/i;

export interface ImportReport {
  readonly added: readonly Named[];
  /** These were in the book already, and were left as they are. */
  readonly existing: readonly Named[];
}

type Placed = VCard & Named;

async function digestAsUuid(text: string): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text)));
  const hex = Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5');
}

/** A card's place follows from its UID, or else from its content, so importing it again adds nothing. */
async function place(book: Book, cards: readonly VCard[]): Promise<Placed[]> {
  const placed = new Map<string, Placed>();
  for (const card of cards) {
    const { uid, name } = card.details;
    const content = JSON.stringify(card.details);
    let id = UUID.exec(uid ?? '')?.[0].toLowerCase() ?? (await digestAsUuid(uid ?? content));
    // Some programs give different people one UID.
    if (placed.has(id) && JSON.stringify(placed.get(id)?.details) !== content) id = await digestAsUuid(content);
    const groups = [...(placed.get(id)?.groups ?? []), ...card.groups];
    placed.set(id, { ...card, groups, name, uri: book.contactUri(id) });
  }
  return [...placed.values()];
}

/** A contact that came another way than by an import is not at the place of its UID, so its card has to be read. */
async function findElsewhere(session: Session, known: ReadonlySet<string>, cards: Placed[]): Promise<Placed[]> {
  const isMissing = ({ uri, details }: Placed): boolean => !known.has(uri) && details.uid !== undefined;
  if (!cards.some(isMissing)) return cards;
  const places = new Set(cards.map(({ uri }) => uri));
  const others = [...known].filter((uri) => !places.has(uri));
  const contacts = await mapInParallel(others, (uri) => unless(OUT_OF_REACH, readCard(session, uri)));
  const byUid = new Map(contacts.map((contact) => [contact?.uid, contact?.uri]));
  return cards.map((card) => {
    const uri = isMissing(card) ? byUid.get(card.details.uid) : undefined;
    if (uri === undefined) return card;
    byUid.delete(card.details.uid);
    return { ...card, uri };
  });
}

export async function importCards(session: Session, book: Book, cards: readonly VCard[]): Promise<ImportReport> {
  const known = new Set((await book.contacts()).map(({ uri }) => uri));
  const placed = await findElsewhere(session, known, await place(book, cards));
  const fresh = placed.filter(({ uri }) => !known.has(uri));
  const groupsOf = ({ groups }: VCard): readonly string[] => (groups.length > 0 ? groups : [DEFAULT_GROUP]);

  for (let start = 0; start < fresh.length; start += BATCH) {
    const batch = fresh.slice(start, start + BATCH);
    // 412 means that an import that was cut short got this far. The index comes last for the same reason.
    await mapInParallel(batch, ({ uri, details }) => unless([412], createCard(session, uri, details)));
    for (const name of new Set(batch.flatMap(groupsOf))) {
      const members = batch.filter((card) => groupsOf(card).includes(name));
      await addMembers(session, await book.groupNamed(name), members);
    }
    await book.indexContacts(batch);
  }
  const named = ({ uri, name }: Named): Named => ({ uri, name });
  return { added: fresh.map(named), existing: placed.filter(({ uri }) => known.has(uri)).map(named) };
}

export async function exportCards(session: Session, book: Book, version: VCardVersion): Promise<string> {
  const { contacts, groups } = await book.read();
  const chosen = groups.filter(({ name }) => name !== DEFAULT_GROUP);
  const memberships = await mapInParallel(chosen, async ({ uri, name }) => {
    const group = await unless(MISSING, readGroup(session, uri));
    return { name, members: new Set(group?.members.map((member) => member.uri)) };
  });
  const cards = await mapInParallel(contacts, async ({ uri, name }) => {
    const contact = await unless(MISSING, readCard(session, uri));
    const details = contact ? await withInlinePhoto(session, contact) : { name };
    const id = UUID.exec(uri.split('/').at(-2) ?? '')?.[0];
    const uid = contact?.uid ?? (id && `urn:uuid:${id}`);
    const categories = memberships.filter(({ members }) => members.has(uri)).map((group) => group.name);
    return writeVCard({ details: { ...details, uid }, groups: categories }, version);
  });
  return cards.join('');
}
