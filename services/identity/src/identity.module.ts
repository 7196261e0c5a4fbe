import { Module } from '@nestjs/common';
import { AccountController } from './account-page/account.controller.js';
import { AccountCreation } from './accounts/account-creation.js';
import { AccountStore } from './accounts/account.store.js';
import { PasswordChanges } from './accounts/password-changes.js';
import { ClientCredentials } from './clients/client-credentials.js';
import { ClientDirectory } from './clients/client-directory.js';
import { RegistrationController } from './clients/registration.controller.js';
import { AuthorizationController } from './consent-page/authorization.controller.js';
import { Consents } from './consents/consents.js';
import { DeletionController } from './erasure/deletion.controller.js';
import { ErasurePass } from './erasure/erasure-pass.js';
import { PurgeRunner } from './erasure/purge-runner.js';
import { PurgesController } from './erasure/purges.controller.js';
import { Purges } from './erasure/purges.js';
import { IdentityCalls } from './identity.calls.js';
import { InvitationsController } from './invitations/invitations.controller.js';
import { Invitations } from './invitations/invitations.js';
import { KeyFileImport } from './keys/key-file.js';
import { KeysController } from './keys/keys.controller.js';
import { SigningKeys } from './keys/signing-keys.js';
import { ProfileEditor } from './profiles/profile-editor.js';
import { ProfileSummaries } from './profiles/profile-summaries.js';
import { ProfilesController } from './profiles/profiles.controller.js';
import { ProviderParts } from './provider/provider-parts.js';
import { ProviderController } from './provider/provider.controller.js';
import { Providers } from './provider/providers.js';
import { WalletLogins } from './provider/wallet-logins.js';
import { RecordStore } from './records/record.store.js';
import { PageSessions } from './sessions/page-sessions.js';
import { Sessions } from './sessions/sessions.js';
import { PasswordCheck } from './sign-in/password-check.js';
import { SignInController } from './sign-in/sign-in.controller.js';
import { SignOutController } from './sign-in/sign-out.controller.js';
import { SignUpController } from './sign-in/sign-up.controller.js';
import { TenantSelfService } from './tenants/administered-settings.js';
import { TenantChanges } from './tenants/tenant-changes.js';
import { TenantStore } from './tenants/tenant.store.js';
import { TenantsController } from './tenants/tenants.controller.js';
import { Throttle } from './throttling/throttle.js';
import { UpstreamAccounts } from './upstream/upstream-accounts.js';
import { UpstreamController } from './upstream/upstream.controller.js';
import { UsersController } from './users/users.controller.js';

@Module({
  controllers: [
    AccountController,
    AuthorizationController,
    DeletionController,
    InvitationsController,
    KeysController,
    ProfilesController,
    ProviderController,
    PurgesController,
    RegistrationController,
    SignInController,
    SignOutController,
    SignUpController,
    TenantsController,
    UpstreamController,
    UsersController,
  ],
  providers: [
    AccountCreation,
    AccountStore,
    ClientCredentials,
    ClientDirectory,
    Consents,
    ErasurePass,
    IdentityCalls,
    Invitations,
    KeyFileImport,
    PageSessions,
    PasswordChanges,
    PasswordCheck,
    ProfileEditor,
    ProfileSummaries,
    ProviderParts,
    Providers,
    PurgeRunner,
    Purges,
    RecordStore,
    Sessions,
    SigningKeys,
    TenantChanges,
    TenantSelfService,
    TenantStore,
    Throttle,
    UpstreamAccounts,
    WalletLogins,
  ],
})
export class IdentityModule {}
