import type { WebId } from '@podstead/identifiers';
import { randomUUID } from 'node:crypto';
import type { Tenant } from './tenant.js';

export interface Agent {
  readonly webId: WebId;
  /** The app that the agent uses. */
  readonly clientId?: string;
  /** The OpenID provider that vouched for the agent. */
  readonly issuer: string;
}

/** Ties together the log lines, events and calls of one request. */
export interface Trace {
  /** 32 hexadecimal digits. */
  readonly requestId: string;
  /** W3C Trace Context. */
  readonly traceparent?: string;
  /** Properties that the app sent along with its request. */
  readonly metadata?: Readonly<Record<string, string>>;
}

/** On whose behalf something is done. */
export interface Caller {
  readonly tenant: Tenant;
  readonly trace: Trace;
  /** Absent for anonymous callers, the operator and background work. */
  readonly agent?: Agent;
  /** URLs of the grants that were exchanged for the token. Each is checked again at every use. */
  readonly grants?: readonly string[];
  /** The token was issued for another URL, so here it is worth only what its grants give. */
  readonly grantsOnly?: boolean;
  /** The caller showed the admin token. */
  readonly operator?: boolean;
}

export interface AgentCaller extends Caller {
  readonly agent: Agent;
}

export function newRequestId(): string {
  return randomUUID().replaceAll('-', '');
}

/** For work that no request started. */
export function backgroundCaller(tenant: Tenant): Caller {
  return { tenant, trace: { requestId: newRequestId() } };
}

/** Whose turn their work takes, where tenants and agents share something. */
export function turnOf({ tenant, agent }: Caller): { tenant: string; agent: string | undefined } {
  return { tenant: tenant.id, agent: agent?.webId };
}

export function isAdministrator({ tenant, agent, operator }: Caller): boolean {
  return operator === true || (agent !== undefined && tenant.settings.administrators.includes(agent.webId));
}
