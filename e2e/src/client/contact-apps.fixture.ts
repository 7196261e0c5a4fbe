import { describe, expect, it } from '@jest/globals';
import { Contacts, Resources } from '@podstead/client';
import { eventually } from '@podstead/testing';
import ContactsModule from '@solid-data-modules/contacts-rdflib';
import { Fetcher, graph, UpdateManager } from 'rdflib';
import { names } from './contacts.fixture.js';
import { newFolder, type Users } from './users.fixture.js';

const VCARD = 'http://www.w3.org/2006/vcard/ns#';

export function describeContactApps(users: Users) {
  const contacts = () => new Contacts(users.olga);
  /** A new one for each read, since its store caches. */
  const module = () => {
    const store = graph();
    const fetcher = new Fetcher(store, { fetch: users.olga.fetch });
    // Its timers would keep the test process alive.
    fetcher.setRequestTimeout = () => new Promise(() => {});
    return new ContactsModule({ store, fetcher, updater: new UpdateManager(store) });
  };

  describe('other contact apps', () => {
    it('contacts-rdflib finds and reads our books', async () => {
      const { uri: book } = await contacts().createAddressBook('Choir').getOrThrow();
      const { uri: group } = await contacts().createGroup(book, 'Altos').getOrThrow();
      const details = { name: 'Ines', emails: ['ines@mail.example'], phones: ['+1 555 0100'] };
      const { uri } = await contacts().createContact(book, details, [group]).getOrThrow();
      await contacts().renameContact(book, uri, 'Ines Roth').getOrThrow();

      const ines = { uri, name: 'Ines Roth' };
      expect((await module().listAddressBooks(users.olga.webId)).privateUris).toContain(book);
      expect(await module().readAddressBook(book)).toEqual({
        uri: book,
        title: 'Choir',
        contacts: [ines],
        groups: [{ uri: group, name: 'Altos' }],
      });
      expect(await module().readGroup(group)).toEqual({ uri: group, name: 'Altos', members: [ines] });
      expect(await module().readContact(uri)).toMatchObject({
        ...ines,
        emails: [{ value: 'ines@mail.example' }],
        phoneNumbers: [{ value: '+15550100' }],
      });
    });

    it('we find, read, change and delete the books of contacts-rdflib', async () => {
      // It needs a private type index, which not every new pod has.
      await contacts().createAddressBook('First').getOrThrow();
      const containerUri = newFolder(users.olga);
      const book = await module().createAddressBook({ containerUri, name: 'Band', ownerWebId: users.olga.webId });
      // It does not wait for its indexes to be written.
      await eventually(async () =>
        expect(await new Resources(users.olga).list(new URL('.', book).href).getOrThrow()).toHaveLength(3),
      );
      const group = await module().createNewGroup({ addressBookUri: book, groupName: 'Brass' });
      const contact = { name: 'Tom', email: 'tom@mail.example', phoneNumber: '+15550101' };
      const uri = await module().createNewContact({ addressBookUri: book, contact, groupUris: [group] });

      const tom = { uri, name: 'Tom' };
      expect(await contacts().listAddressBooks().getOrThrow()).toContainEqual({ uri: book, typeIndex: 'private' });
      expect(await contacts().getAddressBook(book).getOrThrow()).toEqual({
        uri: book,
        name: 'Band',
        contacts: [tom],
        groups: [{ uri: group, name: 'Brass' }],
      });
      expect(await contacts().getContact(uri).getOrThrow()).toMatchObject({
        emails: [{ value: contact.email }],
        phones: [{ value: contact.phoneNumber }],
      });
      await contacts().renameContact(book, uri, 'Thomas').getOrThrow();
      expect(names((await module().readGroup(group)).members)).toEqual(['Thomas']);
      await contacts().deleteAddressBook(book).getOrThrow();
      expect(await new Resources(users.olga).list(containerUri).getOrThrow()).toEqual([]);
    });

    it.each(['http://purl.org/dc/terms/title', 'https://purl.org/dc/terms/title'])(
      'we read and change a book in the Android layout, titled by %s',
      async (title) => {
        const folder = newFolder(users.olga);
        const [book, uri, group] = [
          `${folder}index.ttl#this`,
          `${folder}Person/7/index.ttl#this`,
          `${folder}Group/Old_Friends.ttl`,
        ];
        const [webId, link] = ['https://lena.example/card#me', (id: string) => ({ '@id': id })];
        const put = (url: string, ...nodes: object[]) => {
          const json = JSON.stringify({ '@context': { '@vocab': VCARD }, '@graph': nodes });
          return new Resources(users.olga)
            .write(url.replace('#this', ''), new Blob([json], { type: 'application/ld+json' }))
            .getOrThrow();
        };
        const lena = { '@id': uri, '@type': 'Individual', fn: 'Lena' };
        const friends = { '@id': group, '@type': 'Group', fn: 'Old Friends' };
        const indexes = { nameEmailIndex: link(`${folder}people.ttl`), groupIndex: link(`${folder}groups.ttl`) };
        await put(book, { '@id': book, '@type': 'AddressBook', [title]: 'Phone', ...indexes });
        await put(`${folder}people.ttl`, { '@id': book, inAddressBook: lena });
        await put(`${folder}groups.ttl`, { '@id': book, includesGroup: friends });
        await put(group, {
          ...friends,
          hasMember: { '@id': webId, 'http://www.w3.org/2002/07/owl#sameAs': { '@id': uri, fn: 'Lena' } },
        });
        await put(uri, {
          ...lena,
          hasTelephone: { '@id': '_:+15550102', value: link('tel:+15550102') },
          hasEmail: { '@id': '_:lena@mail.example', value: link('mailto:lena@mail.example') },
          hasName: { 'given-name': 'Lena', 'family-name': 'Berg' },
          url: { '@type': 'WebId', value: webId },
          'urn:example:unknown': 'kept',
        });

        const members = [{ uri, name: 'Lena' }];
        expect(await contacts().getAddressBook(book).getOrThrow()).toEqual({
          uri: book,
          name: 'Phone',
          contacts: members,
          groups: [{ uri: group, name: 'Old Friends' }],
        });
        expect((await contacts().getGroup(group).getOrThrow()).members).toEqual(members);
        const card = {
          uri,
          name: 'Lena',
          nameParts: { given: 'Lena', family: 'Berg' },
          webId,
          emails: [{ value: 'lena@mail.example' }],
          urls: [],
          addresses: [],
        };
        expect(await contacts().getContact(uri).getOrThrow()).toEqual({ ...card, phones: [{ value: '+15550102' }] });

        expect(await contacts().removePhone(uri, '+15550102').getOrThrow()).toEqual({ ...card, phones: [] });
        expect(await (await users.olga.fetch(uri)).text()).toContain('kept');
        expect((await contacts().removeFromGroup(group, uri).getOrThrow()).members).toEqual([]);

        const added = await contacts().createContact(book, { name: 'Max' }, [group]).getOrThrow();
        const { quads } = await new Resources(users.olga).readRdf(`${folder}people.ttl`).getOrThrow();
        const listed = quads.filter(({ subject }) => subject.value === book).map(({ object }) => object.value);
        expect(listed.sort()).toEqual([uri, added.uri].sort());
      },
    );
  });
}
