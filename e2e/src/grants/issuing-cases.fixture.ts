import { beforeAll, describe, expect, it } from '@jest/globals';
import type { TestUser } from '@podstead/testing';
import {
  aDenial,
  aGrant,
  aRequest,
  bodyOf,
  DAY,
  errorsOf,
  fromNow,
  issue,
  post,
  refusalOf,
  revoke,
  tryIssue,
  V1,
  V2,
  W3C,
  type World,
} from './grant-service.fixture.js';

export function issuingCases(world: World) {
  let olga: TestUser, ravi: TestUser, eve: TestUser;
  beforeAll(async () => {
    [olga, ravi, eve] = await Promise.all([world.server.addUser(), world.server.addUser(), world.server.addUser()]);
  });

  describe('discovery', () => {
    it('lists the endpoints in a document that needs no other context', async () => {
      const response = await fetch(`${world.server.url}/.well-known/vc-configuration`, {
        headers: { accept: 'application/json' },
      });
      expect(response.headers.get('content-type')).toBe('application/ld+json');
      expect(await response.json()).toMatchObject({
        '@context': [{ queryService: { '@id': 'http://www.w3.org/ns/solid/vc#queryService', '@type': '@id' } }],
        issuerService: `${world.server.url}/issue`,
        derivationService: `${world.server.url}/derive`,
      });
    });

    it('sends a browser from the issuer to the wallet', async () => {
      const { headers, status } = await fetch(world.server.url, {
        headers: { accept: 'text/html,*/*' },
        redirect: 'manual',
      });
      expect([status, headers.get('location')]).toEqual([302, `${world.server.url}/app/`]);
      expect(headers.get('vary')).toMatch(/Accept\b/);
    });

    it.each([
      ['v1', 48],
      ['v2', 54],
    ])('serves the %s context', async (version, size) => {
      const context = await bodyOf(await fetch(`${world.server.url}/credentials/${version}`));
      expect(Object.keys(context['@context'])).toHaveLength(size);
    });

    it.each(['POST /issue', 'POST /status', 'POST /derive', 'GET /query', 'GET /vc/unknown'])(
      'challenges an anonymous %s',
      async (route) => {
        const [method, path] = route.split(' ');
        const response = await fetch(world.server.url + path, { method });
        expect([response.status, response.headers.get('www-authenticate')]).toEqual([
          401,
          expect.stringMatching(/^UMA as_uri=/),
        ]);
      },
    );
  });

  describe('issuing', () => {
    it('writes a grant as clients expect it, in the name of the caller', async () => {
      const { url } = world.server;
      const expirationDate = fromNow(DAY);
      const consent = { mode: ['http://www.w3.org/ns/auth/acl#Write', 'Read'], forPurpose: [], inherit: 'false' };
      const submitted = aGrant(ravi, consent, {
        issuanceDate: '2020-01-01T02:00:00+02:00',
        expirationDate,
        issuer: eve.webId,
      });
      Object.assign(submitted.credentialSubject, { id: eve.webId, inbox: `${olga.pod}inbox/` });
      const response = await tryIssue(olga, submitted);
      const grant = await bodyOf(response, 201);

      const { revocationListCredential: list, revocationListIndex: index } = grant.credentialStatus;
      expect(grant).toEqual({
        '@context': expect.arrayContaining([W3C, V2]),
        id: response.headers.get('location'),
        type: ['VerifiableCredential', 'SolidAccessGrant'],
        issuer: url,
        issuanceDate: '2020-01-01T00:00:00.000Z',
        expirationDate,
        credentialStatus: {
          id: `${list}#${index}`,
          type: 'RevocationList2020Status',
          revocationListCredential: expect.stringMatching(/\/status\/\w{4}$/),
          revocationListIndex: expect.stringMatching(/^\d+$/),
        },
        credentialSubject: {
          id: olga.webId,
          inbox: `${olga.pod}inbox/`,
          providedConsent: {
            mode: ['Write', 'Read'],
            hasStatus: 'ConsentStatusExplicitlyGiven',
            forPersonalData: 'https://elsewhere.example/notes',
            isProvidedTo: ravi.webId,
            inherit: false,
          },
        },
        proof: expect.objectContaining({
          type: 'Ed25519Signature2020',
          domain: 'solid',
          proofPurpose: 'assertionMethod',
        }),
      });
      expect(Number(response.headers.get('content-length'))).toBeGreaterThan(0);
    });

    it('shows a credential to its parties only, unchanged', async () => {
      const request = await issue(ravi, aRequest(olga));
      for (const party of [olga, ravi]) expect(await bodyOf(await party.fetch(request.id))).toEqual(request);
      await refusalOf(await eve.fetch(request.id), 404);
      await refusalOf(await olga.fetch(`${world.server.url}/issue/non-existing-vc`), 404);
    });

    it('writes a denial that both the Java and the JavaScript libraries read, under either context', async () => {
      const hasStatus = 'https://w3id.org/GConsent#ConsentStatusDenied';
      expect(await issue(olga, aDenial(ravi))).toMatchObject({
        type: ['VerifiableCredential', 'SolidAccessDenial'],
        credentialSubject: { providedConsent: { hasStatus } },
      });
      const old = await issue(olga, aDenial(ravi, {}, { '@context': [W3C, V1, 'https://localhost/credentials/v1'] }));
      expect([old.type[1], old['@context'][1], old['@context'].length]).toEqual(['vc:SolidAccessDenial', V1, 6]);
    });

    it('keeps and signs custom fields', async () => {
      const fields = {
        'https://x.example/text': 'naïve "\u0000"\n',
        'https://x.example/count': 0,
        'urn:x:flag': false,
      };
      const grant = await issue(olga, aGrant(ravi, fields));
      expect((await bodyOf(await ravi.fetch(grant.id))).credentialSubject.providedConsent).toMatchObject(fields);
      grant.credentialSubject.providedConsent['https://x.example/count'] = 1;
      expect(await errorsOf(grant)).toEqual([expect.stringMatching(/^proof /)]);
    });

    it('turns the terms of an inline context into full IRIs', async () => {
      const context = [W3C, V2, { study: 'https://x.example/study' }];
      const grant = await issue(olga, aGrant(ravi, { study: 'S-17', inherit: false }, { '@context': context }));
      expect(grant.credentialSubject.providedConsent).toMatchObject({
        'https://x.example/study': 'S-17',
        inherit: false,
      });
      expect(grant['@context']).toHaveLength(6);
      expect(await refusalOf(await tryIssue(olga, aGrant(ravi, { other: 1 }, { '@context': context })), 400)).toContain(
        'other',
      );
    });

    it('signs the largest credential, and refuses a larger one', async () => {
      const urls = (count: number) => Array.from({ length: count }, (_, n) => `https://elsewhere.example/${n}`);
      const grant = await issue(eve, aGrant(olga, { forPersonalData: urls(1000), forPurpose: urls(100) }));
      expect(grant.credentialSubject.providedConsent.forPersonalData).toEqual(urls(1000));
      expect(await refusalOf(await tryIssue(eve, aGrant(olga, { forPersonalData: urls(1001) })), 400)).toContain(
        '1000',
      );
      const inline = { '@context': [W3C, V2, {}] };
      expect(
        await refusalOf(await tryIssue(eve, aGrant(olga, { forPersonalData: urls(3000) }, inline)), 413),
      ).toContain('2500');
    });

    it('refuses a body of another shape, and says why', async () => {
      expect(await refusalOf(await post(olga, '/issue', {}), 400)).toContain('credentialSubject');
      expect(await refusalOf(await tryIssue(olga, aGrant(ravi, { mode: 'Control' })), 400)).toContain(
        'Read, Write or Append',
      );
      expect(await refusalOf(await tryIssue(olga, aGrant(ravi, {}, { '@context': [W3C] })), 400)).toContain(V2);
      const never = { issuanceDate: fromNow(2 * DAY), expirationDate: fromNow(DAY) };
      expect(await refusalOf(await tryIssue(olga, aGrant(ravi, {}, never)), 400)).toContain('before its issuanceDate');
    });
  });

  describe('verifiedRequest', () => {
    const forPersonalData = 'https://elsewhere.example/notes/';

    it('accepts an answer within the request, and writes both links', async () => {
      const request = await issue(ravi, aRequest(olga, { forPersonalData, mode: ['Read', 'Write'] }));
      const grant = await issue(
        olga,
        aGrant(ravi, { forPersonalData: `${forPersonalData}may`, verifiedRequest: request.id }),
      );
      expect(grant.credentialSubject.providedConsent).toMatchObject({
        request: request.id,
        verifiedRequest: request.id,
      });
    });

    it('refuses an answer that does not fit', async () => {
      const ask = (consent = {}, members = {}) => issue(ravi, aRequest(olga, { forPersonalData, ...consent }, members));
      const [open, canceled, expired, shallow] = await Promise.all([
        ask(),
        ask(),
        ask({}, { expirationDate: fromNow(-1) }),
        ask({ inherit: false }),
      ]);
      await revoke(ravi, canceled);
      const refusal = async (from: TestUser, { id }: { id?: string }, consent = {}) =>
        refusalOf(await tryIssue(from, aGrant(ravi, { forPersonalData, verifiedRequest: id, ...consent })), 400);

      expect(await refusal(eve, open)).toContain('not a request to you');
      expect(await refusal(olga, { id: 'https://elsewhere.example/vc/1' })).toContain('not a request to you');
      expect(await refusal(olga, canceled)).toContain('canceled');
      expect(await refusal(olga, expired)).toContain('expired');
      expect(await refusal(olga, open, { isProvidedTo: eve.webId })).toContain('someone else');
      expect(await refusal(olga, open, { mode: 'Write' })).toContain('write access');
      expect(await refusal(olga, open, { forPersonalData: `${forPersonalData}../secrets` })).toContain('secrets');
      expect(await refusal(olga, shallow)).toContain('members');
    });

    it('lets anyone read and answer a templated request that names nobody', async () => {
      const template = 'https://{domain}/{+path}/notes/';
      const request = await issue(ravi, aRequest(undefined, { forPersonalData: undefined, template }));
      for (const owner of [olga, eve]) {
        expect((await bodyOf(await owner.fetch(request.id))).credentialSubject.hasConsent.template).toBe(template);
        await issue(owner, aGrant(ravi, { forPersonalData: `${owner.pod}notes/`, verifiedRequest: request.id }));
      }
    });
  });
}
