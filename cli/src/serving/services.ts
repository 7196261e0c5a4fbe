import type { ServiceName } from '@podstead/service-contracts';
import type { ServiceDefinition } from '@podstead/service-runtime';

/** A process loads only the services that it runs. */
export const SERVICES: Record<ServiceName, () => Promise<{ service: ServiceDefinition }>> = {
  identity: () => import('@podstead/identity'),
  storage: () => import('@podstead/storage'),
  authorization: () => import('@podstead/authorization'),
  'access-grant': () => import('@podstead/access-grant'),
  notification: () => import('@podstead/notification'),
  audit: () => import('@podstead/audit'),
  wallet: () => import('@podstead/wallet'),
};
