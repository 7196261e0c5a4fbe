import type { ServiceDefinition } from '@podstead/service-runtime';
import { AccessGrantCalls } from './access-grant.calls.js';
import { AccessGrantModule } from './access-grant.module.js';
import { MIGRATIONS } from './schema/migrations.js';

export const service: ServiceDefinition<'access-grant'> = {
  name: 'access-grant',
  module: AccessGrantModule,
  api: AccessGrantCalls,
  migrations: MIGRATIONS,
};
