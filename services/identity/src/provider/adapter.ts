import { isProblem } from '@podstead/problems';
import { errors, type Adapter } from 'oidc-provider';
import type { Site } from './provider-parts.js';

/** Connects one of the provider's models to the database. */
export function adapterFor(site: Site, model: string): Adapter {
  const { records, clients, sessions } = site.parts;
  const stored: Adapter = {
    upsert: (id, payload, seconds = 0) => records.save(site.tenant, model, id, payload, seconds * 1000),
    find: (id) => records.find(site.tenant, model, id),
    findByUid: async (login) => (await records.list(site.tenant, { model, login }))[0],
    findByUserCode: () => Promise.resolve(undefined),
    destroy: (id) => records.delete(site.tenant, { model, id }),
    revokeByGrantId: (grantId) => records.delete(site.tenant, { model, grant_id: grantId }),
    async consume(id) {
      if (!(await records.consume(site.tenant, model, id))) throw new errors.InvalidGrant('it was used before');
    },
  };

  switch (model) {
    case 'Client':
      return {
        ...stored,
        find: (id) =>
          clients.find(site.tenant, id).catch((error: unknown) => {
            throw isProblem(error) ? new errors.InvalidClient(error.message) : error;
          }),
      };
    case 'Session':
      return { ...stored, find: (id) => sessions.payloadOf(site.tenant, id) };
    case 'ReplayDetection':
      // The provider looks and then writes. Deciding at the write leaves no gap for a second replica.
      return {
        ...stored,
        find: () => Promise.resolve(undefined),
        async upsert(id, _payload, seconds = 0) {
          if (!(await records.claim(site.tenant, model, id, seconds * 1000)))
            throw new errors.InvalidDpopProof('The DPoP proof was used before. Make one for each request.');
        },
      };
    default:
      return stored;
  }
}
