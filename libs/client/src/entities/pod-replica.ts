import type { Quad } from '@rdfjs/types';
import { retryOnConflict } from '../concurrency/concurrency.js';
import type { Session } from '../http/session.js';
import { MISSING, unless } from '../model/result.js';
import { IF_ABSENT, ifMatch, LARGEST_PATCH, patchDocument, putDocument, readDocument } from '../rdf/documents.js';
import { Graph, literal, triple } from '../rdf/graph.js';
import { namespace } from '../rdf/vocabulary.js';
import type { LocalReplica } from './local-replica.js';
import { FACT_ID, latestTimes, merge, type Fact, type ReplicaState } from './replica-state.js';
import { readSolidState } from './solid-state.js';

const OWN = namespace('urn:podstead:entities#', ['entity', 'key', 'set', 'add', 'Array', 'seen', 'revision']);

const idOf = (iri: string): string => iri.replace(/^[^#]*#/, '');

function readState(graph: Graph): ReplicaState {
  const facts = graph.subjects(OWN.entity).flatMap((node): Fact[] => {
    const [id, entity, key] = [idOf(node.value), graph.value(node, OWN.entity), graph.value(node, OWN.key)];
    const action = graph.has(node, OWN.set) ? 'set' : 'add';
    const [object] = graph.objects(node, OWN[action]);
    if (!FACT_ID.test(id) || entity === undefined || key === undefined || !object) return [];
    const value = object.termType === 'Literal' ? { value: [object.value, object.datatype.value] as const } : {};
    return [{ id, entity, key, action, ...value }];
  });
  const times = graph.values(null, OWN.seen).map((mark) => {
    const [time, author = ''] = mark.split('.');
    return [author, Number(time) || 0] as const;
  });
  return { facts, seen: latestTimes(times) };
}

function quadsOf(url: string, { id, entity, key, action, value }: Fact): Quad[] {
  return [
    triple(`${url}#${id}`, OWN.entity, literal(entity)),
    triple(`${url}#${id}`, OWN.key, literal(key)),
    triple(`${url}#${id}`, OWN[action], value ? literal(...value) : OWN.Array),
  ];
}

function difference(
  url: string,
  graph: Graph,
  from: ReplicaState,
  to: ReplicaState,
): { deletes: Quad[]; inserts: Quad[] } {
  const [had, has] = [new Set(from.facts.map(({ id }) => id)), new Set(to.facts.map(({ id }) => id))];
  const gone = graph.subjects(OWN.entity).filter(({ value }) => had.has(idOf(value)) && !has.has(idOf(value)));
  const marks = new Set([...to.seen].map(([author, time]) => `${time}.${author}`));
  const written = new Set(graph.values(null, OWN.seen));
  return {
    deletes: [
      ...gone.flatMap((node) => graph.match(node)),
      ...graph.match(null, OWN.seen).filter(({ object }) => !marks.has(object.value)),
    ],
    inserts: [
      ...to.facts.filter(({ id }) => !had.has(id)).flatMap((fact) => quadsOf(url, fact)),
      ...[...marks].filter((mark) => !written.has(mark)).map((mark) => triple(`${url}#sync`, OWN.seen, literal(mark))),
    ],
  };
}

/** Merges the document into the local state, and writes back what the document lacks. Other triples in it stay. */
export function exchange(session: Session, url: string, local: LocalReplica): Promise<void> {
  return retryOnConflict(async () => {
    const document = await unless(MISSING, readDocument(session, url));
    const graph = new Graph(document?.quads);
    const remote = readState(graph);
    const merged = await local.update((state) => merge(merge(state, remote), readSolidState(graph)));
    const { deletes, inserts } = difference(url, graph, remote, merged);
    if (document && deletes.length + inserts.length === 0) return;

    // Deleting the revision that was read fails if anyone wrote since, also where ETags change only once a second.
    deletes.push(...graph.match(null, OWN.revision));
    inserts.push(triple(`${url}#sync`, OWN.revision, literal(crypto.randomUUID())));
    if (!document) return putDocument(session, url, inserts, IF_ABSENT);
    if (deletes.length + inserts.length <= LARGEST_PATCH) return patchDocument(session, url, { deletes, inserts });
    return putDocument(session, url, [...graph.without(new Graph(deletes)), ...inserts], ifMatch(document.etag));
  });
}
