import { isContainerPath } from '@podstead/identifiers';
import { ACL, FOAF, RDF_TYPE } from '@podstead/rdf';
import type { Node, RulesGraph } from '../languages/rules-graph.js';
import { authorizationsIn, WAC_LINKS } from '../languages/wac.js';
import { REACHES, type Reach } from '../model/policy.js';
import { MODE_IRIS } from '../model/vocabulary.js';
import type { Change } from './change.js';

const SUBJECT_LINKS = ['agent', 'agentClass', 'agentGroup', 'origin'].map((name) => ACL + name);
const OBJECT_LINKS: readonly string[] = Object.values(WAC_LINKS);

function newRule(graph: RulesGraph, reaches: readonly Reach[]): Node {
  const rule = graph.unusedNode('rule');
  graph.add(rule, RDF_TYPE, `${ACL}Authorization`);
  for (const reach of reaches) graph.add(rule, WAC_LINKS[reach], graph.governed.url);
  return rule;
}

function copyRule(source: RulesGraph, rule: Node, graph: RulesGraph, copy: Node, without: readonly string[]): void {
  for (const { predicate, object } of source.about(rule)) {
    if (!without.includes(predicate.value)) graph.store.addQuad(copy, predicate, object);
  }
  for (const condition of source.nodes(rule, `${ACL}condition`)) {
    if (!graph.describes(condition)) graph.store.addQuads(source.about(condition));
  }
}

/** A resource's first ACL ends all inheritance, so it starts with what was inherited. */
export function copyInherited(graph: RulesGraph, source: RulesGraph): void {
  const reaches = isContainerPath(graph.governed.url) ? REACHES : (['own'] as const);
  for (const rule of authorizationsIn(source, 'members')) {
    copyRule(source, rule, graph, newRule(graph, reaches), OBJECT_LINKS);
  }
}

export function shareInAcl(graph: RulesGraph, { agent, modes, cleared, given }: Change): RulesGraph {
  const [link, party] = agent === undefined ? [`${ACL}agentClass`, `${FOAF}Agent`] : [`${ACL}agent`, agent];
  for (const rule of graph.subjects(link, party)) {
    const reaches = REACHES.filter((reach) => graph.has(rule, WAC_LINKS[reach], graph.governed.url));
    const kept = reaches.filter((reach) => !cleared.includes(reach));
    if (kept.length === reaches.length || !graph.has(rule, RDF_TYPE, `${ACL}Authorization`)) continue;
    if (kept.length > 0) {
      const rest = newRule(graph, kept);
      copyRule(graph, rule, graph, rest, [...OBJECT_LINKS, ...SUBJECT_LINKS]);
      graph.add(rest, link, party);
    }
    graph.remove(rule, link, party);
    if (SUBJECT_LINKS.every((each) => graph.objects(rule, each).length === 0))
      graph.store.removeQuads(graph.about(rule));
  }
  if (modes.length > 0) {
    const rule = newRule(graph, given);
    graph.add(rule, link, party);
    for (const mode of modes) graph.add(rule, `${ACL}mode`, MODE_IRIS[mode]);
  }
  return graph;
}
