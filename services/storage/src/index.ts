import type { ServiceDefinition } from '@podstead/service-runtime';
import { MIGRATIONS } from './schema/migrations.js';
import { StorageCalls } from './storage.calls.js';
import { StorageModule } from './storage.module.js';

export const service: ServiceDefinition<'storage'> = {
  name: 'storage',
  module: StorageModule,
  api: StorageCalls,
  migrations: MIGRATIONS,
};
