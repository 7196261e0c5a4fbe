import { Module } from '@nestjs/common';
import type { ServiceDefinition } from '@podstead/service-runtime';

@Module({ providers: [Object] })
class StorageModule {}

export const service: ServiceDefinition<'storage'> = {
  name: 'storage',
  module: StorageModule,
  api: Object as never,
  migrations: [],
};
