import type { CredentialSummary } from '@podstead/service-contracts';
import type { CredentialView, RequestView } from '../api/api-types.js';
import type { PartyOf } from '../parties/parties.js';

export function credentialView(credential: CredentialSummary): CredentialView {
  const { uuid, id, resources, modes, purposes, inherit, issuedAt, expiresAt } = credential;
  return { uuid, id, resources, modes, purposes, inherit, issuedAt, expiresAt };
}

export function requestView(request: CredentialSummary, partyOf: PartyOf): RequestView {
  const { status, creator, customFields } = request;
  return { ...credentialView(request), status, requester: partyOf(creator), customFields };
}
