import type { CredentialEventDetail, EventFacts, Tenant } from '@podstead/service-contracts';
import { credentialUrl, type CredentialRecord } from './credential-record.js';

/** For something that left the credential as it was. */
export function usageFacts(tenant: Tenant, record: CredentialRecord, verb: string): EventFacts<never> {
  const { kind, recipients } = record.terms;
  return {
    name: `access-${kind}-${verb}`,
    object: credentialUrl(tenant, record.uuid),
    owner: kind === 'request' ? recipients[0] : record.creator,
  };
}

export function changeFacts(
  tenant: Tenant,
  record: CredentialRecord,
  verb: 'created' | 'revoked' | 'expired',
): EventFacts<CredentialEventDetail> {
  const { recipients, resources, modes, purposes, request } = record.terms;
  const expiresAt = new Date(record.expiresAt).toISOString();
  return {
    ...usageFacts(tenant, record, verb),
    detail: {
      creator: record.creator,
      recipients,
      resources,
      modes,
      purposes,
      expiresAt,
      request,
    },
  };
}
