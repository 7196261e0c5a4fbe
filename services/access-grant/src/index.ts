import { Module } from '@nestjs/common';
import type { ServiceDefinition } from '@podstead/service-runtime';

@Module({ providers: [Object] })
class AccessGrantModule {}

export const service: ServiceDefinition<'access-grant'> = {
  name: 'access-grant',
  module: AccessGrantModule,
  api: Object as never,
  migrations: [],
};
