import type { ServiceDefinition } from '@podstead/service-runtime';
import { IdentityCalls } from './identity.calls.js';
import { IdentityModule } from './identity.module.js';
import { MIGRATIONS } from './schema/migrations.js';
import { PageSessions } from './sessions/page-sessions.js';

export const service: ServiceDefinition<'identity'> = {
  name: 'identity',
  module: IdentityModule,
  api: IdentityCalls,
  migrations: MIGRATIONS,
  cookiePaths: ['/account', '/oidc'],
  sessions: PageSessions,
};
