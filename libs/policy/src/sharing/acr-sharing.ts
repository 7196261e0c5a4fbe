import { Problem } from '@podstead/problems';
import { ACL, ACP } from '@podstead/rdf';
import type { AccessMode } from '@podstead/service-contracts';
import { ACP_LINKS, policiesIn, policyCompiler, type PolicyLink } from '../languages/acp.js';
import { iri, type Node, type RulesGraph } from '../languages/rules-graph.js';
import { includes, modesOf } from '../model/modes.js';
import { isForGrants, isSatisfied, NO_GROUPS, REACHES, type Policy, type Reach } from '../model/policy.js';
import type { Change } from './change.js';

const AGENT = `${ACP}agent`;
const ANONYMOUS = { requester: {}, owner: '', creator: undefined, groups: NO_GROUPS, withGrant: false };

/** A place where a matcher takes effect. */
interface Use {
  readonly matcher: Node;
  readonly policy: Policy;
  readonly reach: Reach;
  readonly positive: boolean;
}

function usesIn(graph: RulesGraph): Use[] {
  const compile = policyCompiler(graph);
  const usesOf = (reach: Reach, link: PolicyLink): Use[] =>
    policiesIn(graph, reach, link).flatMap((node) => {
      const policy = compile(node, link);
      return ['allOf', 'anyOf', 'noneOf'].flatMap((condition) =>
        graph
          .nodes(node, ACP + condition)
          .map((matcher) => ({ matcher, policy, reach, positive: condition !== 'noneOf' })),
      );
    });
  return REACHES.flatMap((reach) => [...usesOf(reach, 'apply'), ...usesOf(reach, 'access')]);
}

const entangled = (graph: RulesGraph): Problem =>
  new Problem(
    'conflict',
    `Another app wrote rules here that cannot be changed without affecting something else. Edit ${graph.url} with that app.`,
  );

function withdraw(graph: RulesGraph, party: string, { agent, cleared }: Change): void {
  const uses = usesIn(graph).filter(({ matcher }) => graph.has(matcher, AGENT, party));
  // `acp:PublicAgent` also stands in policies that are really about an app or a grant. Those stay.
  const gives = ({ policy, reach, positive }: Use): boolean =>
    positive &&
    policy.allow !== 0 &&
    cleared.includes(reach) &&
    (agent === undefined ? isSatisfied(policy, ANONYMOUS) : !isForGrants(policy));
  const leaving = new Map(uses.filter(gives).map(({ matcher }) => [matcher.id, matcher]));
  const isSideEffect = (use: Use): boolean => !gives(use) || use.policy.deny !== 0;
  if (uses.some((use) => leaving.has(use.matcher.id) && isSideEffect(use))) throw entangled(graph);

  for (const matcher of leaving.values()) {
    graph.remove(matcher, AGENT, party);
    // Without its last agent, a matcher that also names an app would let in everyone who uses that app.
    if (graph.objects(matcher, AGENT).length === 0) graph.store.removeQuads(graph.about(matcher));
  }
}

const POLICIES: Readonly<Record<AccessMode, readonly (readonly [PolicyLink, string])[]>> = {
  read: [['apply', 'Read']],
  write: [['apply', 'Write']],
  append: [['apply', 'Append']],
  control: [
    ['access', 'Read'],
    ['access', 'Write'],
  ],
};

/** Under the names that Inrupt's `universalAccess` uses, so that apps built on it see and edit the same rules. */
function give(graph: RulesGraph, party: string, reach: Reach, link: PolicyLink, mode: string): Node {
  const control = `${graph.url}#default${reach === 'members' ? 'Member' : ''}${link === 'access' ? 'Acr' : ''}AccessControl`;
  const policy = `${control}AgentMatcher${link === 'access' ? 'Control' : ''}${mode}Policy`;
  const matcher = iri(`${policy}Matcher`);
  graph.add(iri(graph.url), ACP_LINKS[reach], control);
  graph.add(iri(control), ACP + link, policy);
  graph.add(iri(policy), `${ACP}allow`, ACL + mode);
  graph.add(iri(policy), `${ACP}anyOf`, matcher.value);
  graph.add(matcher, AGENT, party);
  return matcher;
}

export function shareInAcr(graph: RulesGraph, change: Change): RulesGraph {
  const party = change.agent ?? `${ACP}PublicAgent`;
  withdraw(graph, party, change);
  const joined = change.given.flatMap((reach) =>
    change.modes.flatMap((mode) => POLICIES[mode].map(([link, name]) => give(graph, party, reach, link, name).id)),
  );
  // Those names are only a convention. If another app used them otherwise, the party might get more than was meant.
  const meant = modesOf(change.modes);
  const goesFurther = ({ policy, reach, positive }: Use): boolean =>
    !positive || policy.deny !== 0 || !includes(meant, policy.allow) || !change.cleared.includes(reach);
  if (usesIn(graph).some((use) => joined.includes(use.matcher.id) && goesFurther(use))) throw entangled(graph);
  return graph;
}
