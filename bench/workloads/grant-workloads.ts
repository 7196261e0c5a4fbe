import { authorizationFor, grantTerms, issueGrant } from '@podstead/testing';
import type { Load } from '../measuring/load.js';
import { FOLDER, loadOf, reading } from './pod-workloads.js';
import type { User } from './user.js';

/** The grantee sends the Bearer token that the UMA server gave them, as Inrupt's clients do. */
export async function readingUnderGrant(owner: User, grantee: User): Promise<Load> {
  const folder = owner.pod + FOLDER;
  const authorization = await authorizationFor(grantee, await issueGrant(owner, grantee, folder), folder);
  const load = reading({ ...owner, proof: () => Promise.resolve('') });
  const requests: Load['requests'] = async (count) =>
    (await load.requests(count)).map((request) => ({ ...request, headers: { authorization, accept: 'text/turtle' } }));
  return { ...load, requests };
}

export function issuing(owner: User, grantee: User, connections?: number): Load {
  const body = (index: number): string => JSON.stringify(grantTerms(grantee.webId, `${owner.pod}granted/${index}`));
  const url = `${owner.issuer}/issue`;
  return loadOf(
    owner,
    (index) => ({ method: 'POST', url, contentType: 'application/json', body: body(index) }),
    connections,
  );
}
