import type { TenantSettings } from '@podstead/config';
import type { TenantId, WebId } from '@podstead/identifiers';
import type { JSONWebKeySet } from 'jose';
import type { Agent, Caller } from './caller.js';
import type { Tenant, TenantRecord } from './tenant.js';

/** A process may rely on a tenant's record for this long, so a change is acknowledged only after it. */
export const TENANT_LEASE_MS = 1000;

/** The wallet is a built-in OpenID client. It uses the code flow with PKCE, and gets no consent page. */
export function walletClient({ origins }: Tenant): { clientId: string; redirectUri: string; authorizeUrl: string } {
  return {
    clientId: `${origins.wallet}/app/id`,
    redirectUri: `${origins.wallet}/datawallet/login/oauth2/code/wallet-app`,
    authorizeUrl: `${origins.identity}/oidc/authorize`,
  };
}

export interface WalletLogin {
  readonly agent: Agent;
  /** Names the login at the provider. */
  readonly login: string;
}

/** What a WebID's owner says about themselves. Nobody has checked it. */
export interface ProfileSummary {
  readonly webId: WebId;
  readonly name?: string | undefined;
  /** An HTTP(S) URL. */
  readonly photo?: string | undefined;
  readonly inbox?: string | undefined;
  readonly storages: readonly string[];
}

export type AccountKind = 'person' | 'organization';

export interface AccountSummary {
  readonly name: string;
  readonly webId: WebId;
  readonly kind: AccountKind;
  /** ISO 8601. */
  readonly createdAt: string;
}

export interface AccountQuery {
  /** The `next` of the page before. */
  readonly after?: string | undefined;
  /** The start of a name. */
  readonly prefix?: string | undefined;
  readonly limit?: number | undefined;
}

export interface AccountPage {
  readonly items: readonly AccountSummary[];
  readonly next?: string | undefined;
}

/** It lets one person sign up. Dates are ISO 8601. */
export interface Invitation {
  readonly id: string;
  readonly note: string;
  readonly createdAt: string;
  readonly expiresAt: string;
}

/** The settings that a tenant's own administrators may change. The rest are the operator's. */
export const ADMINISTERED_SETTINGS = [
  'name',
  'logo',
  'signUp',
  'administrators',
  'issuerAllowList',
  'issuerDenyList',
] as const;

export type AdministeredSettings = Pick<TenantSettings, (typeof ADMINISTERED_SETTINGS)[number]>;

export abstract class IdentityApi {
  /** `host` is in lower case, and has a port unless that is the scheme's default. */
  abstract findTenant(query: { host: string } | { id: TenantId }): Promise<TenantRecord | undefined>;
  abstract listTenants(): Promise<TenantRecord[]>;

  /** The public keys of the tenant's OpenID provider, retired ones included. */
  abstract providerKeys(caller: Caller): Promise<JSONWebKeySet>;
  /** The providers that may speak for a WebID hosted here: none if there is no such account any more. */
  abstract issuersOf(caller: Caller, query: { webId: WebId }): Promise<string[]>;

  /** For any WebID, hosted here or not. Nothing if its profile cannot be read. */
  abstract profileOf(caller: Caller, query: { webId: WebId }): Promise<ProfileSummary | undefined>;
  /** Adds a storage, and an inbox if there is none yet. False if the WebID is not hosted here. It checks no access. */
  abstract linkInProfile(caller: Caller, links: { webId: WebId; inbox?: string; storage?: string }): Promise<boolean>;
  /** A WebID and a pod that nobody can sign in to. Refuses with `conflict` if the name is taken. It checks no access. */
  abstract createOrganization(
    caller: Caller,
    organization: { name: string; displayName?: string | undefined },
  ): Promise<{ webId: WebId; pod: string }>;

  /** Redeems a code that was sent to the wallet. Refuses with `bad-request` one that is wrong, used or too old. */
  abstract redeemWalletCode(caller: Caller, grant: { code: string; codeVerifier: string }): Promise<WalletLogin>;
  /** False after a logout, a change of password or a purge. */
  abstract isLoginActive(caller: Caller, query: { login: string }): Promise<boolean>;
  /** Signs the browser out of the provider too. */
  abstract endLogin(caller: Caller, query: { login: string }): Promise<void>;

  // Each of the following refuses with `forbidden` a caller who is not an administrator.

  /** By name. */
  abstract listAccounts(caller: Caller, query: AccountQuery): Promise<AccountPage>;
  /** `url` is the sign-up link, which is given only here. */
  abstract createInvitation(
    caller: Caller,
    invitation: { note?: string | undefined; days?: number | undefined },
  ): Promise<Invitation & { readonly url: string }>;
  /** Those that can still be used, newest first. */
  abstract listInvitations(caller: Caller): Promise<Invitation[]>;
  abstract withdrawInvitation(caller: Caller, query: { id: string }): Promise<void>;
  abstract tenantSettings(caller: Caller): Promise<AdministeredSettings>;
  /** Changes the settings that are named. `null` restores one's default. */
  abstract updateTenantSettings(
    caller: Caller,
    changes: Readonly<Record<string, unknown>>,
  ): Promise<AdministeredSettings>;
}
