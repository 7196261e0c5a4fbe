import { expect, it } from '@jest/globals';
import { eventually } from '@podstead/testing';
import {
  aGrant,
  aRequest,
  bodyOf,
  errorsOf,
  fromNow,
  issue,
  revoke,
  type Json,
  type World,
} from './grant-service.fixture.js';

export function eventCases(world: World) {
  it("shows each step once in the owner's activity, expiry included", async () => {
    const [olga, ravi] = await Promise.all([world.server.addUser(), world.server.addUser()]);
    const request = await issue(ravi, aRequest(olga));
    const grant = await issue(olga, aGrant(ravi, { request: request.id, forPurpose: 'urn:x:research' }));
    await issue(olga, aGrant(ravi, {}, { expirationDate: fromNow(-1) }));
    await ravi.fetch(grant.id);
    await errorsOf(grant);
    await Promise.all([revoke(olga, grant), revoke(olga, grant)]);

    const entries = await eventually(async () => {
      const { items } = await bodyOf(await olga.fetch(`${world.server.url}/activity`));
      const ours = items.filter(({ service }: Json) => service === 'access-grant');
      expect(ours.map(({ name }: Json) => name).sort()).toEqual([
        ...['created', 'created', 'expired', 'read', 'revoked', 'verified'].map((verb) => `access-grant-${verb}`),
        'access-request-created',
      ]);
      return ours;
    });
    expect(entries.find(({ name }: Json) => name === 'access-grant-revoked')).toMatchObject({
      object: grant.id,
      actor: olga.webId,
      detail: { recipients: [ravi.webId], modes: ['read'], purposes: ['urn:x:research'], request: request.id },
    });
  });
}
