import { describe, expect, it } from '@jest/globals';
import { compileRules, givesSomeoneControl, groupsToLoad, ownModes, scopeOf, withGrantsEnabled } from './index.js';
import { NO_GROUPS, READ_RULES, requireWithinLimits, unwrittenAcr, WRITE_RULES } from './index.js';
import { agentOf, aGrant, POD, PREFIXES, TestPod, webIdOf } from './pod.fixture.js';

describe('WAC', () => {
  const onDoc = (rule: string) =>
    new TestPod('wac', { '/a/doc': `[] a acl:Authorization; acl:accessTo <doc>; ${rule} .` });

  it.each([
    ['acl:agent id:ravi; acl:mode acl:Read', 'read', '', ''],
    ['acl:agent id:ravi; acl:mode acl:Write', 'write append', '', ''],
    ['acl:agent id:ravi; acl:mode acl:Append', 'append', '', ''],
    ['acl:agent id:ravi; acl:mode acl:Control', 'control', '', ''],
    ['acl:agent id:ravi; acl:mode acl:Read, acl:Access, <urn:other>', 'read', '', ''],
    ['acl:agentClass acl:AuthenticatedAgent; acl:mode acl:Read', 'read', 'read', ''],
    ['acl:agentClass foaf:Agent; acl:mode acl:Read', 'read', 'read', 'read'],
    ['acl:agent foaf:Agent; acl:mode acl:Read', '', '', ''],
    ['acl:agent "https://id.example/ravi"; acl:mode acl:Read', '', '', ''],
    ['acl:agent id:ravi; acl:mode "http://www.w3.org/ns/auth/acl#Read"', '', '', ''],
    ['acl:origin <https://apps.example>; acl:mode acl:Read', '', '', ''],
    ['acl:mode acl:Read', '', '', ''],
    ['acl:agent id:ravi', '', '', ''],
  ])('%s', (rule, ravi, stranger, anonymous) => {
    const pod = onDoc(rule);
    expect([pod.modes('/a/doc', 'ravi'), pod.modes('/a/doc', 'sam'), pod.modes('/a/doc')]).toEqual([
      ravi,
      stranger,
      anonymous,
    ]);
  });

  it.each([
    ['[ a acl:ClientCondition; acl:client app:notes ]', 'read'],
    ['[ a acl:ClientCondition; acl:client app:other ]', ''],
    ['[ a acl:ClientCondition; acl:clientClass foaf:Agent ]', 'read'],
    ['[ a acl:ClientCondition ]', ''],
    ['[ a acl:IssuerCondition; acl:issuer issuer:main ]', 'read'],
    ['[ a acl:ClientCondition; acl:client app:notes ], [ a acl:IssuerCondition; acl:issuer issuer:other ]', ''],
    ['[ a <urn:OnlyOnSundays> ]', ''],
    ['"text"', ''],
  ])('with the condition %s', (condition, modes) => {
    expect(onDoc(`acl:agent id:ravi; acl:mode acl:Read; acl:condition ${condition}`).modes('/a/doc', 'ravi')).toBe(
      modes,
    );
  });

  it.each([
    ['acl:accessTo <./>', 'read', '', ''],
    ['acl:default <./>', '', 'read', 'read'],
    ['acl:accessTo <./>; acl:default <./>', 'read', 'read', 'read'],
    ['acl:accessTo <doc>; acl:default <b/>', '', '', ''],
    ['acl:accessTo <../>; acl:default <../>', '', '', ''],
    ['acl:accessTo <./#it>, <./?query>, <../a>', '', '', ''],
  ])('%s in the ACL of a container', (objects, container, member, missing) => {
    const pod = new TestPod('wac', {
      '/a/': `[] a acl:Authorization; acl:agent id:ravi; acl:mode acl:Read; ${objects} .`,
    });
    const paths = ['/a/', '/a/doc', '/a/b/new/deep', '/ab/', '/'];
    expect(paths.map((path) => pod.modes(path, 'ravi'))).toEqual([container, member, missing, '', '']);
  });

  it('passes over a rule without its type', () => {
    const pod = new TestPod('wac', { '/a/doc': '[] acl:accessTo <doc>; acl:agent id:ravi; acl:mode acl:Read .' });
    expect(pod.modes('/a/doc', 'ravi')).toBe('');
  });

  it('ends inheritance at the nearest ACL, even an empty one, and leaves the owner control', () => {
    const pod = new TestPod('wac', { '/a/b/': '' });
    expect([pod.modes('/a/doc', 'olga'), pod.modes('/a/b/c', 'olga')]).toEqual([
      'read write append control',
      'control',
    ]);
  });

  it('knows its resource under any equivalent spelling', () => {
    const rules = (spelling: string) =>
      compileRules(
        { accessControl: 'wac', url: `${POD}caf%C3%A9~1` },
        `\uFEFF${PREFIXES}\r\n[] a acl:Authorization; acl:accessTo <${spelling}>; acl:agent id:ravi; acl:mode acl:Read .`,
      );
    for (const spelling of ['caf%c3%a9%7E1', 'café~1', 'HTTPS://Pods.Example:443/pods/olga/caf%C3%A9~1']) {
      expect(rules(spelling).own).toHaveLength(1);
    }
    expect(rules('caf%25C3%25A9~1').own).toHaveLength(0);
  });

  it('lets in the members of a group, and asks only for groups that could add something', () => {
    const pod = onDoc(`acl:agentGroup <groups#nurses>; acl:mode acl:Read .
      [] a acl:Authorization; acl:accessTo <doc>; acl:agent id:cora; acl:mode acl:Read`);
    const groups = new Map([[`${POD}a/groups#nurses`, new Set([webIdOf('ravi')])]]);
    expect([pod.modes('/a/doc', 'ravi', { groups }), pod.modes('/a/doc', 'sam', { groups })]).toEqual(['read', '']);
    const scope = scopeOf(pod.pod, pod.layers(), pod.paths[4]!);
    expect(groupsToLoad([scope], [agentOf('sam')])).toEqual([`${POD}a/groups#nurses`]);
    expect(groupsToLoad([scope], [agentOf('cora')])).toEqual([]);
  });

  it.each([
    ['acl:accessTo <./>; acl:agent id:ravi; acl:mode acl:Control', true],
    ['acl:default <./>; acl:agent id:ravi; acl:mode acl:Control', false],
    ['acl:accessTo <./>; acl:agent id:ravi; acl:mode acl:Write', false],
    ['acl:accessTo <./>; acl:mode acl:Control', false],
  ])('tells whether %s gives someone control', (rule, expected) => {
    const rules = compileRules({ accessControl: 'wac', url: POD }, `${PREFIXES} [] a acl:Authorization; ${rule} .`);
    expect(givesSomeoneControl(rules)).toBe(expected);
  });

  it('names the line of a syntax error', () => {
    expect(() => compileRules({ accessControl: 'wac', url: POD }, '\n<a> <b> "open')).toThrow(/line 2/);
  });
});

describe('ACP', () => {
  const onDoc = (...policies: string[]) =>
    new TestPod('acp', {
      '/a/doc': policies.map((policy) => `<> acp:accessControl [ acp:apply [ ${policy} ] ] .`).join('\n'),
    });
  const everyone = (pod: TestPod) => ['ravi', 'cora', undefined].map((who) => pod.modes('/a/doc', who));

  it.each([
    ['acp:allOf [ acp:agent id:ravi ]', 'read', '', ''],
    ['acp:anyOf [ acp:agent id:ravi ], [ acp:agent id:cora ]', 'read', 'read', ''],
    ['acp:allOf [ acp:agent id:ravi ], [ acp:agent id:cora ]', '', '', ''],
    ['acp:allOf [ acp:agent id:ravi, id:cora ]; acp:anyOf [ acp:agent id:cora ]', '', 'read', ''],
    ['acp:allOf [ acp:agent acp:PublicAgent ]', 'read', 'read', 'read'],
    ['acp:allOf [ acp:agent acp:AuthenticatedAgent ]', 'read', 'read', ''],
    ['acp:allOf [ acp:agent acp:CreatorAgent ]', '', 'read', ''],
    ['acp:allOf [ acp:agent acp:OwnerAgent ]', '', '', ''],
    ['acp:allOf [ acp:agent acp:PublicAgent ]; acp:noneOf [ acp:agent id:ravi ]', '', 'read', 'read'],
    ['acp:noneOf [ acp:agent id:ravi ]', '', '', ''],
    ['acp:anyOf <#emptied>', '', '', ''],
    ['acp:allOf [ acp:agent id:ravi ], []', '', '', ''],
    ['acp:allOf [ acp:agent id:ravi; acp:client app:notes ]', 'read', '', ''],
    ['acp:allOf [ acp:agent id:ravi; acp:client app:other ]', '', '', ''],
    ['acp:allOf [ acp:agent id:ravi; acp:client "https://apps.example/notes" ]', '', '', ''],
    ['acp:allOf [ acp:client acp:PublicClient ]', 'read', 'read', 'read'],
    ['acp:allOf [ acp:client acp:AuthenticatedClient ]', 'read', 'read', ''],
    ['acp:allOf [ acp:client acp:PublicAgent ]', '', '', ''],
    ['acp:allOf [ acp:issuer issuer:main ]', 'read', 'read', ''],
    ['acp:allOf [ acp:issuer issuer:other ]', '', '', ''],
    ['acp:allOf [ acp:issuer acp:PublicIssuer ]', 'read', 'read', 'read'],
    ['acp:allOf [ acp:issuer acp:AuthenticatedIssuer ]', 'read', 'read', ''],
    ['acp:allOf [ acp:vc vc:SolidAccessGrant ]', '', '', ''],
    ['acp:allOf [ acp:agent id:ravi; acp:vc <urn:Diploma> ]', '', '', ''],
  ])('%s', (conditions, ...expected) => {
    expect(everyone(onDoc(`acp:allow acl:Read; ${conditions}`))).toEqual(expected);
  });

  it('lets a denial win, and takes Append away with the Write that implied it', () => {
    const pod = onDoc(
      'acp:allow acl:Read, acl:Write; acp:allOf [ acp:agent acp:AuthenticatedAgent ]',
      'acp:deny acl:Write; acp:allOf [ acp:agent id:ravi ]',
    );
    expect(everyone(pod)).toEqual(['read', 'read write append', '']);
  });

  it('adds up the member policies of every ancestor, denials too', () => {
    const members = (policy: string) =>
      `<> acp:memberAccessControl [ acp:apply [ ${policy}; acp:allOf [ acp:agent id:ravi ] ] ] .`;
    const pod = new TestPod('acp', {
      '/a/': members('acp:allow acl:Read, acl:Append'),
      '/a/b/': members('acp:allow acl:Write; acp:deny acl:Read'),
    });
    const paths = ['/a/', '/a/b/', '/a/b/c', '/a/b/missing', '/ab/'];
    expect(paths.map((path) => pod.modes(path, 'ravi'))).toEqual([
      '',
      'read append',
      'write append',
      'write append',
      '',
    ]);
  });

  it('leaves the owner control whatever is denied', () => {
    const pod = onDoc('acp:deny acl:Read, acl:Write, acl:Control; acp:allOf [ acp:agent acp:OwnerAgent ]');
    expect(pod.modes('/a/doc', 'olga')).toBe('control');
  });

  it.each([
    ['acp:access [ acp:allow acl:Read;', READ_RULES],
    ['acp:access [ acp:allow acl:Write, acl:Append;', WRITE_RULES],
    ['acp:access [ acp:allow acl:Read, acl:Write;', READ_RULES | WRITE_RULES],
    ['acp:apply [ acp:allow acl:Control;', READ_RULES | WRITE_RULES],
  ])('reads %s … ] as access to the ACR alone', (link, expected) => {
    const pod = new TestPod('acp', {
      '/a/doc': `<> acp:accessControl [ ${link} acp:allOf [ acp:agent id:ravi ] ] ] .`,
    });
    expect(ownModes(scopeOf(pod.pod, pod.layers(), pod.paths[4]!), agentOf('ravi'), NO_GROUPS)).toBe(expected);
  });

  it.each([
    ['<#it> acp:resource <doc>;', 'read'],
    ['<#it> a acp:AccessControlResource;', 'read'],
    ['<doc> acp:accessControlResource <#it> . <#it>', 'read'],
    ['<d%6Fc.acr>', 'read'],
    ['<#it> a acp:AccessControlResource; acp:resource <other>;', ''],
    ['<#it>', ''],
  ])('with the root %s', (root, modes) => {
    const policy = 'acp:allow acl:Read; acp:allOf [ acp:agent id:ravi ]';
    const pod = new TestPod('acp', { '/a/doc': `${root} acp:accessControl [ acp:apply [ ${policy} ] ] .` });
    expect(pod.modes('/a/doc', 'ravi')).toBe(modes);
  });

  it('refuses a policy that is kept elsewhere, since it might deny', () => {
    const pod = new TestPod('acp', { '/a/doc': '<> acp:accessControl [ acp:apply <policies#banned> ] .' });
    expect(() => pod.layers()).toThrow(`${POD}a/policies#banned is not described in this ACR`);
  });

  it.each([
    [2000, 10, undefined],
    [2001, 1, /at most 2000 authorizations or policies/],
    [1000, 21, /at most 20000 times/],
  ])('limits %i policies that share a matcher of %i agents', (policies, agents, refusal) => {
    const many = (count: number, text: (index: number) => string) =>
      Array.from({ length: count }, (_, index) => text(index)).join();
    const turtle = `<> acp:accessControl [ acp:apply ${many(policies, () => '[ acp:anyOf <#m> ]')} ] .
      <#m> acp:agent ${many(agents, (index) => `id:n${index}`)} .`;
    const check = () => requireWithinLimits(compileRules({ accessControl: 'acp', url: POD }, PREFIXES + turtle));
    if (refusal) expect(check).toThrow(refusal);
    else expect(check).not.toThrow();
  });

  it('gives nothing in an unwritten ACR', () => {
    expect(compileRules({ accessControl: 'acp', url: `${POD}a` }, unwrittenAcr(`${POD}a`))).toEqual({
      own: [],
      members: [],
    });
  });

  it('enables grants in a root ACR from another server, once', () => {
    const owner = '[ acp:apply [ acp:allow acl:Read; acp:anyOf [ acp:agent id:olga ] ] ]';
    const pod = new TestPod('acp', { '/': `<#root> acp:resource <./>; acp:memberAccessControl ${owner} . # the end` });
    expect(pod.modes('/a/doc', 'ravi', { grants: [aGrant()] })).toBe('');
    const enabled = withGrantsEnabled(pod.governed('/'), pod.documents.get('/')!);
    pod.documents.set('/', enabled);
    expect(pod.modes('/a/doc', 'ravi', { grants: [aGrant()] })).toBe('read');
    expect(withGrantsEnabled(pod.governed('/'), enabled)).toBe(enabled);
  });
});
