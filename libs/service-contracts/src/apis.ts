import { AccessGrantApi } from './access-grant.js';
import { AuditApi } from './audit.js';
import { AuthorizationApi } from './authorization.js';
import { IdentityApi } from './identity.js';
import { NotificationApi } from './notification.js';
import type { ServiceName } from './routes.js';
import { StorageApi } from './storage.js';
import { WalletApi } from './wallet.js';

/**
 * All that one service may ask of another. Each class is both the interface and the token to inject.
 *
 * A call may cross the network, so its arguments and its result are JSON, with two exceptions: a `Tenant`, and one
 * `Readable` named `body` at the top of the last argument or of the result. A `Problem` arrives as it was thrown.
 */
export const SERVICE_APIS = {
  identity: IdentityApi,
  storage: StorageApi,
  authorization: AuthorizationApi,
  'access-grant': AccessGrantApi,
  notification: NotificationApi,
  audit: AuditApi,
  wallet: WalletApi,
} as const satisfies Record<ServiceName, unknown>;

export type ApiOf<Name extends ServiceName> = InstanceType<(typeof SERVICE_APIS)[Name]>;

/** Whom each service may call. It limits what a break-in at one service can reach. */
const CALLEES: Readonly<Record<ServiceName, readonly ServiceName[]>> = {
  identity: ['storage', 'authorization', 'access-grant', 'notification', 'audit', 'wallet'],
  storage: ['authorization', 'identity'],
  authorization: ['storage', 'access-grant'],
  'access-grant': [],
  notification: ['storage'],
  audit: [],
  wallet: ['identity', 'storage', 'access-grant', 'audit'],
};

/** Every service needs these to know its tenants and to check tokens. */
const OPEN_CALLS = new Set(['findTenant', 'listTenants', 'providerKeys', 'issuersOf', 'umaKeys']);

export function mayCall(from: ServiceName, to: ServiceName, method: string): boolean {
  if (method === 'erase') return from === 'identity';
  return from === to || OPEN_CALLS.has(method) || CALLEES[from].includes(to);
}
