import type { Setting, ValuesOf } from '../model/setting.js';
import { accessGrant } from './access-grant.js';
import { audit } from './audit.js';
import { authentication } from './authentication.js';
import { authorization } from './authorization.js';
import { distribution } from './distribution.js';
import { identity } from './identity.js';
import { kafka } from './kafka.js';
import { logging } from './logging.js';
import { notification } from './notification.js';
import { outbound } from './outbound.js';
import { ownerData } from './owner-data.js';
import { server } from './server.js';
import { storage } from './storage.js';
import { wallet } from './wallet.js';

export const SETTING_GROUPS = [
  server,
  logging,
  identity,
  authentication,
  outbound,
  storage,
  ownerData,
  authorization,
  accessGrant,
  notification,
  audit,
  wallet,
  distribution,
  kafka,
] as const;

type Group = (typeof SETTING_GROUPS)[number];
type Merged<Union> = (Union extends unknown ? (member: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** Read these from `tenant.settings`, where the tenant's overrides have been applied. */
export type TenantSettings = ValuesOf<Merged<Group['tenant']>>;
export type ProcessSettings = ValuesOf<Merged<Group['process']>>;

export type SettingKey = keyof ProcessSettings | keyof TenantSettings;

export interface GivenSetting {
  /** As the operator spelled it, with the file if it was in one. */
  readonly name: string;
  /** In the setting's own format. Absent for secrets and families. */
  readonly written?: unknown;
}

export type Settings = ProcessSettings & {
  readonly tenantDefaults: TenantSettings;
  /** The settings that were not left to their defaults. */
  readonly given: Readonly<Partial<Record<SettingKey, GivenSetting>>>;
  /** What looks wrong but need not stop the start. */
  readonly warnings: readonly string[];
};
/** The token to inject. */
export const Settings = Symbol('Settings');

function definitions(scope: 'process' | 'tenant'): ReadonlyMap<string, Setting> {
  return new Map(SETTING_GROUPS.flatMap((group) => Object.entries<Setting>(group[scope])));
}

export const PROCESS_SETTINGS = definitions('process');
export const TENANT_SETTINGS = definitions('tenant');
export const ALL_SETTINGS: ReadonlyMap<string, Setting> = new Map([...PROCESS_SETTINGS, ...TENANT_SETTINGS]);
