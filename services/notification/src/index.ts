import { Module } from '@nestjs/common';
import type { ServiceDefinition } from '@podstead/service-runtime';

@Module({ providers: [Object] })
class NotificationModule {}

export const service: ServiceDefinition<'notification'> = {
  name: 'notification',
  module: NotificationModule,
  api: Object as never,
  migrations: [],
};
