import { Module } from '@nestjs/common';
import type { ServiceDefinition } from '@podstead/service-runtime';

@Module({ providers: [Object] })
class WalletModule {}

export const service: ServiceDefinition<'wallet'> = {
  name: 'wallet',
  module: WalletModule,
  api: Object as never,
  migrations: [],
};
