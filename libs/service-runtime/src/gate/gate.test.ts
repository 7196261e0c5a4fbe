import { describe, expect, it } from '@jest/globals';
import { Problem } from '@podstead/problems';
import { aTenant } from '@podstead/testing';
import fc from 'fast-check';
import { attachContext } from '../http/request-context.js';
import { Gate } from './gate.js';
import { RouteGuard } from './route-guard.js';

const [ADA, BO, CHIEF] = ['ada', 'bo', 'chief'].map((name) => `https://clinic.example/id/${name}`);
const [TRUSTED_APP, OTHER_APP] = ['https://trusted.example/id', 'https://other.example/id'];
const tenant = aTenant('clinic', { overrides: { administrators: [CHIEF], grantClientAllowList: [TRUSTED_APP] } });
const trace = { requestId: '0' };

/** Here a token is its credentials in JSON, and a cookie is its agent. Ada approves for the one organization. */
function aGate(sources = {}) {
  const authenticate = async (_tenant, { headers: { authorization } }) => {
    if (authorization?.startsWith('Bearer')) throw new Problem('unauthenticated', 'That is no token.');
    return JSON.parse(authorization ?? '{}');
  };
  const gate = new Gate({ authenticate }, 'secret');
  const sessionOf = async ({ headers: { cookie } }) =>
    cookie ? { caller: { tenant, trace, agent: JSON.parse(cookie) } } : new Problem('unauthenticated', 'Sign in.');
  const membershipOf = async ({ agent }, name) =>
    name === 'ward' && agent.webId === ADA ? { roles: ['approver'] } : undefined;
  gate.consult({ sessions: { sessionOf }, memberships: { membershipOf }, ...sources });
  return gate;
}

function admit(rule, headers, organization?, gate = aGate()) {
  const request = { headers };
  attachContext(request, { tenant, trace, url: tenant.baseUrl });
  return gate.admit(rule, { request, organization });
}

const outcomeOf = (admitting) =>
  admitting.then(
    ({ caller }) => (caller.operator ? 'operator' : (caller.agent?.webId ?? 'nobody')),
    ({ status }) => status,
  );

const token = (webId, clientId = TRUSTED_APP, rest = {}) => ({
  authorization: JSON.stringify({ agent: { webId, clientId }, ...rest }),
});
const cookie = (webId) => ({ cookie: JSON.stringify({ webId, clientId: TRUSTED_APP }) });
const OPERATOR = { authorization: 'Bearer secret' };
const GRANT_ONLY = token(CHIEF, TRUSTED_APP, { grantsOnly: true });

describe('who is let in', () => {
  const arrivals = [{}, token(ADA), cookie(ADA), token(CHIEF), cookie(CHIEF), GRANT_ONLY, OPERATOR];
  it.each([
    ['public', 'token', ['nobody', 'nobody', 'nobody', 'nobody', 'nobody', 'nobody', 'nobody']],
    ['optional', 'token', ['nobody', ADA, 'nobody', CHIEF, 'nobody', CHIEF, 401]],
    ['optional', 'session', ['nobody', 'nobody', ADA, 'nobody', CHIEF, 'nobody', 'nobody']],
    ['grantee', 'token', [401, ADA, 401, CHIEF, 401, CHIEF, 401]],
    ['agent', 'token', [401, ADA, 401, CHIEF, 401, 401, 401]],
    ['agent', 'session', [401, 401, ADA, 401, CHIEF, 401, 401]],
    ['agent', 'token-or-session', [401, ADA, ADA, CHIEF, CHIEF, 401, 401]],
    ['administrator', 'token', [401, 403, 401, CHIEF, 401, 401, 'operator']],
    ['administrator', 'token-or-session', [401, 403, 403, CHIEF, CHIEF, 401, 401]],
    ['operator', 'token', [401, 401, 401, 401, 401, 401, 'operator']],
  ])('as %s, by %s', async (who, by, expected) => {
    expect(await Promise.all(arrivals.map((headers) => outcomeOf(admit({ who, by }, headers))))).toEqual(expected);
  });

  it('does not fall back on the cookie when a token is refused', async () => {
    const rule = { who: 'agent', by: 'token-or-session' };
    expect(await outcomeOf(admit(rule, { ...cookie(ADA), authorization: 'Bearer wrong' }))).toBe(401);
  });
});

it('lets into an organization exactly those whom its rule names', async () => {
  const seen = new Set();
  const cases = fc.record({
    webId: fc.constantFrom(ADA, BO, CHIEF),
    app: fc.constantFrom(TRUSTED_APP, OTHER_APP),
    name: fc.constantFrom('ward', 'lab', '', undefined),
    organization: fc.record({
      roles: fc.subarray(['administrator', 'approver', 'auditor']),
      grantClient: fc.boolean(),
      orAdministrator: fc.boolean(),
    }),
  });
  await fc.assert(
    fc.asyncProperty(cases, async ({ webId, app, name, organization }) => {
      const isMember = webId === ADA && name === 'ward';
      const passes =
        (isMember && organization.roles.includes('approver')) || (organization.orAdministrator && webId === CHIEF);
      const isAppRefused = organization.grantClient && app === OTHER_APP;
      const refusal = passes ? isAppRefused && 403 : isMember ? 403 : 404;
      const outcome = await outcomeOf(admit({ who: 'agent', organization }, token(webId, app), name));
      expect(outcome).toBe(name !== undefined && refusal ? refusal : webId);
      seen.add(outcome);
    }),
    { numRuns: 500 },
  );
  expect(seen).toEqual(new Set([ADA, BO, CHIEF, 403, 404]));
});

describe('stays closed', () => {
  it('if a route does not declare who may call it', async () => {
    const route = { getHandler: () => () => undefined, getClass: () => class Forgetful {} };
    await expect(new RouteGuard(aGate()).canActivate(route)).rejects.toThrow('Forgetful does not declare');
  });

  it('if a path names an organization and its rule does not', async () => {
    await expect(admit({ who: 'agent' }, token(ADA), 'ward')).rejects.toThrow('does not declare what it needs');
  });

  it('if the sessions cannot be read, even where none is needed', async () => {
    const sessions = { sessionOf: () => Promise.reject(new Problem('unavailable', 'The database is away.')) };
    const rule = { who: 'optional', by: 'session' };
    expect(await outcomeOf(admit(rule, cookie(ADA), undefined, aGate({ sessions })))).toBe(503);
  });
});
