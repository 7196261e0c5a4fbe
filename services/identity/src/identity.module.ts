import { Module } from '@nestjs/common';
import { AccountCreation } from './accounts/account-creation.js';
import { AccountStore } from './accounts/account.store.js';
import { UsersController } from './accounts/users.controller.js';
import { ClientCredentials } from './clients/client-credentials.js';
import { ClientDirectory } from './clients/client-directory.js';
import { IdentityCalls } from './identity.calls.js';
import { InvitationsController } from './invitations/invitations.controller.js';
import { Invitations } from './invitations/invitations.js';
import { SigningKeys } from './keys/signing-keys.js';
import { ProfileEditor } from './profiles/profile-editor.js';
import { ProfileSummaries } from './profiles/profile-summaries.js';
import { ProfilesController } from './profiles/profiles.controller.js';
import { ProviderParts } from './provider/provider-parts.js';
import { ProviderController } from './provider/provider.controller.js';
import { Providers } from './provider/providers.js';
import { RecordStore } from './provider/record.store.js';
import { WalletLogins } from './provider/wallet-logins.js';
import { TenantSelfService } from './tenants/administered-settings.js';
import { TenantChanges } from './tenants/tenant-changes.js';
import { TenantStore } from './tenants/tenant.store.js';
import { TenantsController } from './tenants/tenants.controller.js';

@Module({
  controllers: [InvitationsController, ProfilesController, ProviderController, TenantsController, UsersController],
  providers: [
    AccountCreation,
    AccountStore,
    ClientCredentials,
    ClientDirectory,
    IdentityCalls,
    Invitations,
    ProfileEditor,
    ProfileSummaries,
    ProviderParts,
    Providers,
    RecordStore,
    SigningKeys,
    TenantChanges,
    TenantSelfService,
    TenantStore,
    WalletLogins,
  ],
})
export class IdentityModule {}
