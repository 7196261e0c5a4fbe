import { beforeAll, describe, expect, it } from '@jest/globals';
import type { TestUser } from '@podstead/testing';
import {
  aDenial,
  aGrant,
  aRequest,
  bodyOf,
  DAY,
  derived,
  found,
  fromNow,
  idsOf,
  issue,
  post,
  refusalOf,
  revoke,
  tryQuery,
  V1,
  W3C,
  type Json,
  type World,
} from './grant-service.fixture.js';

const linksOf = ({ headers }: Response) =>
  Object.fromEntries(
    [...(headers.get('link') ?? '').matchAll(/<([^>]+)>; rel="(\w+)"/g)].map(([, url, relation]) => [relation, url]),
  );

export function queryingCases(world: World) {
  const [research, billing] = ['https://x.example/purposes#research', 'https://x.example/billing?a=1&b=+'];
  const photo = 'https://elsewhere.example/caf%C3%A9';
  const issued: Record<string, Json> = {};
  let olga: TestUser, ravi: TestUser, eve: TestUser;

  const named = (ids: string[]) =>
    ids.map((id) => Object.keys(issued).find((name) => issued[name]!.id === id)).join(' ');

  beforeAll(async () => {
    [olga, ravi, eve] = await Promise.all([world.server.addUser(), world.server.addUser(), world.server.addUser()]);
    const past = { issuanceDate: fromNow(-40 * DAY), expirationDate: fromNow(-1) };
    issued.pending = await issue(ravi, aRequest(olga, { forPurpose: research }, { '@context': [W3C, V1] }));
    issued.granted = await issue(ravi, aRequest(olga));
    issued.denied = await issue(ravi, aRequest(olga));
    issued.canceled = await issue(ravi, aRequest(olga));
    issued.lapsed = await issue(ravi, aRequest(olga, {}, past));
    issued.revoked = await issue(olga, aGrant(ravi, { request: issued.denied.id, forPurpose: research }));
    issued.active = await issue(
      olga,
      aGrant(ravi, { request: issued.granted.id, forPersonalData: photo, forPurpose: [research, billing] }),
    );
    issued.denial = await issue(olga, aDenial(ravi, { request: issued.denied.id }));
    issued.expired = await issue(olga, aGrant(eve, {}, past));
    issued.meddling = await issue(eve, aDenial(ravi, { request: issued.pending.id }));
    await revoke(ravi, issued.canceled);
    await revoke(olga, issued.revoked);
  });

  describe('/query', () => {
    it.each([
      [{}, 'expired denial active revoked lapsed canceled denied granted pending'],
      [{ type: 'SolidAccessGrant' }, 'expired active revoked'],
      [{ type: 'SolidAccessDenial' }, 'denial'],
      [{ status: 'Pending' }, 'pending'],
      [{ status: 'Granted' }, 'granted'],
      [{ status: 'Denied' }, 'denied'],
      [{ status: 'Canceled', revokedWithin: 'P1D' }, 'canceled'],
      [{ status: 'Revoked' }, 'revoked'],
      [{ status: 'Active' }, 'denial active'],
      [{ status: 'Active', type: 'SolidAccessGrant', revokedWithin: 'P1D' }, 'active'],
      [{ status: 'Active', type: 'SolidAccessRequest' }, ''],
      [{ status: 'Expired' }, 'expired lapsed'],
      [{ status: 'Expired', issuedWithin: 'P1M' }, ''],
      [{ status: 'Expired', issuedWithin: 'P3M' }, 'expired lapsed'],
      [{ purpose: research }, 'active revoked pending'],
      [{ purpose: billing, resource: 'https://elsewhere.example/caf%c3%a9' }, 'active'],
      [{ resource: 'https://elsewhere.example/' }, ''],
    ])('finds %j', async (filter, expected) => {
      expect(named(await found(olga, filter))).toBe(expected);
    });

    it('filters by agent, among the credentials to which the caller is a party', async () => {
      expect(named(await found(olga, { toAgent: eve.webId }))).toBe('expired');
      expect(named(await found(ravi, { fromAgent: eve.webId }))).toBe('meddling');
      expect(named(await found(ravi, { toAgent: ravi.webId, status: 'Active' }))).toBe('meddling denial active');
      expect(named(await found(eve, { fromAgent: olga.webId, toAgent: ravi.webId }))).toBe('');
    });

    it('pages in both directions, with links that keep the filter', async () => {
      const read = async (url: string) => {
        const response = await olga.fetch(url);
        const { items, summary } = await bodyOf(response);
        return { names: named(idsOf(items)), total: summary.total, ...linksOf(response) } as Json;
      };
      const first = await read(`${world.server.url}/query?type=SolidAccessRequest&pageSize=2`);
      const second = await read(first.next);
      const third = await read(second.next);
      expect([first, second, third].map(({ names }) => names)).toEqual([
        'lapsed canceled',
        'denied granted',
        'pending',
      ]);
      expect([first.prev, third.next, third.total]).toEqual([undefined, undefined, 5]);
      expect(await read(third.prev)).toEqual(second);
      expect(await read(second.prev)).toEqual(first);
      expect(await read(first.last)).toEqual(third);
      expect(await read(third.first)).toEqual(first);
      expect(linksOf(await tryQuery(olga, { type: 'SolidAccessRequest', pageSize: 5 })).next).toBeUndefined();
      expect(
        await found(
          olga,
          Object.fromEntries(new URL(linksOf(await tryQuery(olga, { purpose: billing })).last!).searchParams),
        ),
      ).toHaveLength(1);
    });

    it.each([
      { type: 'Grant' },
      { status: 'active' },
      { issuedWithin: 'P2D' },
      { pageSize: 0 },
      { pageSize: 'ten' },
      { page: '2' },
      { toAgent: 'ravi' },
    ])('refuses %j', async (filter) => {
      expect(await refusalOf(await tryQuery(olga, filter), 400)).toContain(Object.keys(filter)[0]);
    });
  });

  describe('/derive', () => {
    const consent = (providedConsent: Json) => ({ credentialSubject: { providedConsent } });

    it.each([
      [{ type: ['VerifiableCredential', 'http://www.w3.org/ns/solid/vc#SolidAccessGrant'] }, 'active revoked'],
      [{ credentialSubject: { hasConsent: { forPurpose: research } } }, 'pending'],
      [consent({ forPurpose: [billing, research], mode: 'http://www.w3.org/ns/auth/acl#Read' }), 'active'],
      [consent({ hasStatus: 'ConsentStatusRefused', forPurpose: [] }), 'denial'],
      [consent({ forPersonalData: photo, mode: 'Write' }), ''],
    ])('finds %j', async (example, expected) => {
      expect(named(await derived(olga, example))).toBe(expected);
    });

    it('includes expired credentials on request', async () => {
      const example = consent({ isProvidedTo: eve.webId });
      expect(named(await derived(olga, example))).toBe('');
      expect(named(await derived(olga, example, { include: 'ExpiredVerifiableCredential' }))).toBe('expired');
    });

    it('takes a whole credential as its example, from a party', async () => {
      expect(named(await derived(ravi, issued.active!))).toBe('active');
      expect(named(await derived(eve, issued.active!))).toBe('');
    });

    it('needs an example', async () => {
      expect(await refusalOf(await post(olga, '/derive', {}), 400)).toContain('verifiableCredential');
    });
  });
}
