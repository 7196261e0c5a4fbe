import { ACL, FOAF, RDF_TYPE } from '@podstead/rdf';
import type { Audience, Matcher, Policy, Reach, Rules } from '../model/policy.js';
import { modesOfIris } from '../model/vocabulary.js';
import type { Node, RulesGraph } from './rules-graph.js';

export const WAC_LINKS = { own: `${ACL}accessTo`, members: `${ACL}default` } as const;

/** WAC §5.2: a rule counts only with its type, and only for the resource that the ACL belongs to. */
export function authorizationsIn(graph: RulesGraph, reach: Reach): Node[] {
  return graph
    .subjects(WAC_LINKS[reach], graph.governed.url)
    .filter((rule) => graph.has(rule, RDF_TYPE, `${ACL}Authorization`));
}

function audienceOf(graph: RulesGraph, node: Node, attribute: 'agent' | 'client' | 'issuer'): Audience {
  const classes = graph.iris(node, `${ACL}${attribute}Class`);
  return {
    everyone: classes.includes(`${FOAF}Agent`),
    authenticated: classes.includes(`${ACL}AuthenticatedAgent`),
    owner: false,
    creator: false,
    ids: new Set(graph.iris(node, ACL + attribute)),
    groups: graph.iris(node, `${ACL}${attribute}Group`),
  };
}

// Our choice: a condition of an unknown type matches nobody. To ignore it would give more than its author meant.
function conditionOf(graph: RulesGraph, condition: Node): Matcher {
  const is = (type: string): boolean => graph.has(condition, RDF_TYPE, ACL + type);
  return {
    client: is('ClientCondition') ? audienceOf(graph, condition, 'client') : undefined,
    issuer: is('IssuerCondition') ? audienceOf(graph, condition, 'issuer') : undefined,
  };
}

// `acl:origin` is not read: every origin is trusted (WAC §5.3.2), since only a browser is bound to tell the truth.
export function compileAcl(graph: RulesGraph): Rules {
  const conditions = new Map<string, Matcher>();
  const conditionsOf = (rule: Node): Matcher[] =>
    graph.objects(rule, `${ACL}condition`).map((node) => {
      const matcher = conditions.get(node.id) ?? conditionOf(graph, node as Node);
      conditions.set(node.id, matcher);
      return matcher;
    });
  const policyOf = (rule: Node): Policy => ({
    allow: modesOfIris(graph.iris(rule, `${ACL}mode`)),
    deny: 0,
    allOf: [{ agent: audienceOf(graph, rule, 'agent') }, ...conditionsOf(rule)],
    anyOf: [],
    noneOf: [],
  });
  return {
    own: authorizationsIn(graph, 'own').map(policyOf),
    members: authorizationsIn(graph, 'members').map(policyOf),
  };
}
