import { Access } from '../access/access.js';
import { exclusively } from '../concurrency/concurrency.js';
import type { Session } from '../http/session.js';
import { documentOf } from '../http/urls.js';
import { hasStatus, OUT_OF_REACH, unless } from '../model/result.js';
import { createDocument, editDocument, patchDocument, readGraph } from '../rdf/documents.js';
import { Graph, triple } from '../rdf/graph.js';
import { FOAF, PIM, RDF, SOLID, VCARD } from '../rdf/vocabulary.js';
import { findPod } from '../resources/pods.js';

export type TypeIndex = 'private' | 'public';

export interface RegisteredBook {
  readonly uri: string;
  readonly typeIndex: TypeIndex;
}

const LINKS = { private: SOLID.privateTypeIndex, public: SOLID.publicTypeIndex };

/** A user's type indexes, wherever the contact apps link them from. */
export class TypeIndexes {
  constructor(
    private readonly session: Session,
    private readonly webId: string,
  ) {}

  async addressBooks(): Promise<RegisteredBook[]> {
    const books: RegisteredBook[] = [];
    for (const { url, typeIndex } of await this.indexes()) {
      const graph = await this.read(url);
      const uris = graph
        .subjects(SOLID.forClass, VCARD.AddressBook)
        .flatMap((each) => graph.values(each, SOLID.instance));
      books.push(...uris.map((uri) => ({ uri, typeIndex })));
    }
    return books.filter((book, position) => books.findIndex(({ uri }) => uri === book.uri) === position);
  }

  /** Finds the index, or makes and links it. */
  ensure(typeIndex: TypeIndex): Promise<string> {
    return exclusively(`type index ${this.webId}`, async () => {
      const known = (await this.indexes()).find((index) => index.typeIndex === typeIndex);
      return known?.url ?? this.create(typeIndex);
    });
  }

  register(index: string, book: string): Promise<void> {
    const registration = `${documentOf(index)}#${crypto.randomUUID()}`;
    const inserts = [
      triple(registration, RDF.type, SOLID.TypeRegistration),
      triple(registration, SOLID.forClass, VCARD.AddressBook),
      triple(registration, SOLID.instance, book),
    ];
    return patchDocument(this.session, index, { inserts });
  }

  async unregister(book: string): Promise<void> {
    const edit = (graph: Graph): void => {
      for (const registration of graph.subjects(SOLID.instance, book)) {
        graph.remove(registration, SOLID.instance, book);
        if (!graph.has(registration, SOLID.instance)) graph.remove(registration);
      }
    };
    for (const { url } of await this.indexes()) await unless(OUT_OF_REACH, editDocument(this.session, url, edit));
  }

  private async indexes(): Promise<{ url: string; typeIndex: TypeIndex }[]> {
    const profile = await readGraph(this.session, this.webId);
    const linked = profile.values(this.webId, PIM.preferencesFile, FOAF.isPrimaryTopicOf);
    const graphs = [profile, ...(await Promise.all(linked.map((url) => this.read(url))))];
    return (['private', 'public'] as const).flatMap((typeIndex) => {
      const urls = new Set(graphs.flatMap((graph) => graph.values(this.webId, LINKS[typeIndex])));
      return [...urls].map((url) => ({ url, typeIndex }));
    });
  }

  private async create(typeIndex: TypeIndex): Promise<string> {
    const { session, webId } = this;
    const settings = `${await findPod(session, webId)}settings/`;
    const url = `${settings}${typeIndex}TypeIndex.ttl`;
    const listing = typeIndex === 'public' ? SOLID.ListedDocument : SOLID.UnlistedDocument;
    const index = new Graph().add(url, RDF.type, SOLID.TypeIndex).add(url, RDF.type, listing);
    await unless([412], createDocument(session, url, index));

    const profile = await readGraph(session, webId);
    const inserts = [triple(webId, LINKS[typeIndex], url)];
    if (typeIndex === 'public') {
      await new Access(session).set(url, 'public', ['read']).getOrThrow();
    } else {
      // The Android library looks for this link in the profile, and the other apps in the preferences.
      const preferences = profile.value(webId, PIM.preferencesFile) ?? `${settings}preferences.ttl`;
      await patchDocument(session, preferences, { inserts });
      inserts.push(triple(webId, PIM.preferencesFile, preferences));
    }
    await patchDocument(session, webId, { inserts }).catch((error: unknown) => {
      // Some providers keep the WebID document to themselves, and link to a profile in the pod.
      const extended = profile.value(webId, FOAF.isPrimaryTopicOf);
      if (extended === undefined || !hasStatus(error, 401, 403, 405)) throw error;
      return patchDocument(session, extended, { inserts });
    });
    return url;
  }

  private async read(url: string): Promise<Graph> {
    return (await unless(OUT_OF_REACH, readGraph(this.session, url))) ?? new Graph();
  }
}
