import type { ServiceDefinition } from '@podstead/service-runtime';
import { NotificationCalls } from './notification.calls.js';
import { NotificationModule } from './notification.module.js';
import { MIGRATIONS } from './schema/migrations.js';

export const service: ServiceDefinition<'notification'> = {
  name: 'notification',
  module: NotificationModule,
  api: NotificationCalls,
  migrations: MIGRATIONS,
};
