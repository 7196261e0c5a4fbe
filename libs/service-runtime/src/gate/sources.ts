import type { Problem } from '@podstead/problems';
import type { AgentCaller } from '@podstead/service-contracts';
import type { IncomingMessage, ServerResponse } from 'node:http';

/** A service that has a login cookie tells the gate whose it is. */
export interface SessionSource {
  /** Or why there is none that counts, such as that another site may have sent the request. */
  sessionOf(request: IncomingMessage, response: ServerResponse): Promise<{ readonly caller: AgentCaller } | Problem>;
}

/** A service that has organizations tells the gate who is in them. */
export interface MembershipSource {
  membershipOf(caller: AgentCaller, organization: string): Promise<{ readonly roles: readonly string[] } | undefined>;
}

/** They only give facts. The route's handler gets what they gave. */
export interface GateSources {
  readonly sessions?: SessionSource | undefined;
  readonly memberships?: MembershipSource | undefined;
}
