import type { TenantSettings } from '@podstead/config';
import type { TenantId } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import { Tenant, TENANT_LEASE_MS, type IdentityApi, type TenantRecord } from '@podstead/service-contracts';
import { LRUCache } from 'lru-cache';

type Query = { host: string } | { id: TenantId };

interface Lease {
  readonly askedAt: number;
  readonly tenant: Promise<Tenant | undefined>;
  renewing?: boolean;
}

/** This process's view of the tenants, never older than the lease. */
export class Tenants {
  private readonly leases = new LRUCache<string, Lease>({ max: 10_000 });

  constructor(
    private readonly identity: IdentityApi,
    private readonly defaults: TenantSettings,
  ) {}

  atHost(host: string): Promise<Tenant | undefined> {
    return this.find(`host ${host}`, { host });
  }

  async byId(id: TenantId): Promise<Tenant> {
    const tenant = await this.find(`id ${id}`, { id });
    if (!tenant) throw new Problem('not-found', `There is no tenant "${id}".`);
    return tenant;
  }

  /** For background work. Suspended tenants are included. */
  async all(): Promise<Tenant[]> {
    return (await this.identity.listTenants()).map((record) => this.tenantOf(record));
  }

  private find(key: string, query: Query): Promise<Tenant | undefined> {
    let lease = this.leases.get(key);
    const age = lease ? performance.now() - lease.askedAt : Infinity;
    if (!lease || age >= TENANT_LEASE_MS) {
      lease = this.ask(query);
      this.leases.set(key, lease);
      lease.tenant.catch(() => this.leases.delete(key));
    } else if (age >= TENANT_LEASE_MS / 2 && !lease.renewing) {
      // Renewed ahead of time, so that no request of a busy tenant waits for it.
      lease.renewing = true;
      const next = this.ask(query);
      next.tenant.then(() => this.leases.set(key, next)).catch(() => undefined);
    }
    return lease.tenant;
  }

  private ask(query: Query): Lease {
    const askedAt = performance.now();
    return { askedAt, tenant: this.identity.findTenant(query).then((record) => record && this.tenantOf(record)) };
  }

  private tenantOf(record: TenantRecord): Tenant {
    return new Tenant(record, this.defaults);
  }
}
