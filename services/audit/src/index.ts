import type { ServiceDefinition } from '@podstead/service-runtime';
import { AuditCalls } from './audit.calls.js';
import { AuditModule } from './audit.module.js';
import { MIGRATIONS } from './schema/migrations.js';

export const service: ServiceDefinition<'audit'> = {
  name: 'audit',
  module: AuditModule,
  api: AuditCalls,
  migrations: MIGRATIONS,
};
