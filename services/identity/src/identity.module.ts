import { Module } from '@nestjs/common';
import { IdentityCalls } from './identity.calls.js';
import { TenantStore } from './tenants/tenant.store.js';

@Module({ providers: [IdentityCalls, TenantStore] })
export class IdentityModule {}
