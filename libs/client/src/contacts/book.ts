import { exclusively, mapInParallel } from '../concurrency/concurrency.js';
import type { Session } from '../http/session.js';
import { documentOf } from '../http/urls.js';
import { MISSING, unless } from '../model/result.js';
import { createDocument, editDocument, patchDocument, readGraph } from '../rdf/documents.js';
import { Graph, literal, triple } from '../rdf/graph.js';
import { ACL, DC, DCT, RDF, VCARD } from '../rdf/vocabulary.js';
import { deleteResource, deleteTree } from '../resources/containers.js';
import { absent, folderOf, isInside } from './cards.js';
import { addMembers, removeMember } from './groups.js';
import { byName, checkedName, type AddressBook, type Named } from './model/contact.js';

/** SolidOS reads the first, the Android library the second, and its early versions wrote the third. */
const TITLES = [DC.title, DCT.title, 'https://purl.org/dc/terms/title', VCARD.fn];

/** SolidOS shows contacts by group, so one that is given no group goes into this one. */
export const DEFAULT_GROUP = 'Contacts';

function setTitle(graph: Graph, uri: string, name: string): void {
  const kept = TITLES.filter((predicate) => graph.has(uri, predicate));
  for (const predicate of [DC.title, DCT.title, ...kept]) graph.set(uri, predicate, literal(checkedName(name)));
}

/** An address book's own document and its two indexes. */
export class Book {
  private constructor(
    private readonly session: Session,
    readonly uri: string,
    readonly name: string,
    private readonly peopleIndex: string,
    private readonly groupIndex: string,
  ) {}

  static async open(session: Session, uri: string): Promise<Book> {
    const graph = await readGraph(session, uri);
    const [people, groups] = [graph.value(uri, VCARD.nameEmailIndex), graph.value(uri, VCARD.groupIndex)];
    if (!graph.has(uri, RDF.type, VCARD.AddressBook) && people === undefined) throw absent('address book', uri);
    return new Book(session, uri, graph.value(uri, ...TITLES) ?? '', people ?? uri, groups ?? uri);
  }

  static async create(session: Session, folder: string, name: string, owner: string): Promise<Book> {
    const [uri, people, groups] = [`${folder}index.ttl#this`, `${folder}people.ttl`, `${folder}groups.ttl`];
    const graph = new Graph().add(uri, RDF.type, VCARD.AddressBook).add(uri, ACL.owner, owner);
    graph.add(uri, VCARD.nameEmailIndex, people).add(uri, VCARD.groupIndex, groups);
    setTitle(graph, uri, name);
    await createDocument(session, uri, graph);
    for (const index of [people, groups]) await createDocument(session, index, new Graph());
    return new Book(session, uri, name, people, groups);
  }

  private get folder(): string {
    return folderOf(this.uri);
  }

  contactUri(id: string = crypto.randomUUID()): string {
    return `${this.folder}Person/${id}/index.ttl#this`;
  }

  async read(): Promise<AddressBook> {
    const [contacts, groups] = await Promise.all([this.contacts(), this.groups()]);
    return { uri: this.uri, name: this.name, contacts, groups };
  }

  /** The Android library links from the book to the contact, and the other apps the other way. */
  contacts(): Promise<Named[]> {
    return this.listed(this.peopleIndex, (graph) => [
      ...graph.subjects(VCARD.inAddressBook, this.uri).map(({ value }) => value),
      ...graph.values(this.uri, VCARD.inAddressBook),
    ]);
  }

  groups(): Promise<Named[]> {
    return this.listed(this.groupIndex, (graph) => graph.values(this.uri, VCARD.includesGroup));
  }

  rename(name: string): Promise<void> {
    return editDocument(this.session, this.uri, (graph) => setTitle(graph, this.uri, name));
  }

  async require(kind: 'contact' | 'group', uris: readonly string[]): Promise<Named[]> {
    const known = uris.length === 0 ? [] : await (kind === 'contact' ? this.contacts() : this.groups());
    return uris.map((uri) => {
      const found = known.find((each) => each.uri === uri);
      if (!found) throw absent(`${kind} of ${this.uri}`, uri);
      return found;
    });
  }

  indexContacts(contacts: readonly Named[]): Promise<void> {
    const inserts = contacts.flatMap(({ uri, name }) => [
      triple(uri, VCARD.inAddressBook, this.uri),
      triple(this.uri, VCARD.inAddressBook, uri),
      triple(uri, RDF.type, VCARD.Individual),
      triple(uri, VCARD.fn, literal(name)),
    ]);
    return patchDocument(this.session, this.peopleIndex, { inserts });
  }

  /** Updates the copies of a contact's name, in the index and in its groups. */
  async copyName({ uri, name }: Named): Promise<void> {
    const documents = [this.peopleIndex, ...(await this.groups()).map((group) => group.uri)];
    const rename = (graph: Graph): unknown => graph.has(uri, VCARD.fn) && graph.set(uri, VCARD.fn, literal(name));
    await mapInParallel(documents, (url) => unless(MISSING, editDocument(this.session, url, rename)));
  }

  async createGroup(name: string, members: readonly Named[] = []): Promise<string> {
    const uri = `${this.folder}Group/${crypto.randomUUID()}.ttl#this`;
    const inserts = [
      triple(this.uri, VCARD.includesGroup, uri),
      triple(uri, RDF.type, VCARD.Group),
      triple(uri, VCARD.fn, literal(checkedName(name))),
    ];
    await createDocument(this.session, uri, new Graph(inserts));
    await patchDocument(this.session, this.groupIndex, { inserts });
    if (members.length > 0) await addMembers(this.session, uri, members);
    return uri;
  }

  /** Finds the group, or makes it. */
  groupNamed(name: string): Promise<string> {
    return exclusively(`groups ${this.uri}`, async () => {
      return (await this.groups()).find((group) => group.name === name)?.uri ?? this.createGroup(name);
    });
  }

  /** The index entry goes last, so that a deletion that was cut short can be run again. */
  async deleteContact(uri: string): Promise<void> {
    await mapInParallel(await this.groups(), (group) => unless(MISSING, removeMember(this.session, group.uri, uri)));
    await this.erase(uri);
    await this.unlist(this.peopleIndex, uri);
  }

  async deleteGroup(uri: string): Promise<void> {
    await this.erase(uri);
    await this.unlist(this.groupIndex, uri);
  }

  /** Deletes what the book links to, and not its whole container: a user may have picked one with more in it. */
  async delete(): Promise<void> {
    const { contacts, groups } = await this.read();
    await mapInParallel([...contacts, ...groups], ({ uri }) => this.erase(uri));
    for (const index of [this.peopleIndex, this.groupIndex].filter((url) => isInside(url, this.folder))) {
      if (documentOf(index) !== documentOf(this.uri)) await unless(MISSING, deleteResource(this.session, index));
    }
    await this.erase(this.uri);
    for (const folder of ['Person/', 'Group/', '']) await this.deleteIfEmpty(this.folder + folder);
  }

  /** What lies outside the book's container is not the book's to delete. */
  private async erase(uri: string): Promise<void> {
    if (!isInside(uri, this.folder)) return;
    if (/^(Person|Group)\/[^/]+\/index\.ttl(#|$)/.test(new URL(uri).href.slice(this.folder.length))) {
      return unless(MISSING, deleteTree(this.session, folderOf(uri)));
    }
    const graph = await unless(MISSING, readGraph(this.session, uri));
    const others = [VCARD.AddressBook, VCARD.Group, VCARD.Individual]
      .flatMap((type) => graph?.subjects(RDF.type, type) ?? [])
      .filter(({ value }) => value !== uri && documentOf(value) === documentOf(uri));
    const isShared = others.length > 0 || [this.peopleIndex, this.groupIndex].includes(documentOf(uri));
    await unless(MISSING, isShared ? this.unlist(uri, uri) : deleteResource(this.session, documentOf(uri)));
  }

  private async deleteIfEmpty(folder: string): Promise<void> {
    await unless([...MISSING, 403, 405, 409], deleteResource(this.session, folder));
  }

  private unlist(index: string, uri: string): Promise<void> {
    return editDocument(this.session, index, (graph) => graph.remove(uri).remove(null, null, uri));
  }

  private async listed(index: string, find: (graph: Graph) => string[]): Promise<Named[]> {
    const graph = (await unless(MISSING, readGraph(this.session, index))) ?? new Graph();
    return [...new Set(find(graph))].map((uri) => ({ uri, name: graph.value(uri, VCARD.fn) ?? '' })).sort(byName);
  }
}
