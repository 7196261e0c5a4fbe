import type { ServiceDefinition } from '@podstead/service-runtime';
import { WalletErasure } from './erasure.js';
import { MIGRATIONS } from './schema/migrations.js';
import { WalletModule } from './wallet.module.js';

export const service: ServiceDefinition<'wallet'> = {
  name: 'wallet',
  module: WalletModule,
  api: WalletErasure,
  migrations: MIGRATIONS,
  cookiePaths: ['/datawallet'],
};
