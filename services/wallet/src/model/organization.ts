import type { AccountName, WebId } from '@podstead/identifiers';
import { requireRole, type AgentCaller, type Caller } from '@podstead/service-contracts';
import { RIGHTS, type Right, type Role } from './roles.js';

export interface Organization {
  readonly name: AccountName;
  readonly displayName: string;
  readonly webId: WebId;
  readonly pod: string;
}

export interface Membership extends Organization {
  readonly roles: readonly Role[];
}

export interface Member {
  readonly webId: WebId;
  readonly roles: readonly Role[];
}

export function requireRight({ name }: Organization, roles: readonly Role[] | undefined, right: Right): void {
  requireRole(name, roles, RIGHTS[right]);
}

/**
 * The organization's account has no login, and its pod's rules name no member. So this is the only way to act in its
 * name. The member's app stays the client, which keeps the client allow lists in force.
 */
export function inNameOf(
  { webId }: Organization,
  { tenant, trace }: Caller,
  clientId: string | undefined,
): AgentCaller {
  return { tenant, trace, agent: { webId, issuer: tenant.origins.identity, clientId } };
}
