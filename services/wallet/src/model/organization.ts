import type { AccountName, WebId } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { AgentCaller, Caller } from '@podstead/service-contracts';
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

/** Strangers learn nothing, not even that the organization exists. */
export function noSuchOrganization(name: string): Problem {
  return new Problem('not-found', `You are not a member of an organization named "${name}".`);
}

export function requireRight({ name }: Organization, roles: readonly Role[] | undefined, right: Right): void {
  if (!roles) throw noSuchOrganization(name);
  if (RIGHTS[right].some((role) => roles.includes(role))) return;
  throw new Problem('forbidden', `This needs the role ${RIGHTS[right].join(' or ')}.`);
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
