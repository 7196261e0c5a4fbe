import { describe, expect, it } from '@jest/globals';
import { Contacts, Resources, type ContactDetails } from '@podstead/client';
import { REPOSITORY } from '@podstead/testing';
import { readFileSync } from 'node:fs';
import { faulted, newFolder, refused, type Users } from './users.fixture.js';

export const sample = (name: string) => `${REPOSITORY}libs/client/src/contacts/vcard/samples/${name}.vcf`;
export const names = (items: readonly { name: string }[]) => items.map(({ name }) => name).sort();

const INES: ContactDetails = {
  name: 'Inés "Nes" Roth',
  nameParts: { given: 'Inés', family: 'Roth', prefix: 'Dr.' },
  nickname: 'Nes',
  emails: [{ value: 'zed@mail.example', types: ['work'] }, { value: 'a+b%c@mail.example' }],
  phones: [
    { value: '+1 (555) 010-0000', types: ['work', 'fax'] },
    { value: '*31#555', label: 'Boat' },
  ],
  urls: [{ value: 'ines.example' }, { value: 'https://ines.example/a,b', types: ['home'] }],
  addresses: [{ street: '1 Quay; Flat 2\nBack door', locality: 'Porto', types: ['home'] }],
  webId: 'https://ines.example/card#me',
  organization: 'Choir, Ltd.',
  department: 'Altos',
  title: 'Lead',
  role: 'Singer',
  birthday: '1985-04-12',
  note: 'Two\nlines \\ here',
};

export function describeContacts(users: Users) {
  const contacts = () => new Contacts(users.olga);
  const newBook = async (container?: string) =>
    (await contacts().createAddressBook('Choir', { container }).getOrThrow()).uri;

  describe('contacts', () => {
    it('registers books privately or publicly, and renames them', async () => {
      const hidden = await newBook();
      const { uri: listed } = await contacts().createAddressBook('Band', { typeIndex: 'public' }).getOrThrow();
      expect(hidden.startsWith(`${users.olga.pod}contacts/`)).toBe(true);
      expect(await contacts().listAddressBooks().getOrThrow()).toEqual(
        expect.arrayContaining([
          { uri: hidden, typeIndex: 'private' },
          { uri: listed, typeIndex: 'public' },
        ]),
      );
      const stranger = new Contacts(users.ravi);
      expect(await stranger.listAddressBooks(users.olga.webId).getOrThrow()).toEqual([
        { uri: listed, typeIndex: 'public' },
      ]);
      expect(await stranger.getAddressBook(listed)).toMatchObject(refused(403));

      await contacts().renameAddressBook(hidden, 'Chor').getOrThrow();
      expect(await contacts().getAddressBook(hidden).getOrThrow()).toEqual({
        uri: hidden,
        name: 'Chor',
        contacts: [],
        groups: [],
      });
      expect(await contacts().renameAddressBook(hidden, ' ')).toMatchObject(faulted(/cannot be empty/));
    });

    it('keeps every field of a contact, and changes only those it is told to', async () => {
      const book = await newBook();
      const { uri } = await contacts().createContact(book, INES).getOrThrow();
      expect(await contacts().getContact(uri).getOrThrow()).toEqual({ uri, ...INES });

      await contacts().addEmail(uri, 'new@mail.example').getOrThrow();
      await contacts().addEmail(uri, 'NEW@mail.example').getOrThrow();
      await contacts().removeEmail(uri, 'zed@mail.example').getOrThrow();
      await contacts()
        .addPhone(uri, { value: '555 0199', types: ['cell'] })
        .getOrThrow();
      await contacts().removePhone(uri, '+15550100000').getOrThrow();
      expect(await contacts().updateContact(book, uri, { note: undefined, title: 'Chair' }).getOrThrow()).toEqual({
        ...INES,
        uri,
        note: undefined,
        title: 'Chair',
        emails: [{ value: 'a+b%c@mail.example' }, { value: 'new@mail.example' }],
        phones: [
          { value: '*31#555', label: 'Boat' },
          { value: '555 0199', types: ['cell'] },
        ],
      });
    });

    it('keeps groups and copied names right through renames and deletions', async () => {
      const book = await newBook();
      const create = (name: string, groups?: string[]) => contacts().createContact(book, { name }, groups).getOrThrow();
      const [ana, bo] = await Promise.all([create('Ana'), create('Bo')]);
      const { uri: altos } = await contacts().createGroup(book, 'Altos', [ana.uri]).getOrThrow();
      const cy = await create('Cy', [altos]);
      await contacts().addToGroup(altos, bo.uri).getOrThrow();
      expect(names((await contacts().removeFromGroup(altos, cy.uri).getOrThrow()).members)).toEqual(['Ana', 'Bo']);

      await contacts().renameContact(book, ana.uri, 'Anna').getOrThrow();
      await contacts().deleteContact(book, bo.uri).getOrThrow();
      expect(await contacts().getContact(bo.uri)).toMatchObject(refused(404));
      expect(await contacts().getGroup(altos).getOrThrow()).toEqual({
        uri: altos,
        name: 'Altos',
        members: [{ uri: ana.uri, name: 'Anna' }],
      });

      await contacts().deleteGroup(book, altos).getOrThrow();
      expect(await contacts().getGroup(altos)).toMatchObject(refused(404));
      const after = await contacts().getAddressBook(book).getOrThrow();
      expect([names(after.contacts), names(after.groups)]).toEqual([['Anna', 'Cy'], ['Contacts']]);
      expect(await contacts().deleteContact(await newBook(), cy.uri)).toMatchObject(refused(404));
    });

    it('deletes a book with its registration, and nothing else in its container', async () => {
      const folder = newFolder(users.olga);
      const resources = new Resources(users.olga);
      const [plain, shared] = [await newBook(folder), await newBook(folder)];
      await contacts().createContact(plain, { name: 'Ana', photo: 'data:image/gif;base64,R0lGODlh' }).getOrThrow();
      const { url: diary } = await resources.create(new URL('diary', shared).href).getOrThrow();
      for (const book of [plain, shared]) await contacts().deleteAddressBook(book).getOrThrow();

      const remaining = new URL('.', shared).href;
      expect(await resources.list(folder).getOrThrow()).toMatchObject([{ url: remaining }]);
      expect(await resources.list(remaining).getOrThrow()).toMatchObject([{ url: diary }]);
      expect((await contacts().listAddressBooks().getOrThrow()).filter(({ uri }) => uri.startsWith(folder))).toEqual(
        [],
      );
    });

    it('imports a file once, and exports what imports as the same', async () => {
      const [book, copy] = [await newBook(), await newBook()];
      const file = new Blob(['iphone', 'android'].map((name) => readFileSync(sample(name))));
      const { added } = await contacts().importVCards(book, file).getOrThrow();
      expect(names(added)).toEqual(['+15550123', 'Harbour Plumbing', 'Inés Roth', 'Jürgen Groß']);
      expect(await contacts().importVCards(book, file).getOrThrow()).toEqual({ added: [], existing: added });
      await contacts().createContact(book, INES).getOrThrow();
      await contacts().createContact(book, { name: 'Bo', uid: 'crm-17' }).getOrThrow();

      const exported = await contacts().exportVCards(book, { version: '3.0' }).getOrThrow();
      expect(exported).toContain('PHOTO;ENCODING=b;TYPE=JPEG:/9j/4AAQ');
      expect(exported).toContain('CATEGORIES:Choir\r\n');
      expect((await contacts().importVCards(book, exported).getOrThrow()).added).toEqual([]);
      await contacts().importVCards(copy, exported).getOrThrow();
      expect(await contacts().exportVCards(copy).getOrThrow()).toBe(await contacts().exportVCards(book).getOrThrow());
    });

    it('adds nothing from a faulty file, and finishes an import that was cut short', async () => {
      const book = await newBook();
      const file = readFileSync(sample('thunderbird'), 'utf8');
      expect(await contacts().importVCards(book, `${file}BEGIN:VCARD\r\nFN:Cut`)).toMatchObject(
        faulted(/no END:VCARD/),
      );
      const failing = new Contacts({
        fetch: (url, init) =>
          init?.method === 'PATCH' ? Promise.reject(new Error('offline')) : users.olga.fetch(url, init),
      });
      expect(await failing.importVCards(book, file)).toMatchObject(faulted(/offline/));
      expect((await contacts().getAddressBook(book).getOrThrow()).contacts).toEqual([]);
      await contacts().importVCards(book, file).getOrThrow();
      expect(names((await contacts().getAddressBook(book).getOrThrow()).contacts)).toEqual(['Maëlle Ø', '山田 太郎']);
    });
  });
}
