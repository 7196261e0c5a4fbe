import { OperatorError, Problem } from '@podstead/problems';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { environmentName, type Check } from '../model/setting.js';
import {
  PROCESS_SETTINGS,
  SETTING_GROUPS,
  TENANT_SETTINGS,
  type ProcessSettings,
  type Settings,
  type TenantSettings,
} from '../settings/schema.js';
import { SettingsReader } from './settings-reader.js';
import { environmentSource, fileSource, flagSource, type Values } from './sources.js';
import { unknownNames } from './unknown-names.js';

export interface SettingSources {
  /** By setting key. They win over the environment, which wins over the file. */
  readonly flags?: Values;
  readonly environment?: NodeJS.ProcessEnv;
  readonly file?: string | undefined;
}

const CHECKS: readonly { readonly title: string; readonly check?: Check<ProcessSettings & TenantSettings> }[] =
  SETTING_GROUPS;

/** Reads every setting, and reports all mistakes together. */
export function loadSettings(sources: SettingSources = {}): Settings {
  return load(sources, CHECKS);
}

/**
 * For a command that only talks to a running installation. It sees a server's environment but not that server's
 * arguments, so it cannot judge whether the settings fit together.
 */
export function loadCommandSettings(sources: SettingSources): Settings {
  return load(sources, []);
}

function load({ flags = {}, environment = {}, file }: SettingSources, checks: typeof CHECKS): Settings {
  const sources = [
    flagSource(flags),
    environmentSource(environment),
    ...(file === undefined ? [] : [fileSource(file)]),
  ];
  const reader = new SettingsReader(sources);
  const ofProcess = reader.readAll(PROCESS_SETTINGS) as ProcessSettings;
  const tenantDefaults = reader.readAll(TENANT_SETTINGS) as TenantSettings;
  const unknown = unknownNames(sources, reader.recognized);

  const nameOf = (key: string): string => reader.given[key]?.name ?? environmentName(key);
  const conflicts = checks.flatMap(({ check }) => [...(check?.({ ...ofProcess, ...tenantDefaults }, nameOf) ?? [])]);
  const mistakes = [...unknown.mistakes, ...reader.mistakes, ...conflicts];
  if (mistakes.length > 0) {
    throw new OperatorError(['The configuration is not valid:', ...mistakes.map((each) => `  - ${each}`)].join('\n'));
  }
  return { ...ofProcess, tenantDefaults, given: reader.given, warnings: unknown.warnings };
}

/** Applies a tenant's overrides, which are kept as they were written. */
export function withOverrides(defaults: TenantSettings, overrides: Values): TenantSettings {
  const mistakes: string[] = [];
  const values = Object.entries(overrides).map(([key, value]): [string, unknown] => {
    const definition = TENANT_SETTINGS.get(key);
    const result = definition?.type.schema.safeParse(value);
    if (!definition) mistakes.push(`${key} is not a tenant setting.`);
    else if (!result?.success) mistakes.push(`${key} must be ${definition.type.expected}.`);
    return [key, result?.data];
  });
  if (mistakes.length > 0) throw new Problem('bad-request', mistakes.join(' '));
  return { ...defaults, ...Object.fromEntries(values) };
}

export function dataDirectoryOf({ dataDir }: Pick<Settings, 'dataDir'>, environment = process.env): string {
  if (dataDir !== undefined) return resolve(dataDir);
  if (process.getuid?.() === 0) return '/var/lib/podstead';
  const dataHome = environment.XDG_DATA_HOME;
  return join(dataHome?.startsWith('/') ? dataHome : join(homedir(), '.local/share'), 'podstead');
}
