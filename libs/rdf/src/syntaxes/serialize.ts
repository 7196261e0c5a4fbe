import { DataFactory, Writer, type Quad, type Term } from 'n3';
import { JSON_LD, TURTLE, type RdfMediaType } from '../model/media-types.js';
import { RDF_TYPE, XSD } from '../model/vocabulary.js';
import type { Graph } from './parse.js';

type Node = Record<string, unknown>;

/** Labels blank nodes in order of appearance, so that one graph always gives the same bytes. */
function blankNodeLabels(): (term: Term) => string {
  const labels = new Map<string, string>();
  return ({ value }) => {
    if (!labels.has(value)) labels.set(value, `b${labels.size}`);
    return labels.get(value) ?? '';
  };
}

/** The writer leaves `name:x` without brackets if `name` is a prefix, and puts prefixes into a pattern unescaped. */
function safePrefixes({ quads, prefixes = {} }: Graph): Record<string, string> {
  const schemes = new Set<string>();
  for (const { subject, predicate, object } of quads) {
    for (const { termType, value } of [subject, predicate, object.termType === 'Literal' ? object.datatype : object]) {
      if (termType === 'NamedNode' && !value.startsWith('http')) schemes.add(value.slice(0, value.indexOf(':')));
    }
  }
  const isSafe = ([name, iri]: [string, string]): boolean =>
    /^(?!http)[\w-]*$/.test(name) && !schemes.has(name) && /^https?:\/\/[\w./:#~%-]+$/.test(iri);
  return Object.fromEntries(Object.entries(prefixes).filter(isSafe).slice(0, 100));
}

function writeText(graph: Graph, format: RdfMediaType, baseIri: string | undefined): string {
  const label = blankNodeLabels();
  const ownFragment = format === TURTLE && baseIri !== undefined ? `${baseIri}#` : undefined;
  const rename = <Kind extends Term>(term: Kind): Kind => {
    if (term.termType === 'BlankNode') return DataFactory.blankNode(label(term)) as Kind;
    const isOwn = ownFragment && term.termType === 'NamedNode' && term.value.startsWith(ownFragment);
    return isOwn ? (DataFactory.namedNode(term.value.slice(ownFragment.length - 1)) as Kind) : term;
  };
  let text = '';
  const output = { write: (chunk: string, _encoding: string, done?: () => void) => ((text += chunk), done?.()) };
  const writer = new Writer(output, {
    format,
    end: false,
    ...(format === TURTLE && { prefixes: safePrefixes(graph) }),
  });
  for (const { subject, predicate, object, graph: name } of graph.quads) {
    const keptName = format === 'application/n-quads' ? rename(name) : undefined;
    writer.addQuad(DataFactory.quad(rename(subject), predicate, rename(object), keptName));
  }
  writer.end();
  return text;
}

/** The node objects of expanded JSON-LD, which every processor reads without fetching a context. */
export function jsonLdNodes(quads: readonly Quad[]): object[] {
  const label = blankNodeLabels();
  const idOf = (term: Term): string => (term.termType === 'BlankNode' ? `_:${label(term)}` : term.value);
  const valueOf = (term: Term): Node => {
    if (term.termType !== 'Literal') return { '@id': idOf(term) };
    if (term.language) return { '@value': term.value, '@language': term.language };
    const type = term.datatype.value;
    return type === `${XSD}string` ? { '@value': term.value } : { '@value': term.value, '@type': type };
  };
  const add = (node: Node, key: string, value: unknown): unknown => ((node[key] ??= []) as unknown[]).push(value);

  const topLevel: Node[] = [];
  const nodes = new Map<string, Node>();
  const nodeOf = (subject: Term, graph: Term): Node => {
    const key = `${graph.id} ${subject.id}`;
    let node = nodes.get(key);
    if (node) return node;
    nodes.set(key, (node = { '@id': idOf(subject) }));
    if (graph.termType === 'DefaultGraph') topLevel.push(node);
    else add(nodeOf(graph, DataFactory.defaultGraph()), '@graph', node);
    return node;
  };
  for (const { subject, predicate, object, graph } of quads) {
    const node = nodeOf(subject, graph);
    if (predicate.value === RDF_TYPE && object.termType !== 'Literal') add(node, '@type', idOf(object));
    else add(node, predicate.value, valueOf(object));
  }
  return topLevel;
}

/**
 * Turtle and N-Triples have no named graphs, so there all graphs are merged. Given `baseIri`, Turtle writes that
 * document's own fragments as relative IRIs.
 */
export function serializeRdf(graph: Graph, mediaType: RdfMediaType, baseIri?: string): string {
  return mediaType === JSON_LD ? JSON.stringify(jsonLdNodes(graph.quads)) : writeText(graph, mediaType, baseIri);
}
