import { displayName } from '@podstead/identifiers';
import type { GrantMode, CredentialSummary } from '@podstead/service-contracts';
import type { Party } from '../api/api-types.js';

/** A request or a grant as the ESS Wallet Service lists it. `webId`, `ownerName` and `logo` are the other party's. */
export interface Item {
  readonly uuid: string;
  readonly identifier: string;
  readonly webId: string;
  readonly ownerName: string | undefined;
  readonly logo: string | undefined;
  readonly resource: string | undefined;
  readonly resourceName: string;
  readonly isRDFResource: boolean;
  readonly forPurpose: string | undefined;
  readonly modes: readonly GrantMode[];
  readonly issuedDate: string;
  readonly expirationDate: string;
}

export function itemOf(credential: CredentialSummary, party: Party, isRdf: (url: string) => boolean): Item {
  const { uuid, id, resources, templates, purposes, modes, issuedAt, expiresAt } = credential;
  const resource = resources[0] ?? templates[0];
  return {
    uuid,
    identifier: id,
    webId: party.webId,
    ownerName: party.name,
    logo: party.logo,
    resource,
    // An item has room for one resource. Naming them all keeps anyone from approving what they were not shown.
    resourceName: resources.map(displayName).join(', '),
    isRDFResource: resource !== undefined && isRdf(resource),
    forPurpose: purposes[0],
    modes,
    issuedDate: issuedAt,
    expirationDate: expiresAt,
  };
}
