import { webIdOf, type Session } from '../http/session.js';
import { asContainer } from '../http/urls.js';
import { call, MISSING, unless, type Call } from '../model/result.js';
import { findPod } from '../resources/pods.js';
import { Book, DEFAULT_GROUP } from './book.js';
import { createCard, editCard, readCard, updateCard } from './cards.js';
import { addMembers, readGroup, removeMember } from './groups.js';
import { checkedName, entryOf } from './model/contact.js';
import type { AddressBook, Contact, ContactDetails, Entry, Group } from './model/contact.js';
import { exportCards, importCards, type ImportReport } from './transfer.js';
import { TypeIndexes, type RegisteredBook, type TypeIndex } from './type-indexes.js';
import { readVCards } from './vcard/read-cards.js';
import type { VCardVersion } from './vcard/write-cards.js';

export interface AddressBookOptions {
  /** Where it is registered: by default, privately. The public index reveals its URL, but gives no access to it. */
  readonly typeIndex?: TypeIndex;
  /** The container in which it gets a container of its own. By default, `contacts/` in the user's pod. */
  readonly container?: string;
}

/** Address books, contacts and groups, each named by its `uri`. */
export class Contacts {
  constructor(private readonly session: Session) {}

  /** The books in someone's type indexes, as far as the session may read those. By default, the user's own. */
  listAddressBooks(webId?: string): Call<RegisteredBook[]> {
    return call(() => new TypeIndexes(this.session, webId ?? webIdOf(this.session)).addressBooks());
  }

  createAddressBook(name: string, { typeIndex = 'private', container }: AddressBookOptions = {}): Call<AddressBook> {
    return call(async () => {
      checkedName(name);
      const webId = webIdOf(this.session);
      const indexes = new TypeIndexes(this.session, webId);
      const index = await indexes.ensure(typeIndex);
      const parent = asContainer(container ?? `${await findPod(this.session, webId)}contacts/`);
      const { uri } = await Book.create(this.session, `${parent}${crypto.randomUUID()}/`, name, webId);
      await indexes.register(index, uri);
      return { uri, name, contacts: [], groups: [] };
    });
  }

  getAddressBook(book: string): Call<AddressBook> {
    return this.inBook(book, (opened) => opened.read());
  }

  renameAddressBook(book: string, name: string): Call<AddressBook> {
    return this.inBook(book, async (opened) => {
      await opened.rename(name);
      return { ...(await opened.read()), name };
    });
  }

  /** Deletes it with its contacts and groups, and takes it out of the user's type indexes. */
  deleteAddressBook(book: string): Call<void> {
    return call(async () => {
      const indexes = new TypeIndexes(this.session, webIdOf(this.session));
      await (await unless(MISSING, Book.open(this.session, book)))?.delete();
      await indexes.unregister(book);
    });
  }

  createContact(book: string, details: ContactDetails, groups: readonly string[] = []): Call<Contact> {
    return this.inBook(book, async (opened) => {
      await opened.require('group', groups);
      const contact = await createCard(this.session, opened.contactUri(), details);
      await opened.indexContacts([contact]);
      for (const group of groups.length > 0 ? groups : [await opened.groupNamed(DEFAULT_GROUP)]) {
        await addMembers(this.session, group, [contact]);
      }
      return contact;
    });
  }

  getContact(contact: string): Call<Contact> {
    return call(() => readCard(this.session, contact));
  }

  /** Replaces the fields that `changes` has. One that is undefined is removed. */
  updateContact(book: string, contact: string, changes: Partial<ContactDetails>): Call<Contact> {
    return this.inBook(book, async (opened) => {
      await opened.require('contact', [contact]);
      const updated = await updateCard(this.session, contact, changes);
      if ('name' in changes) await opened.copyName(updated);
      return updated;
    });
  }

  renameContact(book: string, contact: string, name: string): Call<Contact> {
    return this.updateContact(book, contact, { name });
  }

  addEmail(contact: string, email: Entry | string): Call<Contact> {
    return call(() => editCard(this.session, contact, (card) => card.add('emails', entryOf(email))));
  }

  removeEmail(contact: string, email: string): Call<Contact> {
    return call(() => editCard(this.session, contact, (card) => card.remove('emails', email)));
  }

  addPhone(contact: string, phone: Entry | string): Call<Contact> {
    return call(() => editCard(this.session, contact, (card) => card.add('phones', entryOf(phone))));
  }

  removePhone(contact: string, phone: string): Call<Contact> {
    return call(() => editCard(this.session, contact, (card) => card.remove('phones', phone)));
  }

  deleteContact(book: string, contact: string): Call<void> {
    return this.inBook(book, async (opened) => {
      await opened.require('contact', [contact]);
      await opened.deleteContact(contact);
    });
  }

  createGroup(book: string, name: string, contacts: readonly string[] = []): Call<Group> {
    return this.inBook(book, async (opened) =>
      readGroup(this.session, await opened.createGroup(name, await opened.require('contact', contacts))),
    );
  }

  getGroup(group: string): Call<Group> {
    return call(() => readGroup(this.session, group));
  }

  addToGroup(group: string, contact: string): Call<Group> {
    return call(async () => {
      await addMembers(this.session, group, [await readCard(this.session, contact)]);
      return readGroup(this.session, group);
    });
  }

  removeFromGroup(group: string, contact: string): Call<Group> {
    return call(async () => {
      await removeMember(this.session, group, contact);
      return readGroup(this.session, group);
    });
  }

  /** Its members stay in the book. */
  deleteGroup(book: string, group: string): Call<void> {
    return this.inBook(book, async (opened) => {
      await opened.require('group', [group]);
      await opened.deleteGroup(group);
    });
  }

  /**
   * Adds the cards of a `.vcf` file. It is read whole first, so a faulty file adds nothing.
   * `encoding` is for bytes that are not Unicode and do not name their character set.
   */
  importVCards(
    book: string,
    file: string | Uint8Array | Blob,
    { encoding }: { readonly encoding?: string } = {},
  ): Call<ImportReport> {
    return this.inBook(book, async (opened) => {
      const content = file instanceof Blob ? new Uint8Array(await file.arrayBuffer()) : file;
      return importCards(this.session, opened, readVCards(content, encoding));
    });
  }

  /** The whole book as the text of a `.vcf` file. */
  exportVCards(book: string, { version = '4.0' }: { readonly version?: VCardVersion } = {}): Call<string> {
    return this.inBook(book, (opened) => exportCards(this.session, opened, version));
  }

  private inBook<T>(book: string, work: (opened: Book) => Promise<T>): Call<T> {
    return call(async () => work(await Book.open(this.session, book)));
  }
}
