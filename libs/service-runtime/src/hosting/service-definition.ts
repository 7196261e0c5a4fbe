import type { Type } from '@nestjs/common';
import type { Migration } from '@podstead/database';
import type { ApiOf, ServiceName } from '@podstead/service-contracts';
import type { MembershipSource, SessionSource } from '../gate/sources.js';

/** What a service package exports. */
export interface ServiceDefinition<Name extends ServiceName = ServiceName> {
  readonly name: Name;
  readonly module: Type;
  /** The provider in `module` that answers the other services. */
  readonly api: Type<ApiOf<Name>>;
  readonly migrations: readonly Migration[];
  /** Path prefixes at which a cookie means something. Other origins may not read answers to requests with cookies. */
  readonly cookiePaths?: readonly string[];
  /** The providers in `module` that the gate asks, if a route takes a session or names an organization. */
  readonly sessions?: Type<SessionSource>;
  readonly memberships?: Type<MembershipSource>;
}
