import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { loadSettings } from '@podstead/config';
import { startMockServer, TestServer, type MockServer, type TestUser } from '@podstead/testing';
import {
  aDenial,
  aGrant,
  aRequest,
  bodyOf,
  DAY,
  derived,
  errorsOf,
  found,
  fromNow,
  issue,
  post,
  refusalOf,
  revoke,
  tryIssue,
  tryRevoke,
  V2,
  W3C,
  type Json,
} from './grant-service.fixture.js';

let server: TestServer, contexts: MockServer, olga: TestUser, ravi: TestUser;
const fetched: string[] = [];

beforeAll(async () => {
  contexts = await startMockServer(({ url = '' }, response) => {
    fetched.push(url);
    const [, name, number] = /^\/([a-z]+)(\d*)$/.exec(url)!;
    const send = (context: unknown) =>
      response.setHeader('cache-control', 'max-age=3600').end(`\ufeff${JSON.stringify({ '@context': context })}`);
    if (name === 'hop') response.writeHead(302, { location: number === '1' ? '/terms' : '/hop1' }).end();
    else if (name === 'detour') response.writeHead(302, { location: '/denied' }).end();
    else if (name === 'nested') send(`${contexts.url}/unlisted`);
    else if (name === 'chain') send(`${contexts.url}/chain${Number(number) + 1}`);
    else if (name === 'page') response.end('<html>');
    else if (name !== 'silent') send({ study: 'https://x.example/study' });
  });
  const listed = 'terms terms1 terms2 terms3 hop1 hop2 detour nested page silent denied'.split(' ');
  server = await TestServer.start((url) => ({
    INRUPT_VC_ISSUER: `${url}/`,
    INRUPT_VC_MAX_DURATION: 'PT2H',
    INRUPT_VC_STATUS_LIST_ID_LENGTH: '7',
    INRUPT_VC_QUERY_AGENT_PATHS:
      '/credentialSubject/providedConsent/isProvidedTo,/credentialSubject/providedConsent/isProvidedToPerson',
    INRUPT_VC_QUERY_PROPERTY_LIMIT: '2',
    INRUPT_VC_ISSUER_NAME: 'Harbour Clinic',
    INRUPT_VC_ISSUER_DESCRIPTION: 'Consent for patients',
    INRUPT_VC_ISSUER_TOS: 'https://clinic.example/terms',
    INRUPT_JSONLD_CONTEXT_ALLOW_LIST: listed.map((name) => `${contexts.url}/${name}`).join(', '),
    INRUPT_JSONLD_CONTEXT_DENY_LIST: `${contexts.url}/denied`,
    INRUPT_JSONLD_CACHE_SIZE: '2',
    INRUPT_JSONLD_HTTP_MAX_REDIRECTS: '1',
    PODSTEAD_GRANT_SIGNING_QUEUE_SIZE: '4',
  }));
  [olga, ravi] = await Promise.all([server.addUser(), server.addUser()]);
});
afterAll(() => Promise.all([server.stop(), contexts.stop()]));

const override = async (overrides: Json) =>
  bodyOf(await server.admin('PATCH', '/admin/tenants/default', { overrides }));

describe("Inrupt's variables", () => {
  it('cap the duration', async () => {
    for (const expirationDate of [undefined, fromNow(DAY)]) {
      const grant = await issue(olga, aGrant(ravi, {}, { expirationDate }));
      expect(Date.parse(grant.expirationDate) - Date.parse(grant.issuanceDate)).toBe(2 * 3_600_000);
    }
  });

  it('describe the issuer', async () => {
    expect(await bodyOf(await fetch(server.url))).toMatchObject({
      id: server.url,
      name: 'Harbour Clinic',
      description: 'Consent for patients',
      termsOfService: 'https://clinic.example/terms',
    });
  });

  it('choose where a recipient must be named to find a grant', async () => {
    const forPurpose = 'urn:x:paths';
    const shown = await issue(olga, aGrant(undefined, { isProvidedToPerson: ravi.webId, forPurpose }));
    const hidden = await issue(olga, aGrant(undefined, { isProvidedToController: ravi.webId, forPurpose }));
    expect(await found(olga, { purpose: forPurpose })).toEqual([hidden.id, shown.id]);
    expect(await found(ravi, { purpose: forPurpose })).toEqual([shown.id]);
    expect(await derived(ravi, { credentialSubject: { providedConsent: { forPurpose } } })).toEqual([shown.id]);
    expect(await derived(ravi, hidden)).toEqual([]);
  });

  it('limit the properties of an example, but not of a whole credential', async () => {
    const denial = await issue(olga, aDenial(ravi));
    const { type, issuer, expirationDate } = denial;
    expect(await derived(olga, { '@context': [W3C], type, issuer })).toEqual([denial.id]);
    expect(await derived(olga, denial)).toEqual([denial.id]);
    const response = await post(olga, '/derive', { verifiableCredential: { type, issuer, expirationDate } });
    expect(await refusalOf(response, 400)).toContain('at most 2 properties');
  });

  it('are read under their own names and units', () => {
    const environment = {
      INRUPT_VC_CLIENT_ID_ALLOW_LIST: 'https://a.example/id, b',
      INRUPT_VC_CLIENT_ID_ALLOW_LIST_SOLIDACCESSGRANT: 'NONE',
      INRUPT_VC_CLIENT_ID_ALLOW_LIST_SOLIDACCESSREQUEST: 'any',
      INRUPT_JSONLD_CACHE_HOURS: '2',
      INRUPT_JSONLD_HTTP_TIMEOUT: '3',
    };
    expect(loadSettings({ environment }).tenantDefaults).toMatchObject({
      credentialClientAllowList: ['https://a.example/id', 'b'],
      grantClientAllowList: [],
      requestClientAllowList: 'any',
      jsonldCacheDuration: 7_200_000,
      jsonldTimeout: 3000,
    });
  });

  it('stop the start if they name another issuer', () => {
    const environment = { PODSTEAD_BASE_URL: 'https://pods.example', INRUPT_VC_ISSUER: 'https://vc.example' };
    expect(() => loadSettings({ environment })).toThrow('INRUPT_VC_ISSUER must be https://pods.example');
  });
});

describe('remote contexts', () => {
  const issueWith = (name: string) =>
    tryIssue(olga, aGrant(ravi, { study: 'S-17' }, { '@context': [W3C, V2, `${contexts.url}/${name}`] }));
  async function fetchesFor(...names: string[]) {
    fetched.length = 0;
    for (const name of names) await bodyOf(await issueWith(name), 201);
    return fetched.join(' ');
  }

  it('give their terms to a credential that does not depend on them', async () => {
    const grant = await bodyOf(await issueWith('hop1'), 201);
    expect(grant.credentialSubject.providedConsent['https://x.example/study']).toBe('S-17');
    expect(JSON.stringify(grant)).not.toContain(contexts.url);
  });

  it.each([
    ['unlisted', 400, 'not allowed'],
    ['denied', 400, 'not allowed'],
    ['nested', 400, 'unlisted is not allowed'],
    ['detour', 400, 'denied'],
    ['page', 400, 'not a JSON-LD context'],
    ['hop2', 502, 'more than 1 times'],
  ])('are refused at /%s', async (name, status, cause) => {
    expect(await refusalOf(await issueWith(name), status)).toContain(cause);
    expect(fetched).not.toContain('/unlisted');
  });

  it('are kept, as many and for as long as the settings say', async () => {
    expect(await fetchesFor('terms1', 'terms2', 'terms1', 'terms3', 'terms2')).toBe('/terms1 /terms2 /terms3 /terms2');
    await override({ jsonldCacheDuration: 'PT0S', jsonldContextAllowList: 'Any' });
    expect(await fetchesFor('terms2', 'terms2', 'other')).toBe('/terms2 /terms2 /other');
  });

  it('may not lead on for ever, or take for ever', async () => {
    expect(await refusalOf(await issueWith('chain1'), 400)).toContain('at most 8 remote contexts');
    await override({ jsonldTimeout: 'PT0.05S' });
    expect(await refusalOf(await issueWith('silent'), 502)).toContain('within 50 ms');
  });
});

describe("a tenant's overrides", () => {
  it('change the length of new list names, and leave old lists working', async () => {
    const before = await issue(olga, aGrant(ravi));
    await override({ grantStatusListIdLength: 2 });
    const lists = [before, await issue(olga, aGrant(ravi))].map(
      ({ credentialStatus }) => credentialStatus.revocationListCredential,
    );
    expect(lists).toEqual([expect.stringMatching(/\/\w{7}$/), expect.stringMatching(/\/\w{2}$/)]);
    for (const list of lists) await bodyOf(await fetch(list));
  });

  it('let only listed apps issue and revoke, by type of credential', async () => {
    const [ravisGrant, olgasRequest] = [await issue(ravi, aGrant(olga)), await issue(olga, aRequest(ravi))];
    await override({ grantClientAllowList: [olga.clientId], credentialClientAllowList: [ravi.clientId] });
    await revoke(olga, await issue(olga, aGrant(ravi)));
    await revoke(ravi, await issue(ravi, aRequest(olga)));
    expect(await refusalOf(await tryIssue(ravi, aGrant(olga)), 403)).toContain(ravi.clientId);
    await refusalOf(await tryIssue(ravi, aDenial(olga)), 403);
    await refusalOf(await tryRevoke(ravi, ravisGrant), 403);
    await refusalOf(await tryRevoke(olga, olgasRequest), 403);

    await override({ grantClientAllowList: 'Any', requestClientAllowList: 'None' });
    await revoke(ravi, ravisGrant);
    await refusalOf(await tryIssue(ravi, aRequest(olga)), 403);
  });
});

describe('the signing worker', () => {
  const large = () =>
    aGrant(ravi, { forPersonalData: Array.from({ length: 1000 }, (_, n) => `https://x.example/${n}`) });

  it('turns away a flood, and still serves others', async () => {
    const flood = Promise.all(Array.from({ length: 30 }, () => tryIssue(olga, large())));
    await issue(ravi, aGrant(olga));
    const answers = (await flood).map(({ status, headers }) => `${status} ${headers.get('retry-after')}`);
    expect(new Set(answers)).toEqual(new Set(['201 null', '503 1']));
  });

  it('gives up on work that takes too long, and the service goes on', async () => {
    const grant = await issue(olga, aGrant(ravi));
    await server.restart({ environment: { PODSTEAD_GRANT_SIGNING_TIMEOUT: 'PT0.001S' } });
    const responses = await Promise.all([tryIssue(olga, large()), tryIssue(olga, large())]);
    for (const response of responses) expect(await refusalOf(response, 422)).toContain('too much work');
    expect(await errorsOf(grant)).toEqual([]);
  });
});
