import { Problem } from '@podstead/problems';
import { ACP, RDF_TYPE } from '@podstead/rdf';
import { CONTROL, READ, READ_RULES, WRITE, WRITE_RULES, type Modes } from '../model/modes.js';
import type { Audience, Matcher, Policy, Reach, Rules } from '../model/policy.js';
import { modesOfIris, VC } from '../model/vocabulary.js';
import { iri, type Node, type RulesGraph } from './rules-graph.js';

export const ACP_LINKS = { own: `${ACP}accessControl`, members: `${ACP}memberAccessControl` } as const;

/** `apply` is for the resource. `access` is for the ACR itself, and is how Inrupt's clients write Control. */
export type PolicyLink = 'apply' | 'access';

const distinct = (nodes: Node[]): Node[] => [...new Map(nodes.map((node) => [node.id, node])).values()];

/** Inrupt's clients hang everything on the document's URL. Others name a node with `acp:resource`. */
function rootsOf(graph: RulesGraph): Node[] {
  const { url } = graph.governed;
  const typed = graph.subjects(RDF_TYPE, `${ACP}AccessControlResource`);
  return distinct([
    iri(graph.url),
    ...graph.subjects(`${ACP}resource`, url),
    ...graph.nodes(iri(url), `${ACP}accessControlResource`),
    ...typed.filter((node) => graph.objects(node, `${ACP}resource`).length === 0),
  ]);
}

// Our choice: what is kept in another document might deny, so it is refused instead of passed over.
function follow(graph: RulesGraph, subjects: Node[], predicate: string): Node[] {
  const nodes = distinct(subjects.flatMap((subject) => graph.nodes(subject, predicate)));
  const isForeign = (node: Node): boolean =>
    node.termType === 'NamedNode' && !node.value.startsWith(`${graph.url}#`) && !graph.describes(node);
  const foreign = nodes.find(isForeign);
  if (foreign) {
    throw new Problem('unprocessable', `${foreign.value} is not described in this ACR. Copy its triples into it.`);
  }
  return nodes;
}

/** Nodes are found by their links, since most clients write no types. */
export function policiesIn(graph: RulesGraph, reach: Reach, link: PolicyLink): Node[] {
  return follow(graph, follow(graph, rootsOf(graph), ACP_LINKS[reach]), ACP + link);
}

function audienceOf(graph: RulesGraph, matcher: Node, attribute: 'Agent' | 'Client' | 'Issuer'): Audience | undefined {
  const predicate = ACP + attribute.toLowerCase();
  if (graph.objects(matcher, predicate).length === 0) return undefined;
  const values = graph.iris(matcher, predicate);
  return {
    everyone: values.includes(`${ACP}Public${attribute}`),
    authenticated: values.includes(`${ACP}Authenticated${attribute}`),
    owner: attribute === 'Agent' && values.includes(`${ACP}OwnerAgent`),
    creator: attribute === 'Agent' && values.includes(`${ACP}CreatorAgent`),
    ids: new Set(values.filter((value) => !value.startsWith(ACP))),
    groups: [],
  };
}

function matcherOf(graph: RulesGraph, node: Node): Matcher {
  const credential = graph.has(node, `${ACP}vc`, `${VC}SolidAccessGrant`) ? 'grant' : 'other';
  return {
    agent: audienceOf(graph, node, 'Agent'),
    client: audienceOf(graph, node, 'Client'),
    issuer: audienceOf(graph, node, 'Issuer'),
    credential: graph.objects(node, `${ACP}vc`).length > 0 ? credential : undefined,
  };
}

function onRules(modes: Modes): Modes {
  return (modes & READ ? READ_RULES : 0) | (modes & WRITE ? WRITE_RULES : 0) | (modes & CONTROL);
}

/** Compiles the policies of one graph, and each matcher only once. */
export function policyCompiler(graph: RulesGraph): (policy: Node, link: PolicyLink) => Policy {
  const matchers = new Map<string, Matcher>();
  return (policy, link) => {
    const modes = (effect: string): Modes => {
      const listed = modesOfIris(graph.iris(policy, ACP + effect));
      return link === 'access' ? onRules(listed) : listed;
    };
    const under = (condition: string): Matcher[] =>
      follow(graph, [policy], ACP + condition).map((node) => {
        const matcher = matchers.get(node.id) ?? matcherOf(graph, node);
        matchers.set(node.id, matcher);
        return matcher;
      });
    return {
      allow: modes('allow'),
      deny: modes('deny'),
      allOf: under('allOf'),
      anyOf: under('anyOf'),
      noneOf: under('noneOf'),
    };
  };
}

export function compileAcr(graph: RulesGraph): Rules {
  const compile = policyCompiler(graph);
  const policies = (reach: Reach): Policy[] =>
    (['apply', 'access'] as const).flatMap((link) => policiesIn(graph, reach, link).map((node) => compile(node, link)));
  return { own: policies('own'), members: policies('members') };
}
