import type { Term } from '@rdfjs/types';
import { documentOf } from '../http/urls.js';
import { literal, type Graph, type Node } from '../rdf/graph.js';
import { isIri } from '../rdf/turtle.js';
import { FOAF, namespace, RDF, RDFS, VCARD, XSD } from '../rdf/vocabulary.js';
import { compact, ENTRY_TYPES, entryOf } from './model/contact.js';
import type { Contact, ContactDetails, Entry, Labelled } from './model/contact.js';

const OWN = namespace('urn:podstead:contacts#', ['asTyped', 'otherProperties']);

/** The first predicate is written, and all are read. */
const TEXTS = {
  name: [VCARD.fn],
  nickname: [FOAF.nick, VCARD.nickname],
  organization: [VCARD['organization-name']],
  department: [VCARD['organization-unit']],
  title: [VCARD.title],
  role: [VCARD.role],
  birthday: [VCARD.bday],
  note: [VCARD.note],
  uid: [VCARD.hasUID],
  otherProperties: [OWN.otherProperties],
} as const;
const NAME = {
  family: VCARD['family-name'],
  given: VCARD['given-name'],
  additional: VCARD['additional-name'],
  prefix: VCARD['honorific-prefix'],
  suffix: VCARD['honorific-suffix'],
};
const ADDRESS = {
  poBox: VCARD['post-office-box'],
  extended: VCARD['extended-address'],
  street: VCARD['street-address'],
  locality: VCARD.locality,
  region: VCARD.region,
  postalCode: VCARD['postal-code'],
  country: VCARD['country-name'],
};
const TYPES = { home: VCARD.Home, work: VCARD.Work, cell: VCARD.Cell, fax: VCARD.Fax, pager: VCARD.Pager };
const LISTS = {
  emails: { predicate: VCARD.hasEmail, scheme: 'mailto:' },
  phones: { predicate: VCARD.hasTelephone, scheme: 'tel:' },
  urls: { predicate: VCARD.url, scheme: '' },
};
type EntryList = keyof typeof LISTS;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** RFC 3966 has no spaces in a number. A URL that is no IRI, such as `example.org`, stays text. */
function termOf(list: EntryList, value: string): Node {
  if (list === 'urls') return isIri(value) ? value : literal(value);
  const bare = value.replace(/^(mailto|tel):/i, '').replace(list === 'phones' ? /\s/g : /^\s+|\s+$/g, '');
  return LISTS[list].scheme + bare.replace(/[\p{Cc}\s<>"{}|^`\\%#?[\]]/gu, encodeURIComponent);
}

/** One card in its document. Triples that it does not know are left alone. */
export class CardGraph {
  constructor(
    private readonly graph: Graph,
    private readonly uri: string,
  ) {}

  read(): Contact {
    const { graph, uri } = this;
    const texts = Object.entries(TEXTS).map(([field, predicates]) => [field, graph.value(uri, ...predicates)] as const);
    const [name] = graph.objects(uri, VCARD.hasName);
    const [webId] = this.webIdNodes();
    return {
      uri,
      name: '',
      ...compact({
        ...Object.fromEntries(texts),
        nameParts: name && this.partsOf(name, NAME),
        webId: webId && graph.value(webId, VCARD.value),
        photo: graph.value(uri, VCARD.hasPhoto),
      }),
      emails: this.entries('emails'),
      phones: this.entries('phones'),
      urls: this.entries('urls'),
      addresses: this.nodes(VCARD.hasAddress).map((node) => ({
        ...this.partsOf(node, ADDRESS),
        ...this.labelsOf(node),
      })),
    };
  }

  /** Replaces the fields that `details` has. One that is undefined is removed. */
  write(details: Partial<ContactDetails>): void {
    const { graph, uri } = this;
    for (const field of (Object.keys(TEXTS) as (keyof typeof TEXTS)[]).filter((each) => each in details)) {
      const text = details[field];
      const isDate = field === 'birthday' && /^\d{4}-\d\d-\d\d$/.test(text ?? '');
      for (const predicate of TEXTS[field]) graph.remove(uri, predicate);
      if (text) graph.add(uri, TEXTS[field][0], literal(text, isDate ? XSD.date : undefined));
    }
    for (const list of (Object.keys(LISTS) as EntryList[]).filter((each) => each in details)) {
      this.unlink(LISTS[list].predicate, this.entryNodes(list));
      for (const entry of details[list] ?? []) this.append(list, entryOf(entry));
    }
    if ('nameParts' in details) {
      this.unlink(VCARD.hasName);
      if (details.nameParts) this.setParts(this.link(VCARD.hasName, 'name'), NAME, details.nameParts);
    }
    if ('addresses' in details) {
      this.unlink(VCARD.hasAddress);
      for (const { types, label, ...parts } of details.addresses ?? []) {
        this.setParts(this.link(VCARD.hasAddress, 'addresses', { types, label }), ADDRESS, parts);
      }
    }
    if ('webId' in details) {
      this.unlink(VCARD.url, this.webIdNodes());
      if (details.webId) {
        // SolidOS looks for the first spelling and for a string, the Android library for the second.
        const node = this.link(VCARD.url, 'webid');
        graph.add(node, RDF.type, VCARD.WebID).add(node, RDF.type, VCARD.WebId);
        graph.add(node, VCARD.value, literal(details.webId));
      }
    }
    if ('photo' in details) graph.remove(uri, VCARD.hasPhoto);
    if (details.photo) graph.add(uri, VCARD.hasPhoto, termOf('urls', details.photo));
  }

  add(list: EntryList, entry: Entry): void {
    if (this.nodesWith(list, entry.value).length === 0) this.append(list, entry);
  }

  remove(list: EntryList, value: string): void {
    this.unlink(LISTS[list].predicate, this.nodesWith(list, value));
  }

  private append(list: EntryList, entry: Entry): void {
    if (entry.value.trim() === '') throw new TypeError(`An entry in ${list} cannot be empty.`);
    const node = this.link(LISTS[list].predicate, list, entry);
    this.graph.add(node, VCARD.value, termOf(list, entry.value));
    if (list === 'phones' && /\s/.test(entry.value)) this.graph.add(node, OWN.asTyped, literal(entry.value));
  }

  private entries(list: EntryList): Entry[] {
    return this.entryNodes(list).map((node) => ({ value: this.valueOf(list, node), ...this.labelsOf(node) }));
  }

  private valueOf(list: EntryList, node: Term): string {
    const { value, termType } = this.graph.objects(node, VCARD.value)[0] ?? node;
    const asTyped = this.graph.value(node, OWN.asTyped);
    // Another app may have changed the number since.
    const text = asTyped !== undefined && termOf(list, asTyped) === value ? asTyped : undefined;
    if (list === 'urls') return value;
    return (text ?? (termType === 'Literal' ? value : decoded(value))).replace(/^(mailto|tel):/i, '');
  }

  private nodesWith(list: EntryList, value: string): Term[] {
    const plain = (text: string): string =>
      text.replace(list === 'phones' ? /^tel:|[\s().-]/gi : /^mailto:|\s/gi, '').toLowerCase();
    return this.entryNodes(list).filter((node) => plain(this.valueOf(list, node)) === plain(value));
  }

  private entryNodes(list: EntryList): Term[] {
    const webIds = this.webIdNodes();
    const isValue = (node: Term): boolean => node.termType !== 'BlankNode' && !this.graph.has(node, null);
    return this.nodes(LISTS[list].predicate).filter(
      (node) => (this.graph.has(node, VCARD.value) || isValue(node)) && !webIds.some((each) => each.equals(node)),
    );
  }

  private webIdNodes(): Term[] {
    return this.nodes(VCARD.url).filter((node) =>
      [VCARD.WebID, VCARD.WebId].some((type) => this.graph.has(node, RDF.type, type)),
    );
  }

  private nodes(predicate: string): Term[] {
    const nodes = this.graph.objects(this.uri, predicate);
    return nodes.sort((one, other) => one.value.localeCompare(other.value, 'en', { numeric: true }));
  }

  /** Other apps find only named nodes. The number in the name keeps their order. */
  private link(predicate: string, name: string, { types = [], label }: Labelled = {}): string {
    const numbers = this.graph.values(this.uri, predicate).map((iri) => Number(/#[a-z]+-(\d+)-/.exec(iri)?.[1] ?? 0));
    const node = `${documentOf(this.uri)}#${name}-${Math.max(0, ...numbers) + 1}-${crypto.randomUUID().slice(0, 8)}`;
    this.graph.add(this.uri, predicate, node);
    for (const type of types) {
      if (!ENTRY_TYPES.includes(type)) throw new TypeError(`The types are ${ENTRY_TYPES.join(', ')}, not ${type}.`);
      this.graph.add(node, RDF.type, TYPES[type]);
    }
    if (label) this.graph.add(node, RDFS.label, literal(label));
    return node;
  }

  private unlink(predicate: string, nodes = this.nodes(predicate)): void {
    for (const node of nodes) this.graph.remove(this.uri, predicate, node).remove(node);
  }

  private labelsOf(node: Term): Labelled {
    const types = ENTRY_TYPES.filter((type) => this.graph.has(node, RDF.type, TYPES[type]));
    return compact({ types, label: this.graph.value(node, RDFS.label) });
  }

  private partsOf(node: Term, predicates: Record<string, string>): Partial<Record<string, string>> {
    const parts = Object.entries(predicates).map(
      ([part, predicate]) => [part, this.graph.value(node, predicate)] as const,
    );
    return compact(Object.fromEntries(parts));
  }

  private setParts(node: string, predicates: Record<string, string>, parts: Partial<Record<string, string>>): void {
    for (const [part, predicate] of Object.entries(predicates)) {
      if (parts[part]) this.graph.add(node, predicate, literal(parts[part]));
    }
  }
}
