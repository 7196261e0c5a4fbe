import type { TenantId, WebId } from '@podstead/identifiers';
import type { JSONWebKeySet } from 'jose';
import type { Caller } from './caller.js';
import type { TenantRecord } from './tenant.js';

/** A process may rely on a tenant's record for this long, so a change is acknowledged only after it. */
export const TENANT_LEASE_MS = 1000;

export abstract class IdentityApi {
  /** `host` is in lower case, and has a port unless that is the scheme's default. */
  abstract findTenant(query: { host: string } | { id: TenantId }): Promise<TenantRecord | undefined>;
  abstract listTenants(): Promise<TenantRecord[]>;

  /** The public keys of the tenant's OpenID provider, retired ones included. */
  abstract providerKeys(caller: Caller): Promise<JSONWebKeySet>;
  /** The providers that may speak for a WebID hosted here: none if there is no such account any more. */
  abstract issuersOf(caller: Caller, query: { webId: WebId }): Promise<string[]>;
}
