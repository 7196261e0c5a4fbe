import type { ServiceDefinition } from '@podstead/service-runtime';
import { MIGRATIONS } from './migrations.js';
import { NotificationCalls } from './notification.calls.js';
import { NotificationModule } from './notification.module.js';

export const service: ServiceDefinition<'notification'> = {
  name: 'notification',
  module: NotificationModule,
  api: NotificationCalls,
  migrations: MIGRATIONS,
};
