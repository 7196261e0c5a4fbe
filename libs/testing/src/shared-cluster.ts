import { environmentName, TENANT_SETTINGS } from '@podstead/config';
import type { Replica } from './cluster.js';
import type { Environment } from './command.js';
import { succeeded } from './grants.js';
import { freePort } from './scratch.js';
import { startRouter } from './test-router.js';
import { TestServer } from './test-server.js';
import { TestSite } from './test-site.js';

interface SharedCluster {
  readonly adminToken: string;
  readonly replicas: readonly Pick<Replica, 'service' | 'port' | 'internalPort'>[];
}

/** Gives the environment in which `startSite` finds it. */
export function shareCluster({ adminToken, cluster }: TestServer): Environment {
  const replicas = cluster?.replicas.map(({ service, port, internalPort }) => ({ service, port, internalPort })) ?? [];
  return { TEST_SHARED_CLUSTER: JSON.stringify({ adminToken, replicas } satisfies SharedCluster) };
}

/** Nothing outside the distributed suite. */
export function sharedCluster(): SharedCluster | undefined {
  const shared = process.env.TEST_SHARED_CLUSTER;
  return shared === undefined ? undefined : (JSON.parse(shared) as SharedCluster);
}

function overridesOf(settings: Environment): Environment {
  const keys = new Map([...TENANT_SETTINGS.keys()].map((key) => [environmentName(key), key]));
  return Object.fromEntries(Object.entries(settings).map(([name, value]) => [keys.get(name) ?? name, value]));
}

/** It has a router, and so a host, of its own. */
class ClusterTenant extends TestSite {
  constructor(
    port: number,
    adminToken: string,
    private readonly stopRouter: () => void,
  ) {
    super(`http://localhost:${port}`, adminToken, `site-${port}`);
  }

  stop(): Promise<void> {
    return Promise.resolve(this.stopRouter());
  }
}

/**
 * For tests that need only a tenant to themselves, with tenant settings. It is a new server, or in the distributed suite
 * a new tenant of the cluster that test files share, which saves starting nine processes.
 */
export async function startSite(settings: Environment = {}): Promise<TestSite> {
  const cluster = sharedCluster();
  if (!cluster) return TestServer.start(settings);
  const { adminToken, replicas } = cluster;
  const port = await freePort();
  const stopRouter = await startRouter(port, (service) =>
    replicas.filter((replica) => replica.service === service).map((replica) => replica.port),
  );
  const site = new ClusterTenant(port, adminToken, stopRouter);
  const tenant = { id: site.tenant, baseUrl: site.url, overrides: overridesOf(settings) };
  await succeeded(site.admin('POST', '/admin/tenants', tenant, 'default'));
  return site;
}
