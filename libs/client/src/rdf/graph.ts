import type { Literal, Quad, Quad_Object, Quad_Subject, Term } from '@rdfjs/types';
import { DataFactory, Store } from 'n3';

/** A string stands for an IRI. */
export type Node = string | Term;

const termOf = (node: Node): Term => (typeof node === 'string' ? DataFactory.namedNode(node) : node);
const patternOf = (node: Node | null): Term | null => (node === null ? null : termOf(node));

export function literal(value: string, datatype?: string): Literal {
  return DataFactory.literal(value, datatype === undefined ? undefined : DataFactory.namedNode(datatype));
}

export function triple(subject: Node, predicate: string, object: Node): Quad {
  return DataFactory.quad(
    termOf(subject) as Quad_Subject,
    DataFactory.namedNode(predicate),
    termOf(object) as Quad_Object,
  );
}

/** The triples of one document. In a pattern, null matches anything. */
export class Graph {
  private readonly store: Store;

  constructor(quads: readonly Quad[] = []) {
    this.store = new Store([...quads]);
  }

  match(subject: Node | null = null, predicate: string | null = null, object: Node | null = null): Quad[] {
    return this.store.getQuads(patternOf(subject), patternOf(predicate), patternOf(object), null);
  }

  has(subject: Node | null, predicate: string | null, object: Node | null = null): boolean {
    return this.match(subject, predicate, object).length > 0;
  }

  /** The objects of each of the predicates in turn. */
  objects(subject: Node | null, ...predicates: string[]): Term[] {
    return predicates.flatMap((predicate) => this.match(subject, predicate).map(({ object }) => object));
  }

  subjects(predicate: string, object: Node | null = null): Term[] {
    return this.store.getSubjects(termOf(predicate), patternOf(object), null);
  }

  values(subject: Node | null, ...predicates: string[]): string[] {
    return this.objects(subject, ...predicates).map(({ value }) => value);
  }

  value(subject: Node | null, ...predicates: string[]): string | undefined {
    return this.values(subject, ...predicates)[0];
  }

  add(subject: Node, predicate: string, object: Node): this {
    this.store.addQuad(triple(subject, predicate, object));
    return this;
  }

  remove(subject: Node | null, predicate: string | null = null, object: Node | null = null): this {
    this.store.removeQuads(this.match(subject, predicate, object));
    return this;
  }

  set(subject: Node, predicate: string, object: Node): this {
    return this.remove(subject, predicate).add(subject, predicate, object);
  }

  /** Its triples that `other` lacks. */
  without(other: Graph): Quad[] {
    return this.match().filter((quad) => !other.store.has(quad));
  }
}
