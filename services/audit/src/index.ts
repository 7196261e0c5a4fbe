import { Module } from '@nestjs/common';
import type { ServiceDefinition } from '@podstead/service-runtime';

@Module({ providers: [Object] })
class AuditModule {}

export const service: ServiceDefinition<'audit'> = {
  name: 'audit',
  module: AuditModule,
  api: Object as never,
  migrations: [],
};
