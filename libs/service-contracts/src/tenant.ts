import { withOverrides, type TenantSettings } from '@podstead/config';
import { isAccountName, type AccountName, type TenantId, type WebId } from '@podstead/identifiers';
import { SERVICE_NAMES, type ServiceName } from './routes.js';

/** A tenant as the identity service keeps it. */
export interface TenantRecord {
  readonly id: TenantId;
  readonly baseUrl: string;
  /** Services that have a host of their own. Their paths stay the same. */
  readonly serviceOrigins: Readonly<Partial<Record<ServiceName, string>>>;
  readonly suspended: boolean;
  /** Tenant settings as the operator wrote them. */
  readonly overrides: Readonly<Record<string, unknown>>;
}

export class Tenant {
  readonly id: TenantId;
  readonly baseUrl: string;
  /** Each with no final slash. That of identity is the OpenID issuer, that of access-grant the credential issuer. */
  readonly origins: Readonly<Record<ServiceName, string>>;
  readonly suspended: boolean;
  readonly settings: TenantSettings;

  constructor(record: TenantRecord, defaults: TenantSettings) {
    const origins = SERVICE_NAMES.map((service) => [service, record.serviceOrigins[service] ?? record.baseUrl]);
    this.id = record.id;
    this.baseUrl = record.baseUrl;
    this.origins = Object.fromEntries(origins) as Record<ServiceName, string>;
    this.suspended = record.suspended;
    this.settings = withOverrides(defaults, record.overrides);
  }

  get umaServer(): string {
    return `${this.origins.authorization}/uma`;
  }

  webId(name: AccountName): WebId {
    return `${this.origins.identity}/id/${name}` as WebId;
  }

  /** The account behind a WebID, if the WebID has the form of one hosted here. */
  accountName(webId: string): AccountName | undefined {
    const prefix = `${this.origins.identity}/id/`;
    const name = webId.slice(prefix.length);
    return webId.startsWith(prefix) && isAccountName(name) ? name : undefined;
  }

  podUrl(name: string): string {
    return `${this.origins.storage}/pods/${name}/`;
  }
}
