import { Module } from '@nestjs/common';
import type { ServiceDefinition } from '@podstead/service-runtime';

@Module({ providers: [Object] })
class AuthorizationModule {}

export const service: ServiceDefinition<'authorization'> = {
  name: 'authorization',
  module: AuthorizationModule,
  api: Object as never,
  migrations: [],
};
