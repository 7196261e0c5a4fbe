import { Injectable } from '@nestjs/common';
import { parseAccountName, type TenantId, type WebId } from '@podstead/identifiers';
import type {
  AccountPage,
  AccountQuery,
  AdministeredSettings,
  Caller,
  IdentityApi,
  Invitation,
  ProfileSummary,
  TenantRecord,
  WalletLogin,
} from '@podstead/service-contracts';
import { Access } from '@podstead/service-runtime';
import type { JSONWebKeySet } from 'jose';
import { AccountCreation } from './accounts/account-creation.js';
import { AccountStore } from './accounts/account.store.js';
import { Invitations } from './invitations/invitations.js';
import { SigningKeys } from './keys/signing-keys.js';
import { ProfileEditor } from './profiles/profile-editor.js';
import { issuersIn } from './profiles/profile-rules.js';
import { ProfileSummaries } from './profiles/profile-summaries.js';
import { WalletLogins } from './provider/wallet-logins.js';
import { Sessions } from './sessions/sessions.js';
import { administeredSettingsOf, TenantSelfService } from './tenants/administered-settings.js';
import { TenantStore } from './tenants/tenant.store.js';

@Injectable()
export class IdentityCalls implements IdentityApi {
  constructor(
    private readonly tenants: TenantStore,
    private readonly selfService: TenantSelfService,
    private readonly keys: SigningKeys,
    private readonly accounts: AccountStore,
    private readonly creation: AccountCreation,
    private readonly summaries: ProfileSummaries,
    private readonly editor: ProfileEditor,
    private readonly logins: WalletLogins,
    private readonly sessions: Sessions,
    private readonly invitations: Invitations,
  ) {}

  findTenant(query: { host: string } | { id: TenantId }): Promise<TenantRecord | undefined> {
    return this.tenants.find(query);
  }

  listTenants(): Promise<TenantRecord[]> {
    return this.tenants.list();
  }

  providerKeys({ tenant }: Caller): Promise<JSONWebKeySet> {
    return this.keys.published(tenant);
  }

  async issuersOf({ tenant }: Caller, { webId }: { webId: WebId }): Promise<string[]> {
    const account = await this.accounts.byWebId(tenant, webId);
    return account ? issuersIn(account.profile, webId) : [];
  }

  profileOf(caller: Caller, { webId }: { webId: WebId }): Promise<ProfileSummary | undefined> {
    return this.summaries.of(caller, webId);
  }

  linkInProfile(caller: Caller, links: { webId: WebId; inbox?: string; storage?: string }): Promise<boolean> {
    return this.editor.link(caller, links);
  }

  createOrganization(
    caller: Caller,
    { name, displayName }: { name: string; displayName?: string | undefined },
  ): Promise<{ webId: WebId; pod: string }> {
    return this.creation.create(caller, { name: parseAccountName(name), kind: 'organization', displayName });
  }

  redeemWalletCode({ tenant }: Caller, grant: { code: string; codeVerifier: string }): Promise<WalletLogin> {
    return this.logins.redeem(tenant, grant.code, grant.codeVerifier);
  }

  isLoginActive({ tenant }: Caller, { login }: { login: string }): Promise<boolean> {
    return this.sessions.isActive(tenant, login);
  }

  endLogin({ tenant }: Caller, { login }: { login: string }): Promise<void> {
    return this.sessions.end(tenant, login);
  }

  @Access('administrator')
  listAccounts(caller: Caller, query: AccountQuery): Promise<AccountPage> {
    return this.accounts.page(caller.tenant, query);
  }

  @Access('administrator')
  createInvitation(caller: Caller, invitation: unknown): Promise<Invitation & { url: string }> {
    return this.invitations.create(caller, invitation);
  }

  @Access('administrator')
  listInvitations(caller: Caller): Promise<Invitation[]> {
    return this.invitations.list(caller.tenant);
  }

  @Access('administrator')
  withdrawInvitation(caller: Caller, { id }: { id: string }): Promise<void> {
    return this.invitations.withdraw(caller, id);
  }

  @Access('administrator')
  tenantSettings(caller: Caller): Promise<AdministeredSettings> {
    return Promise.resolve(administeredSettingsOf(caller.tenant));
  }

  @Access('administrator')
  updateTenantSettings(caller: Caller, changes: Readonly<Record<string, unknown>>): Promise<AdministeredSettings> {
    return this.selfService.update(caller, changes);
  }
}
