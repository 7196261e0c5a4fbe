import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { assess } from './assessment.js';
import { policySchema } from './policy.js';
import { resourceOfTemplate } from './terms.js';

const POD = 'https://pods.example/pods/clinic/';
const NOW = new Date('2030-01-01T00:00:00Z');
const [ADA, BO, CY, RAVI] = ['ada', 'bo', 'cy', 'ravi'].map((name) => `https://pods.example/id/${name}`);
const [CARE, ADS] = ['https://purpose.example/care', 'https://purpose.example/ads'];

const policy = (path, rules = {}) => policySchema.parse({ container: POD + path, ...rules });
const yes = (member, narrowing = {}) => ({ member, verdict: 'approve', narrowing });
const no = (member) => ({ member, verdict: 'deny', narrowing: {} });

function aCase({ paths = ['hr/a'], asked = {}, ...facts } = {}) {
  const resources = paths.map((path) => POD + path);
  const expiresAt = '2030-06-01T00:00:00.000Z';
  const request = { requester: RAVI, resources, modes: ['read'], purposes: [CARE], inherit: true, expiresAt, ...asked };
  return { request, receivedAt: NOW, now: NOW, pod: POD, policies: [], votes: [], approvers: [ADA, BO, CY], ...facts };
}

describe('an approval policy', () => {
  const two = policy('hr/', { approvals: 2 });
  const open = policy('hr/', { autoApprove: [{}] });
  const under = (rules) => ({ policies: [policy('hr/', rules)] });

  it.each([
    ['no policy, no vote', {}, 'pending'],
    ['no policy, one approval', { votes: [yes(ADA)] }, 'approved'],
    ['one of two', { policies: [two], votes: [yes(ADA)] }, 'pending'],
    ['two of two', { policies: [two], votes: [yes(ADA), yes(BO)] }, 'approved'],
    ['the same member twice', { policies: [two], votes: [yes(ADA), yes(ADA)] }, 'pending'],
    ['a former member', { policies: [two], votes: [yes(ADA), yes(BO)], approvers: [BO, CY] }, 'pending'],
    ['their own request', { asked: { requester: ADA }, votes: [yes(ADA)] }, 'pending'],
    ['an approver who is not named', { ...under({ approvers: [BO] }), votes: [yes(ADA)] }, 'pending'],
    ['one refusal', { policies: [two], votes: [yes(ADA), no(CY)] }, 'refused-by-approver'],
    ['a refusal by someone with no say', { ...under({ approvers: [BO] }), votes: [no(ADA)] }, 'pending'],
    ['a folder with a like name', { policies: [two], paths: ['hr2/a'], votes: [yes(ADA)] }, 'approved'],
    ['another spelling', { policies: [two], paths: ['%68r/a'], votes: [yes(ADA)] }, 'pending'],
    ['a dot segment', { policies: [policy('x/', { autoApprove: [{}] })], paths: ['x/../hr/a'] }, 'pending'],
    ['the parent with its contents', { policies: [two], paths: [''], votes: [yes(ADA)] }, 'pending'],
    ['the parent alone', { policies: [two], paths: [''], asked: { inherit: false }, votes: [yes(ADA)] }, 'approved'],
    ['an open folder', { policies: [open] }, 'approved'],
    ['an open folder in a strict one', { policies: [open, policy('')] }, 'pending'],
    ['an open folder and an uncovered file', { policies: [open], paths: ['hr/a', 'b'] }, 'pending'],
    ['the parent of an open folder', { policies: [open], paths: [''] }, 'pending'],
    ['another pod', { paths: ['../other/a'], votes: [yes(ADA)] }, 'outside-pod'],
    ['no resource', { paths: [] }, 'outside-pod'],
    ['another purpose', under({ purposes: [ADS] }), 'purpose-not-allowed'],
    ['no purpose', { ...under({ purposes: [CARE] }), asked: { purposes: [] } }, 'purpose-not-allowed'],
    ['another mode', under({ modes: ['append'] }), 'mode-not-allowed'],
    ['a trusted requester', under({ autoApprove: [{ requesters: [RAVI], modes: ['read'] }] }), 'approved'],
    ['a rule for someone else', under({ autoApprove: [{ requesters: [BO] }] }), 'pending'],
    ['rules for and against', under({ autoApprove: [{}], autoRefuse: [{ purposes: [CARE] }] }), 'refused-by-rule'],
    [
      'write, where append is refused',
      { ...under({ autoRefuse: [{ modes: ['append'] }] }), asked: { modes: ['write'] } },
      'refused-by-rule',
    ],
    ['a late approval', { ...under({ lapseAfter: 'P1D' }), votes: [yes(ADA)], now: new Date('2030-01-02') }, 'lapsed'],
  ])('%s', (_name, facts, expected) => {
    const { outcome } = assess(aCase(facts));
    expect(outcome.reason ?? outcome.state).toBe(expected);
  });

  it('gives what every approver kept, for the shortest duration of any policy', () => {
    const { terms } = assess(
      aCase({
        paths: ['hr/a', 'hr/b'],
        asked: { modes: ['read', 'write'] },
        policies: [policy('', { maxDuration: 'P30D' }), policy('hr/', { maxDuration: 'P2D' })],
        votes: [yes(ADA, { modes: ['read'] }), yes(BO, { resources: [`${POD}hr/b`] })],
      }),
    );
    expect(terms).toMatchObject({ resources: [`${POD}hr/b`], modes: ['read'], expiresAt: '2030-01-03T00:00:00.000Z' });
  });

  it.each([{ approval: 2 }, { approvals: 0 }, { maxDuration: 'P1M' }, { purposes: [] }, { approvers: ['ada'] }])(
    'cannot be written as %j',
    (rules) => expect(() => policy('hr/', rules)).toThrow(new RegExp(`\\b${Object.keys(rules)[0]}\\b`)),
  );
});

describe('for any policies, request and votes', () => {
  const people = [ADA, BO, CY, RAVI];
  const some = (values) => fc.subarray(values, { minLength: 1 });
  const partial = (fields) => fc.record(fields, { requiredKeys: [] });
  const modes = some(['read', 'write', 'append']);
  const folders = ['', 'a/', 'a/b/', 'ab/'];
  const rules = partial({
    approvals: fc.integer({ min: 1, max: 2 }),
    approvers: some(people),
    maxDuration: fc.constantFrom('P1D', 'P400D'),
    autoApprove: fc.array(partial({ requesters: some(people), modes }), { maxLength: 1 }),
  });
  const cases = fc
    .record({
      paths: some([...folders, 'a/x', 'a/b/x', 'x']),
      asked: fc.record({ requester: fc.constantFrom(...people), modes, inherit: fc.boolean() }),
      policies: fc.uniqueArray(fc.tuple(fc.constantFrom(...folders), rules), { selector: ([path]) => path }),
      approvers: some(people),
      votes: fc.array(fc.tuple(fc.constantFrom(...people), partial({ modes })), { maxLength: 5 }),
    })
    .map(({ policies, votes, ...facts }) =>
      aCase({ ...facts, policies: policies.map((each) => policy(...each)), votes: votes.map((each) => yes(...each)) }),
    );
  const whenApproved = (check) =>
    fc.assert(
      fc.property(cases, (facts) => {
        const { outcome, terms } = assess(facts);
        fc.pre(outcome.state === 'approved');
        check(facts, terms);
      }),
      { numRuns: 200 },
    );

  it('a grant gives something, and no more than was asked', () =>
    whenApproved(({ request }, terms) => {
      expect(terms.modes.length).toBeGreaterThan(0);
      expect(request.modes).toEqual(expect.arrayContaining(terms.modes));
      expect(request.resources).toEqual(expect.arrayContaining(terms.resources));
      expect(terms.expiresAt <= request.expiresAt).toBe(true);
    }));

  it('each folder that a grant opens has had its approvals, from others than the requester', () =>
    whenApproved(({ request, policies, votes, approvers }, terms) => {
      const opens = (url) =>
        terms.resources.some((each) => each === url || (terms.inherit && each.endsWith('/') && url.startsWith(each)));
      const opened = [...folders, 'a/x', 'a/b/x', 'x'].map((path) => POD + path).filter(opens);
      for (const each of policies.filter(({ container }) => opened.some((url) => url.startsWith(container)))) {
        if (each.maxDuration === 'P1D') expect(terms.expiresAt).toBe('2030-01-02T00:00:00.000Z');
        if (each.autoApprove.length > 0) continue;
        const counted = (each.approvers ?? people).filter(
          (one) => one !== request.requester && approvers.includes(one) && votes.some(({ member }) => member === one),
        );
        expect(counted.length).toBeGreaterThanOrEqual(each.approvals);
      }
    }));

  it('asking for less of the pod is approved too', () =>
    whenApproved((facts) => {
      for (const resource of facts.request.resources) {
        const part = assess({ ...facts, request: { ...facts.request, resources: [resource] } });
        expect(part.outcome.state).toBe('approved');
      }
    }));
});

it.each([
  ['https://{domain}/{+pod}/health/', `${POD}health/`],
  ['https://{domain}/{+pod}/', undefined],
  ['https://{domain}/{+pod}/a/../', undefined],
  ['https://{domain}/{+pod}/../other/x', undefined],
  ['https://pods.example/{file}', undefined],
])('reads the template %s as %s', (template, url) => expect(resourceOfTemplate(template, POD)).toBe(url));
