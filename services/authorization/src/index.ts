import type { ServiceDefinition } from '@podstead/service-runtime';
import { AuthorizationCalls } from './authorization.calls.js';
import { AuthorizationModule } from './authorization.module.js';
import { MIGRATIONS } from './schema/migrations.js';

export const service: ServiceDefinition<'authorization'> = {
  name: 'authorization',
  module: AuthorizationModule,
  api: AuthorizationCalls,
  migrations: MIGRATIONS,
};
