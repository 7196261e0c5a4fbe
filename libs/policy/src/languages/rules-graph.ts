import { canonicalResourceUrl } from '@podstead/identifiers';
import { ACL, ACP, FOAF, parseTurtle } from '@podstead/rdf';
import { rulesSuffix, type AccessControlKind } from '@podstead/service-contracts';
import { DataFactory, Store, Writer, type Quad, type Quad_Object, type Quad_Subject } from 'n3';
import { VC } from '../model/vocabulary.js';

/** Which resource a document of rules governs, and in which language. */
export interface Governed {
  readonly accessControl: AccessControlKind;
  /** In canonical form. */
  readonly url: string;
}

export type Node = Quad_Subject;

export const iri = (value: string): Node => DataFactory.namedNode(value);

export function rulesUrl(governed: Governed): string {
  return governed.url + rulesSuffix(governed);
}

/** The triples of one ACL or ACR. However a client spelled the URL of the document or its resource, it has one spelling here. */
export class RulesGraph {
  readonly url: string;
  readonly store = new Store();
  private numbered = 0;

  constructor(
    readonly governed: Governed,
    turtle = '',
  ) {
    this.url = rulesUrl(governed);
    for (const { subject, predicate, object } of parseTurtle(turtle, this.url)) {
      this.store.addQuad(this.respelled(subject), predicate, this.respelled(object));
    }
  }

  objects(subject: Node, predicate: string): Quad_Object[] {
    return this.store.getObjects(subject, iri(predicate), null);
  }

  /** The objects that can have triples of their own. */
  nodes(subject: Node, predicate: string): Node[] {
    return this.objects(subject, predicate).filter((term) => term.termType !== 'Literal');
  }

  /** A literal that looks like an IRI is not one. */
  iris(subject: Node, predicate: string): string[] {
    return this.objects(subject, predicate).flatMap((term) => (term.termType === 'NamedNode' ? [term.value] : []));
  }

  subjects(predicate: string, object: string): Node[] {
    return this.store.getSubjects(iri(predicate), iri(object), null);
  }

  has(subject: Node, predicate: string, object: string): boolean {
    return this.store.countQuads(subject, iri(predicate), iri(object), null) > 0;
  }

  describes(subject: Node): boolean {
    return this.store.readQuads(subject, null, null, null)[Symbol.iterator]().next().done !== true;
  }

  /** An IRI in this document that has no triples yet. */
  unusedNode(stem: string): Node {
    let node: Node;
    do node = iri(`${this.url}#${stem}${++this.numbered}`);
    while (this.describes(node));
    return node;
  }

  about(subject: Node): Quad[] {
    return this.store.getQuads(subject, null, null, null);
  }

  add(subject: Node, predicate: string, object: string): void {
    this.store.addQuad(subject, DataFactory.namedNode(predicate), iri(object));
  }

  remove(subject: Node, predicate: string, object: string): void {
    this.store.removeQuad(subject, DataFactory.namedNode(predicate), iri(object));
  }

  toTurtle(): string {
    const prefixes = this.governed.accessControl === 'acp' ? { acl: ACL, acp: ACP, vc: VC } : { acl: ACL, foaf: FOAF };
    const writer = new Writer({ prefixes });
    writer.addQuads(this.store.getQuads(null, null, null, null));
    let turtle = '';
    // With no stream to write to, the callback runs at once.
    writer.end((_error, result: string) => (turtle = result));
    return turtle;
  }

  private respelled<Term extends Quad_Object>(term: Term): Term {
    if (term.termType !== 'NamedNode' || term.value.includes('?')) return term;
    const [document = '', ...fragment] = term.value.split('#');
    if (document === this.url || document === this.governed.url || document.startsWith('http://www.w3.org/'))
      return term;
    const canonical = canonicalResourceUrl(document);
    const isOurs = canonical === this.url || (canonical === this.governed.url && fragment.length === 0);
    return isOurs ? (iri([canonical, ...fragment].join('#')) as Term) : term;
  }
}
