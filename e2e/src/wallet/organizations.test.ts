import { getFile, issueAccessRequest, query } from '@inrupt/solid-client-access-grants';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import {
  authorizationFor,
  eventually,
  grantRefusalStatus,
  issueGrant,
  revokeGrant,
  startSite,
} from '@podstead/testing';
import { addOrganization, answersTo, ask, CARE, inDays, must, RESEARCH, uuidOf, wallet } from './wallet.fixture.js';

let server, clinic, ada, bo, cy, dee, ravi;

beforeAll(async () => {
  server = await startSite({
    PODSTEAD_MAX_ORGANIZATIONS_PER_PERSON: '1',
    PODSTEAD_MAX_ORGANIZATION_MEMBERS: '4',
    PODSTEAD_MAX_APPROVAL_POLICIES: '8',
  });
  [ada, bo, cy, dee, ravi] = await Promise.all([1, 2, 3, 4, 5].map(() => server.addUser()));
  clinic = await addOrganization(ada, 'clinic', [
    [bo, 'approver'],
    [cy, 'approver'],
    [dee, 'auditor'],
  ]);
  await setPolicy('patients/', { approvals: 2, purposes: [CARE], modes: ['read', 'append'], maxDuration: 'P7D' });
  await must(ada, 'PUT', `${clinic.at}/files/content?url=${clinic.pod}patients/list.json`, ['Kim']);
});
afterAll(() => server.stop());

const setPolicy = (container, rules) => must(ada, 'PUT', `${clinic.at}/policies`, { container, ...rules });
const askFor = (paths, consent, requester = ravi) =>
  ask(
    requester,
    clinic,
    paths.map((path) => clinic.pod + path),
    consent,
  );
const approve = (member, request, body) =>
  wallet(member, 'POST', `${clinic.at}/requests/${uuidOf(request)}/approve`, body);
const reviewOf = async (request) => (await must(dee, 'GET', `${clinic.at}/requests/${uuidOf(request)}`)).review;
const answerTo = (request) =>
  eventually(async () => {
    const answers = await answersTo(ravi, request);
    expect(answers).toHaveLength(1);
    return answers[0];
  });

describe('two of three', () => {
  it('looks to the standard client like any request, then any grant, and is audited step by step', async () => {
    const url = `${clinic.pod}patients/list.json`;
    const options = { fetch: ravi.fetch, returnLegacyJsonld: false };
    const request = await issueAccessRequest(
      { access: { read: true, append: true }, resources: [url], resourceOwner: clinic.webId, purpose: [CARE] },
      options,
    );
    const find = async (filter) =>
      (await query(filter, { ...options, queryEndpoint: new URL('/query', server.url) })).items;

    const comment = '=HYPERLINK("x")';
    expect((await approve(bo, request, { comment, modes: ['read'] })).body.review.state).toBe('pending');
    expect((await approve(bo, request, { comment, modes: ['read'] })).body.review.state).toBe('pending');
    expect((await find({ type: 'SolidAccessRequest', status: 'Pending' })).map(({ id }) => id)).toEqual([request.id]);
    expect((await approve(cy, request, { modes: ['append'] })).status).toBe(409);

    const { answer, review } = (await approve(cy, request)).body;
    expect([review.state, review.terms.modes, review.terms.expiresAt <= inDays(7)]).toEqual([
      'approved',
      ['read'],
      true,
    ]);
    const [grant] = await find({ type: 'SolidAccessGrant', status: 'Active', fromAgent: new URL(clinic.webId) });
    expect(grant.id).toBe(answer);
    expect(await (await getFile(url, grant, options)).text()).toBe('["Kim"]');
    expect((await approve(ada, request)).status).toBe(409);

    await must(bo, 'POST', `${clinic.at}/grants/revoke`, { recipient: ravi.webId });
    expect(await grantRefusalStatus(ravi, (as) => getFile(url, grant, as))).toBe(403);
    await eventually(async () => {
      const { items } = await must(dee, 'GET', `${clinic.at}/activity`);
      expect(items.map(({ name, actor, detail }) => [name, actor?.webId, detail?.comment])).toEqual(
        expect.arrayContaining([
          ['approval-given', bo.webId, comment],
          ['approval-given', cy.webId, undefined],
          ['review-approved', cy.webId, undefined],
          ['resource-read', ravi.webId, undefined],
          ['organization-grant-revoked', bo.webId, undefined],
          ['organization-file-written', ada.webId, undefined],
        ]),
      );
    });
    expect(await must(dee, 'GET', `${clinic.at}/activity.csv`)).toContain(`,"'=HYPERLINK(""x"")"\r\n`);
  });

  it('issues exactly one grant when the final approvals come at the same moment', async () => {
    for (let round = 0; round < 5; round++) {
      const request = await askFor(['patients/']);
      await approve(ada, request);
      const results = await Promise.all([approve(bo, request), approve(cy, request)]);
      expect(results.map(({ status }) => status).sort()).toEqual([200, 409]);
      expect(await answersTo(ravi, request)).toHaveLength(1);
    }
  });

  it("stops counting a removed member's approval, even if they come back", async () => {
    const request = await askFor(['patients/']);
    await approve(bo, request);
    await must(ada, 'DELETE', `${clinic.at}/members?webId=${bo.webId}`);
    expect((await approve(bo, request)).status).toBe(404);
    await must(ada, 'PUT', `${clinic.at}/members`, { webId: bo.webId, roles: ['approver'] });
    const { review } = (await approve(cy, request)).body;
    expect([review.state, review.votes.map(({ counts }) => counts)]).toEqual(['pending', [false, true]]);
    expect(await answersTo(ravi, request)).toEqual([]);
    expect((await approve(ada, request)).body.review.state).toBe('approved');
  });

  it('ends in an ordinary denial, without the comment, when an approver refuses', async () => {
    const request = await askFor(['patients/']);
    await must(cy, 'POST', `${clinic.at}/requests/${request.uuid}/deny`, { comment: 'Unknown to us' });
    const denial = await answerTo(request);
    expect([denial.type.at(-1), denial.credentialSubject.id]).toEqual(['SolidAccessDenial', clinic.webId]);
    expect(JSON.stringify(denial)).not.toContain('Unknown to us');
    expect((await must(dee, 'GET', `${clinic.at}/requests?state=decided`)).items[0].id).toBe(request.id);
  });

  it('needs every policy that a request spans', async () => {
    await setPolicy('payroll/', { approvers: [cy.webId] });
    const request = await askFor(['patients/list.json', 'payroll/may']);
    await approve(ada, request);
    expect((await approve(bo, request)).body.review.state).toBe('pending');
    expect((await approve(cy, request)).body.review.state).toBe('approved');
    expect((await approve(bo, await askFor(['payroll/may']))).status).toBe(403);
  });

  it('audits who revoked a grant, once, whether it was named by its URL or its UUID', async () => {
    const { answer } = (await approve(bo, await askFor(['misc']))).body;
    await must(cy, 'POST', `${clinic.at}/grants/revoke`, { uuids: [answer, answer.slice(-36)] });
    await eventually(async () => {
      const { items } = await must(dee, 'GET', `${clinic.at}/activity?actor=${cy.webId}`);
      const revoked = items.filter(({ name }) => name === 'organization-grant-revoked');
      expect(revoked.map(({ object }) => object)).toEqual([answer]);
    });
  });

  it('issues nothing once the request is cancelled', async () => {
    const request = await askFor(['patients/']);
    await approve(ada, request);
    await revokeGrant(ravi, request);
    expect((await approve(bo, request)).status).toBe(409);
    await eventually(async () =>
      expect(await reviewOf(request)).toMatchObject({ state: 'withdrawn', decidedAt: expect.any(String) }),
    );
    expect(await answersTo(ravi, request)).toEqual([]);
  });
});

describe('without a vote', () => {
  beforeAll(async () => {
    await setPolicy('open/', { autoApprove: [{ modes: ['read'] }], autoRefuse: [{ purposes: [RESEARCH] }] });
    await setPolicy('brief/', { lapseAfter: 'PT1S' });
  });

  it.each([
    ['open/a', {}, 'SolidAccessGrant', undefined],
    ['open/a', { forPurpose: [CARE, RESEARCH] }, 'SolidAccessDenial', 'refused-by-rule'],
    ['patients/', { mode: ['Write'] }, 'SolidAccessDenial', 'mode-not-allowed'],
    ['', { forPurpose: [RESEARCH] }, 'SolidAccessDenial', 'purpose-not-allowed'],
    ['open/../../other/', {}, 'SolidAccessDenial', 'outside-pod'],
    ['brief/a', {}, 'SolidAccessDenial', 'lapsed'],
  ])('"%s" with %j gets a %s', async (path, consent, type, reason) => {
    const request = await askFor([path], consent);
    expect((await answerTo(request)).type).toContain(type);
    expect((await reviewOf(request)).reason).toBe(reason);
  });

  it('a waiting request is judged by a new policy', async () => {
    const request = await askFor(['later/a']);
    await setPolicy('later/', { autoApprove: [{ requesters: [ravi.webId] }] });
    expect((await answerTo(request)).type).toContain('SolidAccessGrant');
  });
});

describe('no way around', () => {
  it('lets nobody approve their own request, nor an auditor or stranger any', async () => {
    const request = await askFor(['anything'], {}, ada);
    const results = await Promise.all([ada, dee, ravi].map((member) => approve(member, request)));
    expect(results.map(({ status }) => status)).toEqual([403, 403, 404]);
    expect((await wallet(bo, 'PUT', `/inbox/${request.uuid}/grantAccess`)).status).toBe(404);
  });

  it('gives an administrator no access of their own, and so nothing to grant or share', async () => {
    const url = `${clinic.pod}patients/list.json`;
    for (const target of [url, `${url}.acr`]) expect((await ada.fetch(target)).status).toBe(403);
    const authorization = await authorizationFor(ravi, await issueGrant(ada, ravi, url), url);
    expect((await fetch(url, { headers: { authorization } })).status).toBe(403);

    const sharing = { with: 'public', modes: ['read'] };
    const attempts = [
      await wallet(ada, 'PUT', `${clinic.at}/files/access?url=${url}`, sharing),
      await wallet(ada, 'PUT', `/me/files/access?url=${url}`, sharing),
      await wallet(ada, 'PUT', `${clinic.at}/files/content?url=${url}.acr`, {}),
      await wallet(ada, 'PUT', `${clinic.at}/files/content?url=${url}%252Eacr`, {}),
    ];
    expect(attempts.map(({ status }) => status)).toEqual([405, 404, 400, 400]);
  });

  it.each([
    ['an approver', () => bo, ['activity', 'files?url=x'], 403],
    ['an auditor', () => dee, ['files?url=x'], 403],
    ['a stranger', () => ravi, ['requests', 'grants', 'recipients', 'members', 'policies', 'activity.csv'], 404],
  ])('keeps %s to their role', async (_name, member, hidden, status) => {
    const calls = [
      ...hidden.map((path) => ['GET', path]),
      ['PUT', 'members', { webId: member().webId, roles: ['administrator'] }],
      ['DELETE', `members?webId=${cy.webId}`],
      ['PUT', 'policies', { container: '', autoApprove: [{}] }],
      ['DELETE', 'policies?container=patients/'],
    ];
    for (const [method, path, body] of calls) {
      expect([path, (await wallet(member(), method, `${clinic.at}/${path}`, body)).status]).toEqual([path, status]);
    }
  });
});

it('refuses mistakes and excess with their cause', async () => {
  const refusal = async (method, path, body) => {
    const { status, body: problem } = await wallet(ada, method, path, body);
    return `${status} ${problem.detail}`;
  };
  const [policies, members] = [`${clinic.at}/policies`, `${clinic.at}/members`];
  expect(await refusal('PUT', policies, { container: 'a' })).toMatch(/^400 container must/);
  expect(await refusal('PUT', policies, { container: ada.pod })).toMatch(/^400 container must/);
  expect(await refusal('PUT', policies, { container: 'a/', approvers: [dee.webId] })).toMatch(
    /^400 .* not a member with/,
  );
  expect(await refusal('PUT', policies, { container: 'a/', approvals: 2, approvers: [bo.webId] })).toMatch(
    /^400 2 approvals/,
  );
  expect(await refusal('PUT', policies, { container: 'a/', purposes: [`${CARE}\ud800`] })).toMatch(/^400 .*Unicode/);
  expect(await refusal('DELETE', `${members}?webId=${ada.webId}`)).toMatch(/^409 .* needs an administrator/);
  expect(await refusal('PUT', members, { webId: ravi.webId, roles: ['auditor'] })).toMatch(/^409 .* at most 4 members/);
  expect(await refusal('POST', '/organizations', { name: 'second' })).toMatch(/^403 .* at most 1 org/);
  const { uuid } = await askFor(['x']);
  expect(await refusal('POST', `${clinic.at}/requests/${uuid}/deny`, { comment: 'x'.repeat(1001) })).toMatch(
    /^400 .*comment/,
  );
  for (const body of [{ resources: [`${clinic.pod}x#\ud800`] }, { comment: '\ud800' }]) {
    expect(await refusal('POST', `${clinic.at}/requests/${uuid}/approve`, body)).toMatch(/^400 .*Unicode/);
  }
  for (const state of ['pending', 'decided']) {
    expect(await refusal('GET', `${clinic.at}/requests?state=${state}&cursor=x`)).toMatch(/^400 .*cursor/);
  }
  expect((await wallet(bo, 'POST', '/organizations', { name: ada.name })).status).toBe(409);
  for (let count = (await must(ada, 'GET', policies)).items.length; count < 8; count++)
    await setPolicy(`${count}/`, {});
  expect(await refusal('PUT', policies, { container: 'a/' })).toMatch(/^409 .* at most 8 approval policies/);
});

it('forgets an erased member, and lets a site administrator name a new administrator', async () => {
  const [founder, member] = [await server.addUser(), await server.addUser()];
  const club = await addOrganization(founder, 'club', [[member, 'approver']]);
  const policy = { container: '', approvers: [founder.webId], autoApprove: [{ requesters: [founder.webId] }] };
  await must(founder, 'PUT', `${club.at}/policies`, policy);
  await server.admin('PATCH', `/admin/tenants/${server.tenant}`, { overrides: { administrators: [dee.webId] } });
  const promote = () => wallet(dee, 'PUT', `${club.at}/members`, { webId: member.webId, roles: ['administrator'] });
  expect((await promote()).status).toBe(404);

  expect((await server.admin('POST', `/admin/users/${founder.name}/purge`)).ok).toBe(true);
  await eventually(async () => expect((await promote()).status).toBe(200));
  expect((await must(member, 'GET', `${club.at}/policies`)).items).toMatchObject([{ approvers: [], autoApprove: [] }]);
});

it('takes no vote and no policy from an app that is not on the allow list', async () => {
  const request = await askFor(['patients/']);
  await server.admin('PATCH', `/admin/tenants/${server.tenant}`, { overrides: { grantClientAllowList: bo.clientId } });
  expect((await approve(ada, request)).status).toBe(403);
  expect((await wallet(ada, 'PUT', `${clinic.at}/policies`, { container: 'patients/' })).status).toBe(403);
  expect((await approve(bo, request)).body.review.votes).toHaveLength(1);
});
