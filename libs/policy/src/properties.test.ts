import { describe, expect, it } from '@jest/globals';
import { isProblem } from '@podstead/problems';
import fc from 'fast-check';
import { compileRules } from './index.js';
import { agentOf, aGrant, POD, PREFIXES, TestPod, webIdOf } from './pod.fixture.js';

const RUNS = { numRuns: 80 };
const PATHS = ['/', '/a/', '/a/b/', '/a/b/c', '/a/doc', '/ab/'];
const MODES = ['read', 'write', 'append', 'control'] as const;
const NAMES = ['olga', 'ravi', 'cora'];
const WHO = [...NAMES, undefined];

const path = fc.constantFrom(...PATHS);
const modes = fc.subarray([...MODES]);
const name = fc.constantFrom(...NAMES);
const list = (predicate: string, values: string[]) => (values.length > 0 ? `${predicate} ${values.join(', ')};` : '');
const iris = (names: string[]) => names.map((mode) => `acl:${mode[0]!.toUpperCase()}${mode.slice(1)}`);
const withAppend = (names: string[]) =>
  MODES.filter((mode) => names.includes(mode) || (mode === 'append' && names.includes('write')));
const isBelow = (each: string, container: string) =>
  each !== container && container.endsWith('/') && each.startsWith(container);

// Rules as plain data, from which both the Turtle and the expected answer are made.
const matcher = fc.record({
  agents: fc.subarray(['id:olga', 'id:ravi', 'id:cora', 'acp:PublicAgent', 'acp:AuthenticatedAgent'], { maxLength: 2 }),
  clients: fc.oneof(fc.constant([]), fc.subarray(['app:notes', 'app:other'])),
});
const matchers = fc.array(matcher, { maxLength: 2 });
const rule = fc.record({
  at: path,
  reach: fc.subarray(['own', 'members'], { minLength: 1 }),
  allow: modes,
  deny: fc.oneof(fc.constant([]), fc.constant([]), modes),
  allOf: fc.array(matcher, { maxLength: 1 }),
  anyOf: matchers,
  noneOf: fc.oneof(fc.constant([]), matchers),
});
const rules = fc.array(rule, { minLength: 3, maxLength: 12 });
type Rule = typeof rule extends fc.Arbitrary<infer T> ? T : never;
type Matcher = Rule['allOf'][number];

const wacAgents = ({ allOf, anyOf }: Rule) => [...allOf, ...anyOf].flatMap(({ agents }) => agents);
const WAC_SUBJECTS: Record<string, string> = {
  'acp:PublicAgent': 'acl:agentClass foaf:Agent;',
  'acp:AuthenticatedAgent': 'acl:agentClass acl:AuthenticatedAgent;',
};

function turtleOf(kind: 'wac' | 'acp', each: Rule, index: number): string {
  if (kind === 'wac') {
    const objects = each.reach.map(
      (reach) => `acl:${reach === 'own' ? 'accessTo' : 'default'} <${POD}${each.at.slice(1)}>;`,
    );
    const subjects = wacAgents(each).map((agent) => WAC_SUBJECTS[agent] ?? `acl:agent ${agent};`);
    return `[] a acl:Authorization; ${objects.join('')} ${subjects.join('')} ${list('acl:mode', iris(each.allow))} .`;
  }
  const node = ({ agents, clients }: Matcher) => `[ ${list('acp:agent', agents)} ${list('acp:client', clients)} ]`;
  const conditions = (['allOf', 'anyOf', 'noneOf'] as const).map((key) => list(`acp:${key}`, each[key].map(node)));
  const links = each.reach.map(
    (reach) => `<> acp:${reach === 'own' ? 'accessControl' : 'memberAccessControl'} <#c${index}> .`,
  );
  const effects = list('acp:allow', iris(each.allow)) + list('acp:deny', iris(each.deny));
  return `${links.join('')} <#c${index}> acp:apply [ ${effects} ${conditions.join('')} ] .`;
}

function podOf(kind: 'wac' | 'acp', all: Rule[]): TestPod {
  const forGrants = 'acp:allow acl:Read, acl:Write; acp:allOf [ acp:vc vc:SolidAccessGrant ]';
  const documents: Record<string, string> = { '/': `<> acp:memberAccessControl [ acp:apply [ ${forGrants} ] ] .` };
  all.forEach((each, index) => (documents[each.at] = `${documents[each.at] ?? ''}\n${turtleOf(kind, each, index)}`));
  return new TestPod(kind, documents);
}

function expected(kind: 'wac' | 'acp', all: Rule[], target: string, who: string | undefined): string[] {
  const isWho = (agent: string) =>
    agent === 'acp:PublicAgent' || (!!who && [`id:${who}`, 'acp:AuthenticatedAgent'].includes(agent));
  const holds = ({ agents, clients }: Matcher) =>
    agents.length + clients.length > 0 &&
    (agents.length === 0 || agents.some(isWho)) &&
    (clients.length === 0 || (!!who && clients.includes('app:notes')));
  const reaching = all.filter(({ at, reach }) =>
    at === target ? reach.includes('own') : isBelow(target, at) && reach.includes('members'),
  );
  const nearest = PATHS.findLast(
    (each) => (each === target || isBelow(target, each)) && all.some(({ at }) => at === each),
  );
  const satisfied = reaching.filter((each) =>
    kind === 'wac'
      ? each.at === nearest && wacAgents(each).some(isWho)
      : each.allOf.length + each.anyOf.length > 0 &&
        each.allOf.every(holds) &&
        (each.anyOf.length === 0 || each.anyOf.some(holds)) &&
        !each.noneOf.some(holds),
  );
  const denied: string[] = kind === 'acp' ? satisfied.flatMap(({ deny }) => deny) : [];
  const allowed = satisfied.flatMap(({ allow }) => allow).filter((mode) => !denied.includes(mode));
  return withAppend(who === 'olga' ? [...allowed, 'control'] : allowed);
}

function everyAnswer(pod: TestPod) {
  const layers = pod.layers();
  return [...PATHS, '/a/missing'].flatMap((at) =>
    WHO.map((who) => ({ at, who, modes: pod.decisions(at, who ? agentOf(who) : undefined, {}, layers)[0]!.modes })),
  );
}

describe.each(['wac', 'acp'] as const)('any rules in %s', (kind) => {
  it('give what the specification says, and the owner control', () => {
    const property = fc.property(rules, (all) => {
      const answers = everyAnswer(podOf(kind, all));
      expect(answers).toEqual(answers.map(({ at, who }) => ({ at, who, modes: expected(kind, all, at, who) })));
    });
    fc.assert(property, RUNS);
  });

  it('let a grant give no more than it says, nor than a controlling grantor has', () => {
    let useful = 0;
    const property = fc.property(rules, name, modes, (all, grantor, granted) => {
      const pod = podOf(kind, all);
      const layers = pod.layers();
      const grant = aGrant({
        grantor: webIdOf(grantor),
        grantedWith: agentOf(grantor),
        modes: granted,
        recipients: [webIdOf('sam')],
      });
      for (const at of PATHS) {
        const given = pod.decisions(at, agentOf('sam'), { grants: [grant] }, layers)[0]!.grants[0]?.modes ?? [];
        const held = expected(kind, all, at, grantor);
        const most = withAppend(granted).filter((mode) => mode !== 'control' && held.includes(mode));
        expect(held.includes('control') && at.startsWith('/a/') ? most : []).toEqual(
          expect.arrayContaining([...given]),
        );
        useful += given.length;
      }
    });
    fc.assert(property, RUNS);
    expect(useful).toBeGreaterThan(20);
  });

  it('change for nobody else, and nowhere else, when a resource is shared', () => {
    let shared = 0;
    const property = fc.property(rules, path, modes, fc.boolean(), (all, at, wanted, members) => {
      const pod = podOf(kind, all);
      const others = () =>
        everyAnswer(pod).filter(
          (each) => each.who !== 'ravi' || !(each.at === at || (members && isBelow(each.at, at))),
        );
      const before = others();
      try {
        pod.share(at, { with: webIdOf('ravi'), modes: wanted, members });
      } catch (error) {
        if (kind === 'acp' && isProblem(error, 'conflict')) return;
        throw error;
      }
      shared++;
      expect(others()).toEqual(before);
      const entry = pod.explain(at).find(({ party }) => party.kind === 'agent' && party.webId === webIdOf('ravi'));
      const direct = entry?.reasons.filter(({ source }) => source === 'direct').flatMap(({ allows }) => allows);
      expect(withAppend(direct ?? [])).toEqual(withAppend(wanted));
    });
    fc.assert(property, RUNS);
    expect(shared).toBeGreaterThan(RUNS.numRuns / 2);
  });

  it('are compiled or refused with a reason, however they are cut', () => {
    const property = fc.property(rule, fc.nat(), fc.string({ maxLength: 3 }), (each, place, noise) => {
      const turtle = turtleOf(kind, each, 0);
      const cut = place % turtle.length;
      const compile = () =>
        compileRules(
          { accessControl: kind, url: POD },
          PREFIXES + turtle.slice(0, cut) + noise + turtle.slice(cut + 1),
        );
      try {
        return Array.isArray(compile().own);
      } catch (error) {
        return isProblem(error) && error.status < 500;
      }
    });
    fc.assert(property, RUNS);
  });
});
