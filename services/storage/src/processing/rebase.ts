import { canonicalResourceUrl } from '@podstead/identifiers';
import { parseRdf, serializeRdf, type ParseOptions, type RdfMediaType } from '@podstead/rdf';
import { DataFactory, type Quad, type Term } from 'n3';
import { ownStatements } from '../model/own-statements.js';

export interface Move {
  /** Both end in a slash. */
  readonly fromPod: string;
  readonly toPod: string;
  readonly fromWebId: string | undefined;
  readonly toWebId: string;
}

const PROOF = 'https://w3id.org/security#proof';

interface Rebasing extends ParseOptions {
  readonly source: Uint8Array;
  readonly move: Move;
  /** In this syntax, whether or not anything changed. */
  readonly to?: RdfMediaType | undefined;
  /** The new URL of the container that it describes. */
  readonly container?: string | undefined;
}

interface Rebased {
  /** Absent if the same bytes say the right thing at the new URL, as relative IRIs do, or must not change. */
  readonly text?: string;
  /** It needs rebasing, which would break its signature. */
  readonly isSigned?: boolean;
}

export function movedIri(iri: string, { fromPod, toPod, fromWebId, toWebId }: Move): string {
  if (iri === fromWebId) return toWebId;
  if (iri.startsWith(fromPod)) return toPod + iri.slice(fromPod.length);
  // The same pod, spelled another way.
  const [, url = '', rest = ''] = /^(https?:[^?#]*)(.*)$/is.exec(iri) ?? [];
  const canonical = canonicalResourceUrl(url);
  return canonical?.startsWith(fromPod) ? toPod + canonical.slice(fromPod.length) + rest : iri;
}

function moveQuad({ subject, predicate, object, graph }: Quad, move: Move): Quad {
  const moved = <Kind extends Term>(term: Kind): Kind => {
    if (term.termType === 'NamedNode') return DataFactory.namedNode(movedIri(term.value, move)) as Kind;
    if (term.termType !== 'Literal' || !term.datatype.value.startsWith(move.fromPod)) return term;
    return DataFactory.literal(term.value, moved(term.datatype)) as Kind;
  };
  return DataFactory.quad(moved(subject), moved(predicate), moved(object), moved(graph));
}

const namesIn = (quads: readonly Quad[]): string[] =>
  quads
    .map(({ subject, predicate, object, graph }) =>
      [subject, predicate, object, graph].map((term) => (term.termType === 'BlankNode' ? '' : term.id)).join(' '),
    )
    .sort();

/** `baseIri` is the old URL. */
export async function rebase({ source, move, to, container, ...options }: Rebasing): Promise<Rebased> {
  const baseIri = move.toPod + options.baseIri.slice(move.fromPod.length);
  const old = await parseRdf(source, options);
  const quads = old.quads.map((quad) => moveQuad(quad, move));
  if (!to) {
    const [wanted, found] = [namesIn(quads), namesIn((await parseRdf(source, { ...options, baseIri })).quads)];
    if (wanted.length === found.length && wanted.every((each, index) => each === found[index])) return {};
    if (old.quads.some(({ predicate }) => predicate.value === PROOF)) return { isSigned: true };
  }
  const prefixes = Object.entries(old.prefixes ?? {}).map(([name, iri]) => [name, movedIri(iri, move)] as const);
  const graph = { quads: container ? ownStatements(quads, container) : quads, prefixes: Object.fromEntries(prefixes) };
  return { text: serializeRdf(graph, to ?? options.mediaType, container ? undefined : baseIri) };
}
