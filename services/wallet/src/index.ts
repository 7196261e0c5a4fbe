import type { ServiceDefinition } from '@podstead/service-runtime';
import { WalletErasure } from './erasure.js';
import { MIGRATIONS } from './schema/migrations.js';
import { CookieSessions } from './sessions/cookie-sessions.js';
import { OrganizationSpaces } from './spaces/organization-spaces.js';
import { WalletModule } from './wallet.module.js';

export const service: ServiceDefinition<'wallet'> = {
  name: 'wallet',
  module: WalletModule,
  api: WalletErasure,
  migrations: MIGRATIONS,
  cookiePaths: ['/datawallet'],
  sessions: CookieSessions,
  memberships: OrganizationSpaces,
};
