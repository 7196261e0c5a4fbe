import { loadSettings } from '@podstead/config';
import { parseTenantId } from '@podstead/identifiers';
import { Tenant, type TenantRecord } from '@podstead/service-contracts';

/** A tenant for tests that run no server. */
export function aTenant(id = 'clinic', record: Partial<TenantRecord> = {}): Tenant {
  const defaults = {
    id: parseTenantId(id),
    baseUrl: `https://${id}.example`,
    serviceOrigins: {},
    suspended: false,
    overrides: {},
  };
  return new Tenant({ ...defaults, ...record }, loadSettings().tenantDefaults);
}
