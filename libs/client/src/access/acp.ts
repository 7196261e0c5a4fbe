import type { Term } from '@rdfjs/types';
import type { Session } from '../http/session.js';
import { hasStatus, MISSING, unless } from '../model/result.js';
import { editDocument, readGraph } from '../rdf/documents.js';
import { Graph } from '../rdf/graph.js';
import { ACL, ACP, RDF } from '../rdf/vocabulary.js';
import { accessList, inheritedRules, MODE_IRIS, type AccessChange, type AccessList, type Governed } from './rules.js';

const CLASSES = new Map([
  ['public', ACP.PublicAgent],
  ['authenticated', ACP.AuthenticatedAgent],
]);

/** What one policy says of one agent that it names. `source` is the resource whose ACR has it. */
interface Ruling {
  readonly source: string;
  readonly agent: string;
  readonly allow: readonly string[];
  readonly deny: readonly string[];
}

const nameOf = (iri: string): string => [...CLASSES].find(([, known]) => known === iri)?.[0] ?? iri;

/** Allowing counts even if it depends on the app or the issuer, and denying only if it does not: never too little. */
function rulingsOf(graph: Graph, source: string, policy: Term, governsRules: boolean): Ruling[] {
  const [all, any, none] = [ACP.allOf, ACP.anyOf, ACP.noneOf].map((kind) => graph.objects(policy, kind)) as [
    Term[],
    Term[],
    Term[],
  ];
  const isConditional = (matcher: Term): boolean => graph.objects(matcher, ACP.client, ACP.issuer, ACP.vc).length > 0;
  // Some clients write control as a policy that lets the agent write the ACR.
  const modes = (effect: string): string[] =>
    governsRules ? (graph.has(policy, effect, ACL.Write) ? [ACL.Control] : []) : graph.values(policy, effect);

  const named = new Set([...all, ...any].flatMap((matcher) => graph.values(matcher, ACP.agent)));
  return [...named].map((agent) => {
    const names = (matcher: Term): boolean =>
      [agent, ACP.PublicAgent, ...(agent === ACP.PublicAgent ? [] : [ACP.AuthenticatedAgent])].some((iri) =>
        graph.has(matcher, ACP.agent, iri),
      );
    const surely = (matcher: Term): boolean => names(matcher) && !isConditional(matcher);
    const maybe = (matcher: Term): boolean =>
      names(matcher) || (isConditional(matcher) && !graph.has(matcher, ACP.agent));
    const holds = (matches: typeof maybe, excludes: typeof maybe): boolean =>
      all.every(matches) && (any.length === 0 || any.some(matches)) && !none.some(excludes);
    return {
      source,
      agent: nameOf(agent),
      allow: holds(maybe, surely) ? modes(ACP.allow) : [],
      deny: holds(surely, maybe) ? modes(ACP.deny) : [],
    };
  });
}

function rulings(graph: Graph, source: string, scope: string): Ruling[] {
  return graph
    .objects(null, scope)
    .flatMap((control) => [
      ...graph.objects(control, ACP.apply).flatMap((policy) => rulingsOf(graph, source, policy, false)),
      ...graph.objects(control, ACP.access).flatMap((policy) => rulingsOf(graph, source, policy, true)),
    ]);
}

async function inheritedRulings(session: Session, resource: Governed): Promise<Ruling[]> {
  const found: Ruling[] = [];
  try {
    for await (const [url, graph] of inheritedRules(session, resource)) {
      found.push(...rulings(graph, url, ACP.memberAccessControl));
    }
  } catch (error) {
    // Control of a resource does not reach the containers above it.
    if (!hasStatus(error, 403)) throw error;
  }
  return found;
}

function outcome(all: readonly Ruling[]): AccessList {
  const denied = (agent: string, mode: string): boolean =>
    all.some((other) => other.deny.includes(mode) && [agent, 'public'].includes(other.agent));
  return accessList(
    all.flatMap(({ agent, allow }) =>
      allow.filter((mode) => !denied(agent, mode)).map((mode) => [agent, mode] as const),
    ),
  );
}

export async function readAcp(session: Session, resource: Governed): Promise<AccessList> {
  const own = (await unless(MISSING, readGraph(session, resource.rulesUrl))) ?? new Graph();
  return outcome([...rulings(own, resource.url, ACP.accessControl), ...(await inheritedRulings(session, resource))]);
}

/** Takes the agent out of the matchers that serve only to allow, and clears away what that leaves empty. */
function removeAgent(graph: Graph, agent: string): void {
  for (const matcher of graph.subjects(ACP.agent, agent)) {
    const policies = [...graph.subjects(ACP.allOf, matcher), ...graph.subjects(ACP.anyOf, matcher)];
    if (graph.has(null, ACP.noneOf, matcher) || policies.some((policy) => graph.has(policy, ACP.deny))) continue;
    graph.remove(matcher, ACP.agent, agent);
    if (graph.has(matcher, ACP.agent)) continue;
    // Left with only a client or an issuer, it would match every agent.
    graph.remove(matcher);
    for (const policy of policies) {
      if (!graph.has(policy, ACP.allOf, matcher) && graph.objects(policy, ACP.anyOf).length > 1) {
        graph.remove(policy, ACP.anyOf, matcher);
        continue;
      }
      const controls = graph.subjects(ACP.apply, policy);
      graph.remove(policy).remove(null, null, policy);
      for (const control of controls.filter((each) => graph.objects(each, ACP.apply, ACP.access).length === 0)) {
        graph.remove(control).remove(null, null, control);
      }
    }
  }
}

function addPolicy(graph: Graph, { url, rulesUrl }: Governed, agent: string, { modes, inherit }: AccessChange): void {
  const root = graph.subjects(ACP.resource)[0] ?? rulesUrl;
  const control = `${rulesUrl}#${crypto.randomUUID()}`;
  const [policy, matcher] = [`${control}-policy`, `${control}-matcher`];
  if (!graph.has(root, ACP.resource)) graph.add(root, RDF.type, ACP.AccessControlResource).add(root, ACP.resource, url);
  graph.add(root, ACP.accessControl, control);
  if (inherit) graph.add(root, ACP.memberAccessControl, control);
  graph.add(control, RDF.type, ACP.AccessControl).add(control, ACP.apply, policy);
  graph.add(policy, RDF.type, ACP.Policy).add(policy, ACP.anyOf, matcher);
  for (const mode of modes) graph.add(policy, ACP.allow, MODE_IRIS[mode]);
  graph.add(matcher, RDF.type, ACP.Matcher).add(matcher, ACP.agent, agent);
}

export async function changeAcp(session: Session, resource: Governed, change: AccessChange): Promise<void> {
  const inherited = await inheritedRulings(session, resource);
  const agent = CLASSES.get(change.agent) ?? change.agent;
  const wanted = change.modes.map((mode) => MODE_IRIS[mode]);
  const rulingsIn = (graph: Graph): Ruling[] => [...rulings(graph, resource.url, ACP.accessControl), ...inherited];
  const isControlled = (graph: Graph): boolean =>
    Object.values(outcome(rulingsIn(graph)))
      .flat()
      .includes('control');

  const edit = (graph: Graph): void => {
    const wasControlled = isControlled(graph);
    removeAgent(graph, agent);
    if (wanted.length > 0) addPolicy(graph, resource, agent, change);

    const all = rulingsIn(graph);
    const held = (outcome(all)[change.agent] ?? []).map((mode) => MODE_IRIS[mode]);
    const covered = wanted.includes(ACL.Write) ? [...wanted, ACL.Append] : wanted;
    const surplus = held.filter((mode) => !covered.includes(mode));
    const lacking = wanted.filter((mode) => !held.includes(mode));
    const obstacle = all.find(
      ({ agent: named, allow, deny }) =>
        (named === change.agent && allow.some((mode) => surplus.includes(mode))) ||
        ([change.agent, 'public'].includes(named) && deny.some((mode) => lacking.includes(mode))),
    );
    if (obstacle) {
      throw new Error(`A policy of ${obstacle.source} decides this for ${change.agent}. Change the access there.`);
    }
    if (wasControlled && !isControlled(graph)) {
      throw new Error(`That would leave nobody in control of ${resource.url}.`);
    }
  };
  await editDocument(session, resource.rulesUrl, edit, { create: true });
}
