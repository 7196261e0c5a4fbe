import { expect, it } from '@jest/globals';
import { authorizationFor, eventually, issueGrant, jsonPost, revokeGrant } from '@podstead/testing';
import { gunzipSync } from 'node:zlib';
import { answersTo, ask, must, uuidOf, wallet } from '../wallet/wallet.fixture.js';
import { LIBRARY, MAIN } from './installation.fixture.js';
import { json } from './story.fixture.js';

const errorsOf = async (verifiableCredential, origin = MAIN) =>
  (await json(fetch(`${origin}/verify`, jsonPost({ verifiableCredential })))).errors;

/** By the published list, as an outside verifier would see it. */
async function isListedAsRevoked({ credentialStatus: { revocationListCredential, revocationListIndex: index } }) {
  const { encodedList } = (await json(fetch(revocationListCredential))).credentialSubject;
  return Boolean(gunzipSync(Buffer.from(encodedList, 'base64url'))[index >> 3] & (0x80 >> (index % 8)));
}

async function readWith(user, grant, url) {
  const response = await fetch(url, { headers: { authorization: await authorizationFor(user, grant, url) } });
  return [response.status, await response.json()];
}

export function grantCases(world) {
  const { credentials, organization, people } = world.story;
  const { inForce, onWacPod, revoked, expired, denial, pending } = credentials;
  const record = `${people.mira.pod}health/record.json`;

  it('has credentials whose signatures verify, from before and after a rotation', async () => {
    expect(inForce.proof.verificationMethod).not.toBe(pending.proof.verificationMethod);
    for (const credential of [inForce, onWacPod, denial, pending]) expect(await errorsOf(credential)).toEqual([]);
    expect(await errorsOf(revoked)).toEqual([expect.stringMatching(/revoked/)]);
    expect(await errorsOf(expired)).toEqual([expect.stringMatching(/expir/)]);
    const forged = { ...inForce, expirationDate: '2999-01-01T00:00:00.000Z' };
    expect(await errorsOf(forged)).toEqual([expect.stringMatching(/signature|proof/i)]);
    expect([await isListedAsRevoked(inForce), await isListedAsRevoked(revoked)]).toEqual([false, true]);
  });

  it('lets a grantee read, in both kinds of pod', async () => {
    const { gym, omar } = world.cast;
    expect(await readWith(gym, inForce, record)).toEqual([200, { name: 'mira', weight: 60 }]);
    expect(await readWith(gym, onWacPod, `${omar.pod}health/record.json`)).toEqual([200, { name: 'omar', weight: 60 }]);
  });

  it.each([
    ['a revoked grant', 'shop', revoked],
    ['an expired grant', 'gym', expired],
    ['a denial', 'shop', denial],
    ["someone else's grant", 'shop', inForce],
  ])('gives no token for %s', async (_title, name, credential) => {
    await expect(authorizationFor(world.cast[name], credential, record)).rejects.toThrow('/uma/token answered 403');
  });

  it('keeps the second tenant a stranger', async () => {
    const { namesake, mira } = world.cast;
    const status = async (request) => (await request).status;
    expect(await status(namesake.fetch(`${mira.pod}diary.txt`))).toBe(403);
    expect(await status(mira.fetch(`${namesake.pod}diary.txt`))).toBe(403);
    expect(await status(mira.fetch(inForce.id.replace(MAIN, LIBRARY)))).toBe(404);
    expect(await status(fetch(inForce.proof.verificationMethod.replace(MAIN, LIBRARY)))).toBe(404);
    expect(await errorsOf(inForce, LIBRARY)).not.toEqual([]);
    const headers = { authorization: `Basic ${btoa(`${mira.clientId}:${mira.clientSecret}`)}` };
    const body = new URLSearchParams({ grant_type: 'client_credentials' });
    expect(await status(fetch(`${LIBRARY}/oidc/token`, { method: 'POST', headers, body }))).toBe(401);
    expect(await errorsOf(await issueGrant(namesake, mira, namesake.pod), LIBRARY)).toEqual([]);
  });

  it('lets an old request be answered, with a place of its own in the status list', async () => {
    const { mira, gym } = world.cast;
    const { answer } = await must(mira, 'POST', `/me/requests/${uuidOf(pending)}/approve`, {});
    const grant = await json(gym.fetch(answer));
    expect(await errorsOf(grant)).toEqual([]);
    expect(grant.proof.verificationMethod).toBe(pending.proof.verificationMethod);
    const taken = Object.values(credentials).map(({ credentialStatus }) => credentialStatus.id);
    expect(taken).not.toContain(grant.credentialStatus.id);
  });

  it('lets an old grant be revoked', async () => {
    const { mira, gym } = world.cast;
    const headers = { authorization: await authorizationFor(gym, inForce, record) };
    await revokeGrant(mira, inForce);
    expect((await fetch(record, { headers })).status).toBe(403);
    expect([await isListedAsRevoked(inForce), await isListedAsRevoked(revoked)]).toEqual([true, true]);
  });

  it('lets a half-approved request be finished, as its first approver narrowed it', async () => {
    const { omar, gym } = world.cast;
    const { at, halfApproved, study, vote } = organization;
    const request = { id: `${MAIN}/vc/${halfApproved}` };
    expect(await answersTo(gym, request)).toEqual([]);
    expect((await wallet(gym, 'POST', `${at}/requests/${halfApproved}/approve`, {})).status).toBe(404);
    await must(omar, 'POST', `${at}/requests/${halfApproved}/approve`, {});
    await eventually(async () => expect(await answersTo(gym, request)).toHaveLength(1));
    const [grant] = await answersTo(gym, request);
    expect([grant.credentialSubject.providedConsent.mode].flat()).toEqual(['Read']);
    expect(Date.parse(grant.expirationDate)).toBe(Date.parse(vote.expiresAt));
    expect(await readWith(gym, grant, study)).toEqual([200, { cured: 7 }]);
  });

  it("judges a new request by the organization's old policy", async () => {
    const { shop } = world.cast;
    const request = await ask(shop, organization, [organization.study]);
    const denied = { type: expect.arrayContaining(['SolidAccessDenial']) };
    await eventually(async () => expect(await answersTo(shop, request)).toMatchObject([denied]));
  });
}
