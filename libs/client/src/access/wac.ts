import type { Term } from '@rdfjs/types';
import type { Session } from '../http/session.js';
import { isContainer, namesResource } from '../http/urls.js';
import { MISSING, unless } from '../model/result.js';
import { editDocument, readGraph } from '../rdf/documents.js';
import { Graph } from '../rdf/graph.js';
import { ACL, FOAF, RDF } from '../rdf/vocabulary.js';
import { accessList, inheritedRules, MODE_IRIS, type AccessChange, type AccessList, type Governed } from './rules.js';

const CLASSES = new Map([
  ['public', FOAF.Agent],
  ['authenticated', ACL.AuthenticatedAgent],
]);
const GRANTEES = [ACL.agent, ACL.agentClass, ACL.agentGroup, ACL.origin];

const newRule = ({ rulesUrl }: Governed): string => `${rulesUrl}#${crypto.randomUUID()}`;

function rulesFor(graph: Graph, scope: string, url: string): Term[] {
  const rules = graph.subjects(RDF.type, ACL.Authorization);
  return rules.filter((rule) => graph.values(rule, scope).some((target) => namesResource(target, url)));
}

/** Fills an empty ACL with what the resource inherits, since an ACL of its own replaces all of that. */
async function inherit(session: Session, resource: Governed, own: Graph): Promise<Graph> {
  for await (const [container, graph] of inheritedRules(session, resource)) {
    for (const rule of rulesFor(graph, ACL.default, container)) {
      const copy = newRule(resource);
      for (const { predicate, object } of graph.match(rule)) {
        own.add(copy, predicate.value, object);
        // A condition is a node of its own, and the rule would give more without it.
        for (const detail of graph.match(object)) own.add(object, detail.predicate.value, detail.object);
      }
      own.set(copy, ACL.accessTo, resource.url).remove(copy, ACL.default);
      if (isContainer(resource.url)) own.add(copy, ACL.default, resource.url);
    }
    return own;
  }
  throw new Error(`No ACL governs ${resource.url}.`);
}

export async function readWac(session: Session, resource: Governed): Promise<AccessList> {
  const own = await unless(MISSING, readGraph(session, resource.rulesUrl));
  const graph = own ?? (await inherit(session, resource, new Graph()));
  return accessList(
    rulesFor(graph, ACL.accessTo, resource.url).flatMap((rule) => {
      const classes = [...CLASSES].filter(([, iri]) => graph.has(rule, ACL.agentClass, iri)).map(([name]) => name);
      const modes = graph.values(rule, ACL.mode);
      return [...graph.values(rule, ACL.agent), ...classes].flatMap((agent) =>
        modes.map((mode) => [agent, mode] as const),
      );
    }),
  );
}

export function changeWac(session: Session, resource: Governed, change: AccessChange): Promise<void> {
  const agentClass = CLASSES.get(change.agent);
  const [predicate, agent] = agentClass === undefined ? [ACL.agent, change.agent] : [ACL.agentClass, agentClass];

  const edit = async (graph: Graph, exists: boolean): Promise<void> => {
    if (!exists) await inherit(session, resource, graph);
    for (const rule of graph.subjects(predicate, agent)) {
      graph.remove(rule, predicate, agent);
      if (graph.objects(rule, ...GRANTEES).length === 0) graph.remove(rule);
    }
    if (change.modes.length > 0) {
      const rule = newRule(resource);
      graph.add(rule, RDF.type, ACL.Authorization).add(rule, ACL.accessTo, resource.url).add(rule, predicate, agent);
      if (change.inherit) graph.add(rule, ACL.default, resource.url);
      for (const mode of change.modes) graph.add(rule, ACL.mode, MODE_IRIS[mode]);
    }
    if (!rulesFor(graph, ACL.accessTo, resource.url).some((rule) => graph.has(rule, ACL.mode, ACL.Control))) {
      throw new Error(`That would leave nobody in control of ${resource.url}.`);
    }
  };
  return editDocument(session, resource.rulesUrl, edit, { create: true });
}
