import { expect } from '@jest/globals';
import { authorizationFor, issueGrant, jsonPost, logIn, revokeGrant, succeeded } from '@podstead/testing';
import { randomBytes } from 'node:crypto';

/** Uses a server, and gives a check that everything made on it is still there and still works. */
export async function use(owner, friend) {
  const [note, video] = [`${owner.pod}kept/note.ttl`, `${owner.pod}kept/video`];
  const bytes = randomBytes(3_000_000);
  await succeeded(
    owner.fetch(note, { method: 'PUT', headers: { 'content-type': 'text/turtle' }, body: '<#a> <#b> "kept" .' }),
  );
  await succeeded(owner.fetch(video, { method: 'PUT', headers: { 'content-type': 'video/mp4' }, body: bytes }));
  const [grant, revoked] = [await issueGrant(owner, friend, note), await issueGrant(owner, friend, video)];
  const [granted, withdrawn] = [
    await authorizationFor(friend, grant, note),
    await authorizationFor(friend, revoked, video),
  ];
  await revokeGrant(owner, revoked);
  const usedProof = { authorization: `DPoP ${owner.accessToken}`, dpop: await owner.proof('GET', note) };
  await succeeded(fetch(note, { headers: usedProof }));
  const errorsOf = async (verifiableCredential) =>
    (await (await fetch(`${owner.issuer}/verify`, jsonPost({ verifiableCredential }))).json()).errors;

  return async () => {
    expect(await (await owner.fetch(note)).text()).toContain('kept');
    const fresh = await logIn(owner);
    expect(bytes.equals(Buffer.from(await (await fresh.fetch(video)).arrayBuffer()))).toBe(true);
    expect((await fetch(note, { headers: { authorization: granted } })).status).toBe(200);
    expect((await fetch(video, { headers: { authorization: withdrawn } })).status).toBe(403);
    expect((await fetch(note, { headers: usedProof })).status).toBe(401);
    expect(await errorsOf(grant)).toEqual([]);
    expect(await errorsOf(revoked)).toEqual([expect.stringContaining('revoked')]);
    expect((await issueGrant(owner, friend, note)).proof.verificationMethod).toBe(grant.proof.verificationMethod);
  };
}
