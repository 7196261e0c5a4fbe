import { DataFactory, Parser, Store } from 'n3';
import type { Fetch } from '../http/session.js';
import { parseTurtle, writeTurtle } from '../rdf/turtle.js';
import { EntityStore, type EntityStoreOptions } from './entity-store.js';

const DOCUMENT = 'https://pod.example/data';

/** One document, for tests that sync thousands of times. The e2e tests use real servers. */
export class MemoryPod {
  document: Store | undefined;
  /** `answers` carries out a write and then loses the answer. */
  losing: 'requests' | 'answers' | undefined;

  open(options: Partial<EntityStoreOptions> = {}) {
    const session = { webId: 'https://pod.example/me', fetch: this.fetch };
    return EntityStore.open({ graph: 'data', url: DOCUMENT, session, autoSync: false, ...options });
  }

  readonly fetch: Fetch = async (_url, { method, body } = {}) => {
    if (this.losing === 'requests') throw new TypeError('fetch failed');
    if (method === 'GET' || method === 'HEAD') {
      const headers = { 'content-type': 'text/turtle' };
      return this.document
        ? new Response(writeTurtle(this.document), { headers })
        : new Response(null, { status: 404 });
    }
    const status = method === 'PUT' ? this.create(body as string) : this.patch(body as string);
    if (this.losing === 'answers') throw new TypeError('fetch failed');
    return new Response(null, { status });
  };

  private create(turtle: string) {
    if (this.document) return 412;
    this.document = new Store(parseTurtle(turtle, DOCUMENT));
    return 201;
  }

  private patch(n3: string) {
    const quads = new Parser({ format: 'text/n3' }).parse(n3);
    const formula = (name: string) => {
      const node = quads.find(
        ({ predicate }) => predicate.value === `http://www.w3.org/ns/solid/terms#${name}`,
      )?.object;
      return quads
        .filter(({ graph }) => graph.equals(node))
        .map((each) => DataFactory.quad(each.subject, each.predicate, each.object));
    };
    if (!formula('deletes').every((quad) => this.document?.has(quad))) return 409;
    this.document?.removeQuads(formula('deletes'));
    this.document?.addQuads(formula('inserts'));
    return 204;
  }
}

export async function sync(...stores: EntityStore[]) {
  for (const store of stores) await store.sync().getOrThrow();
}
