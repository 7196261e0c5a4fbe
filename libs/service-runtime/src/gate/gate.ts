import type { Authenticator } from '@podstead/authentication';
import { isProblem, Problem } from '@podstead/problems';
import {
  isAdministrator,
  mayCall,
  requireGrantClient,
  requireRole,
  type AgentCaller,
  type Caller,
  type ServiceName,
} from '@podstead/service-contracts';
import { hash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { requestContextOf, type Admission } from '../http/request-context.js';
import type { AccessRule } from './access.js';
import type { GateSources } from './sources.js';

export interface Arrival {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  /** The name in the path, if it has one. */
  readonly organization?: string | undefined;
  /** Told who the token names, while its DPoP proof is still being checked. */
  readonly whileProving?: (presumed: Caller) => void;
}

export function isOperator({ headers }: IncomingMessage, adminToken: string): boolean {
  const digest = (text: string): Buffer => hash('sha256', text, 'buffer');
  return timingSafeEqual(digest(headers.authorization ?? ''), digest(`Bearer ${adminToken}`));
}

const notSignedIn = (): Problem => new Problem('unauthenticated', 'Sign in first: this needs a Solid-OIDC token.');

function asAgent(caller: Caller): AgentCaller {
  if (!caller.agent || caller.grantsOnly) throw notSignedIn();
  return caller as AgentCaller;
}

function requireCaller({ who, grantClient }: AccessRule, caller: Caller): void {
  if (who === 'operator' && !caller.operator) throw new Problem('unauthenticated', 'This needs the admin token.');
  if (who === 'grantee' && !caller.agent) throw notSignedIn();
  if (who === 'agent' || (who === 'administrator' && !caller.operator)) asAgent(caller);
  if (who === 'administrator' && !isAdministrator(caller))
    throw new Problem('forbidden', 'Only administrators may do this.');
  if (grantClient) requireGrantClient(asAgent(caller));
}

/** A call between services. Its method may declare a rule for its first argument, whom the sender has identified. */
export function admitCall(
  { from, to, method, args }: { from: ServiceName; to: ServiceName; method: string; args: readonly unknown[] },
  rule: AccessRule | undefined,
): void {
  if (!mayCall(from, to, method)) throw new Error(`The ${from} service may not call ${method} of ${to}.`);
  if (rule?.organization) throw new Error(`The call ${method} has no path that could name an organization.`);
  if (rule) requireCaller(rule, args[0] as Caller);
}

/** The one place that decides who may call. Routes, shortcuts and WebSocket handshakes all come through `admit`. */
export class Gate {
  private sources: GateSources = {};

  constructor(
    private readonly authenticator: Authenticator,
    private readonly adminToken: string,
  ) {}

  /** They are providers of the service, which is built after its gate. */
  consult(sources: GateSources): void {
    this.sources = sources;
  }

  async admit(rule: AccessRule, arrival: Arrival): Promise<Admission> {
    const identified = await this.identify(rule, arrival);
    requireCaller(rule, identified.caller);
    const { organization } = arrival;
    if (organization === undefined) return identified;
    const confirm = (): Promise<unknown> => this.requireMember(rule, asAgent(identified.caller), organization);
    return { ...identified, membership: await confirm(), confirm };
  }

  private async identify({ who, by = 'token' }: AccessRule, arrival: Arrival): Promise<Admission> {
    const { request, response, whileProving } = arrival;
    const { tenant, trace, url } = requestContextOf(request);
    const { method = 'GET', headers } = request;
    const mayBeOperator = by === 'token' && (who === 'operator' || who === 'administrator');
    if (mayBeOperator && isOperator(request, this.adminToken)) return { caller: { tenant, trace, operator: true } };
    if (who === 'public' || who === 'operator') return { caller: { tenant, trace } };

    if (by === 'session' || (by === 'token-or-session' && headers.authorization === undefined)) {
      const session = await this.source('sessions').sessionOf(request, response);
      if (!isProblem(session)) return { caller: session.caller, session };
      if (who === 'optional') return { caller: { tenant, trace } };
      throw session;
    }
    const credentials = await this.authenticator.authenticate(tenant, { method, url, headers }, (agent) =>
      whileProving?.({ tenant, trace, agent }),
    );
    return { caller: { tenant, trace, ...credentials } };
  }

  private async requireMember({ organization: rule }: AccessRule, caller: AgentCaller, name: string): Promise<unknown> {
    if (!rule) throw new Error('The route does not declare what it needs in the organization that it names.');
    const membership = await this.source('memberships').membershipOf(caller, name);
    if (!(rule.orAdministrator && isAdministrator(caller))) requireRole(name, membership?.roles, rule.roles);
    if (rule.grantClient) requireGrantClient(caller);
    return membership;
  }

  private source<Kind extends keyof GateSources>(kind: Kind): NonNullable<GateSources[Kind]> {
    const source = this.sources[kind];
    if (!source) throw new Error(`The route needs ${kind}, which its service does not have.`);
    return source;
  }
}
