import { describe, expect, it } from '@jest/globals';
import type { ActiveGrant } from '@podstead/service-contracts';
import { agentOf, aGrant, POD, TestPod, webIdOf } from './pod.fixture.js';

describe.each(['wac', 'acp'] as const)('a grant on %s', (kind) => {
  const withGrant = (pod: TestPod, path: string, terms: Partial<ActiveGrant> = {}) =>
    pod.modes(path, 'ravi', { grants: [aGrant(terms)] });

  it.each<[string, string, Partial<ActiveGrant>, string]>([
    ['opens its resource', '/a/', {}, 'read'],
    ['opens members', '/a/b/c', {}, 'read'],
    ['opens no member without inherit', '/a/doc', { inherit: false }, ''],
    ['opens its container without inherit', '/a/', { inherit: false }, 'read'],
    ['does not open a longer name', '/ab/', {}, ''],
    ['does not take a document for a prefix', '/ab/', { resources: [`${POD}a`] }, ''],
    ['does not open the parent', '/', {}, ''],
    ['does not reach in from above the pod', '/a/', { resources: ['https://pods.example/'] }, ''],
    ['is useless to someone else', '/a/', { recipients: [webIdOf('cora')] }, ''],
    ['is useless from a stranger', '/a/', { grantor: webIdOf('sam') }, ''],
    ['gives Append with Write', '/a/', { modes: ['write'] }, 'write append'],
    ['never gives control', '/a/', { modes: ['control', 'append'] }, 'append'],
  ])('%s', (_name, path, terms, modes) => {
    expect(withGrant(new TestPod(kind), path, terms)).toBe(modes);
  });

  it('is worth only what its grantor has at the time, and nothing without control', () => {
    const pod = new TestPod(kind);
    const terms = { grantor: webIdOf('cora'), modes: ['read', 'write'] } as const;
    const worthWith = (...modes: ('read' | 'write' | 'append' | 'control')[]) => {
      pod.share('/a/doc', { with: webIdOf('cora'), modes });
      return withGrant(pod, '/a/doc', terms);
    };
    expect(worthWith('read', 'write', 'control')).toBe('read write append');
    expect(worthWith('read', 'append', 'control')).toBe('read append');
    expect(worthWith('read', 'write')).toBe('');
    expect(worthWith('control')).toBe('');
  });

  it('cannot be passed on', () => {
    const pod = new TestPod(kind);
    pod.share('/a/', { with: webIdOf('cora'), modes: ['control'] });
    const grants = [aGrant({ recipients: [webIdOf('cora')] }), aGrant({ id: 'second', grantor: webIdOf('cora') })];
    expect(pod.modes('/a/', 'ravi', { grants })).toBe('');
  });

  it('is reported with what it gives, and adds to own access unless only grants count', () => {
    const pod = new TestPod(kind);
    pod.share('/a/doc', { with: webIdOf('ravi'), modes: ['write', 'control'] });
    const grants = [aGrant({ purposes: ['urn:care'] }), aGrant({ id: 'elsewhere', resources: [`${POD}ab/`] })];
    expect(pod.decisions('/a/doc', agentOf('ravi'), { grants })).toEqual([
      {
        modes: ['read', 'write', 'append', 'control'],
        publicModes: [],
        grants: [{ id: grants[0]!.id, modes: ['read'], purposes: ['urn:care'] }],
      },
    ]);
    expect(pod.modes('/a/doc', 'ravi', { grants, grantsOnly: true })).toBe('read');
    expect(pod.modes('/a/doc', undefined, { grants })).toBe('');
  });

  it('lends Append on the container of a missing resource, and no right to create containers', () => {
    const above = (path: string, terms: Partial<ActiveGrant>, ancestors: string[]) =>
      new TestPod(kind)
        .decisions(path, agentOf('ravi'), {
          grants: [aGrant({ resources: [POD + path.slice(1)], ...terms })],
          ancestors,
        })
        .map(({ modes }) => modes.join(' '));
    expect(above('/a/new/x', { modes: ['read', 'write'] }, ['/a/', '/a/new/'])).toEqual([
      'read write append',
      'append',
      '',
    ]);
    expect(above('/a/x', { modes: ['read'] }, ['/a/'])).toEqual(['read', '']);
    expect(above('/a/doc', { modes: ['write'] }, ['/a/'])).toEqual(['write append', '']);
  });
});

describe('a grant under ACP policies', () => {
  const policy = (text: string) => `<> acp:accessControl [ acp:apply [ ${text} ] ] .`;
  const both = aGrant({ modes: ['read', 'write'] });
  const worth = (pod: TestPod, grant = both, agent = agentOf('ravi'), path = '/a/') =>
    pod.modes(path, agent, { grants: [grant], grantsOnly: true });
  const owner = policy('acp:allow acl:Read, acl:Write; acp:allOf [ acp:agent id:olga ]');

  it('needs a policy for grants, and gets no more than that allows', () => {
    const ravi = policy('acp:allow acl:Write; acp:allOf [ acp:agent id:ravi ]');
    const reading = policy('acp:allow acl:Read; acp:allOf [ acp:vc vc:SolidAccessGrant ]');
    expect(worth(new TestPod('acp', { '/': '', '/a/': owner + ravi }))).toBe('');
    expect(worth(new TestPod('acp', { '/': '', '/a/': owner + ravi + reading }))).toBe('read');
  });

  it.each([
    ['the recipient', 'acp:agent id:ravi'],
    ["the recipient's app", 'acp:client app:notes'],
    ['grants', 'acp:vc vc:SolidAccessGrant'],
    ['the grantor', 'acp:agent id:olga'],
  ])('does not get round a denial of %s', (_name, matcher) => {
    expect(worth(new TestPod('acp', { '/a/': policy(`acp:deny acl:Write; acp:allOf [ ${matcher} ]`) }))).toBe('read');
  });

  it("judges the grantor with the app that issued it, never with the recipient's", () => {
    const pod = new TestPod('acp', {
      '/a/': policy('acp:deny acl:Write; acp:allOf [ acp:agent id:olga ]; acp:noneOf [ acp:client app:trusted ]'),
    });
    const through = (app: string) => ({
      ...both,
      grantedWith: { clientId: `https://apps.example/${app}`, issuer: 'x' },
    });
    expect(worth(pod, through('trusted'))).toBe('read write append');
    expect(worth(pod, through('game'), agentOf('ravi', { clientId: 'https://apps.example/trusted' }))).toBe('read');
  });

  it('lends nothing on a container to which the grantor or the recipient may not add', () => {
    for (const denied of ['id:olga', 'id:ravi']) {
      const pod = new TestPod('acp', {
        '/a/': policy(`acp:deny acl:Write, acl:Append; acp:allOf [ acp:agent ${denied} ]`),
      });
      const grants = [aGrant({ resources: [`${POD}a/x`], modes: ['write'] })];
      const decisions = pod.decisions('/a/x', agentOf('ravi'), { grants, ancestors: ['/a/'] });
      expect(decisions.map(({ modes }) => modes)).toEqual([['write', 'append'], []]);
    }
  });
});
