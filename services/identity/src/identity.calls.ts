import { Injectable } from '@nestjs/common';
import type { TenantId } from '@podstead/identifiers';
import type { IdentityApi, TenantRecord } from '@podstead/service-contracts';
import type { JSONWebKeySet } from 'jose';
import { TenantStore } from './tenants/tenant.store.js';

@Injectable()
export class IdentityCalls implements IdentityApi {
  constructor(private readonly tenants: TenantStore) {}

  findTenant(query: { host: string } | { id: TenantId }): Promise<TenantRecord | undefined> {
    return this.tenants.find(query);
  }

  listTenants(): Promise<TenantRecord[]> {
    return this.tenants.list();
  }

  providerKeys(): Promise<JSONWebKeySet> {
    return Promise.resolve({ keys: [] });
  }

  issuersOf(): Promise<string[]> {
    return Promise.resolve([]);
  }
}
