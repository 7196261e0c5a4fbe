import { describe, expect, it } from '@jest/globals';
import { agentOf, aGrant, POD, TestPod, webIdOf } from './pod.fixture.js';

const ravi = webIdOf('ravi');
const reason = { denies: [], conditional: false };

describe.each(['wac', 'acp'] as const)('sharing on %s', (kind) => {
  it('sets, changes and ends access, and explains it', () => {
    const pod = new TestPod(kind);
    pod.share('/a/', { with: ravi, modes: ['read', 'write'], members: true });
    pod.share('/a/', { with: 'public', modes: ['read'] });
    const entries = (path: string) => pod.explain(path).filter(({ party }) => party.kind !== 'grant-holders');
    const all = ['read', 'write', 'append'];
    expect(entries('/a/').slice(1)).toEqual(
      expect.arrayContaining([
        {
          party: { kind: 'agent', webId: ravi },
          modes: all,
          memberModes: all,
          reasons: [{ ...reason, source: 'direct', allows: all }],
        },
        {
          party: { kind: 'public' },
          modes: ['read'],
          memberModes: [],
          reasons: [{ ...reason, source: 'direct', allows: ['read'] }],
        },
      ]),
    );
    expect(entries('/a/b/c')).toMatchObject([
      {
        party: { webId: webIdOf('olga') },
        modes: [...all, 'control'],
        reasons: [{ source: 'owner' }, { source: 'inherited' }],
      },
      { party: { webId: ravi }, modes: all, reasons: [{ source: 'inherited', from: `${POD}a/` }] },
    ]);

    pod.share('/a/', { with: 'public', modes: [] });
    pod.share('/a/', { with: ravi, modes: ['append'] });
    expect([pod.modes('/a/', 'ravi'), pod.modes('/a/doc', 'ravi')]).toEqual(['append', 'read write append']);
    pod.share('/a/', { with: ravi, modes: [], members: true });
    expect(entries('/a/')).toHaveLength(1);
    expect(pod.modes('/a/doc', 'ravi', { grants: [aGrant()] })).toBe('read');
  });
});

describe('sharing in an ACL', () => {
  it('carries inherited groups and conditions into the new ACL', () => {
    const pod = new TestPod('wac', {
      '/a/': `[] a acl:Authorization; acl:default <./>; acl:agentGroup <groups#nurses>; acl:mode acl:Read .
        [] a acl:Authorization; acl:default <./>; acl:agent id:cora; acl:mode acl:Read;
           acl:condition [ a acl:ClientCondition; acl:client app:notes ] .`,
    });
    pod.share('/a/doc', { with: ravi, modes: ['read'] });
    expect(pod.modes('/a/doc', 'cora')).toBe('read');
    expect(pod.modes('/a/doc', agentOf('cora', { clientId: 'other' }))).toBe('');
    expect(pod.explain('/a/doc').slice(1, 3)).toMatchObject([
      { party: { kind: 'group', group: `${POD}a/groups#nurses` }, modes: ['read'] },
      { party: { webId: webIdOf('cora') }, modes: [], reasons: [{ allows: ['read'], conditional: true }] },
    ]);
  });
});

describe('sharing in an ACR that another app wrote', () => {
  it('does not open a resource to an app by removing the last agent beside it', () => {
    const policy = 'acp:allow acl:Read; acp:allOf [ acp:agent id:ravi; acp:client app:notes ]';
    const pod = new TestPod('acp', { '/a/doc': `<> acp:accessControl [ acp:apply [ ${policy} ] ] .` });
    pod.share('/a/doc', { with: ravi, modes: [] });
    expect([pod.modes('/a/doc', 'ravi'), pod.modes('/a/doc', 'sam')]).toEqual(['', '']);
  });

  it('refuses to change a container alone when its members share the rule', () => {
    const pod = new TestPod('acp', {
      '/a/': `<> acp:accessControl <#both>; acp:memberAccessControl <#both> .
        <#both> acp:apply [ acp:allow acl:Read; acp:allOf [ acp:agent id:ravi ] ] .`,
    });
    expect(() => pod.share('/a/', { with: ravi, modes: [] })).toThrow('Another app wrote rules here');
    pod.share('/a/', { with: ravi, modes: [], members: true });
    expect(pod.modes('/a/doc', 'ravi')).toBe('');
  });

  it('refuses to give more than was meant through the usual names', () => {
    const pod = new TestPod('acp', { '/a/': '<> acp:memberAccessControl <#defaultAccessControl> .' });
    expect(() => pod.share('/a/', { with: ravi, modes: ['read'] })).toThrow('Another app wrote rules here');
  });

  it('explains denials and grants', () => {
    const pod = new TestPod('acp', {
      '/a/doc':
        '<> acp:accessControl [ acp:apply [ acp:deny acl:Write; acp:allOf [ acp:agent acp:AuthenticatedAgent ] ] ] .',
    });
    expect(pod.explain('/a/doc')).toMatchObject([
      { party: { kind: 'agent' }, modes: ['read', 'control'] },
      { party: { kind: 'grant-holders' }, modes: ['read', 'append'], reasons: [{ source: 'inherited', from: POD }] },
      { party: { kind: 'authenticated' }, modes: [], reasons: [{ source: 'direct', denies: ['write'] }] },
    ]);
  });
});
