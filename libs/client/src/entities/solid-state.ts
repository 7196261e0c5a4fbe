import type { Term } from '@rdfjs/types';
import { base64url } from 'jose';
import type { Graph } from '../rdf/graph.js';
import { RDF, XSD } from '../rdf/vocabulary.js';
import { groupBy, type Fact, type ReplicaState } from './replica-state.js';
import type { Literal } from './values.js';

const BASE = 'https://solidstate.rdf.systems/';

const nameOf = ({ value }: Term): string => (value.startsWith(BASE) ? value.slice(BASE.length) : value);
const generationOf = (revision: Term): number => Number.parseInt(nameOf(revision), 10) || 1;

function literalOf(term: Term): Literal {
  return term.termType === 'Literal' ? [term.value, term.datatype.value] : [nameOf(term), XSD.string];
}

/**
 * What SolidState wrote in a document. Each of its entities counts as an author, and each revision as an edit,
 * so merging this again changes nothing, and a new revision replaces the one before.
 */
export function readSolidState(graph: Graph): ReplicaState {
  const seen = new Map<string, number>();
  const facts = graph.subjects(`${BASE}_rev`).flatMap((subject) => {
    const revisions = graph.objects(subject, `${BASE}_rev`).sort((a, b) => (a.value < b.value ? 1 : -1));
    const latest = revisions.reduce((best, each) => (generationOf(each) > generationOf(best) ? each : best));
    const [entity, time] = [nameOf(subject), generationOf(latest)];
    const author = `solidstate-${base64url.encode(entity)}`;
    seen.set(author, time);
    if (graph.value(latest, `${BASE}_deleted`) === 'true') return [];

    const statements = graph.match(latest).map(({ predicate, object }) => ({
      key: predicate.value === RDF.type ? '@type' : nameOf(predicate),
      value: literalOf(object),
    }));
    statements.sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));
    const fields = [...groupBy(statements, ({ key }) => key)]
      .filter(([key]) => !key.startsWith('_'))
      .flatMap(([key, values]) => (values.length > 1 ? [{ key }, ...values] : values));
    return [{ key: '@id', value: [entity, XSD.string] as const }, ...fields].map((field, position): Fact => ({
      id: `${time}.${author}.${position}`,
      entity,
      action: 'set',
      ...field,
    }));
  });
  return { facts, seen };
}
