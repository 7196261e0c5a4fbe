import { OperatorError, Problem } from '@podstead/problems';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { readConfigFile } from './config-file.js';
import { PROCESS_SETTINGS, TENANT_SETTINGS, type Settings, type TenantSettings } from './schema.js';
import { environmentName, type Setting } from './setting.js';

type Values = Readonly<Record<string, unknown>>;

export interface SettingSources {
  /** By setting key. They win over the environment, which wins over the file. */
  readonly flags?: Values;
  readonly environment?: NodeJS.ProcessEnv;
  readonly file?: string | undefined;
}

interface Source {
  readonly values: Values;
  /** The names that a setting may have here, preferred first. */
  readonly names: (key: string, definition: Setting) => readonly string[];
  readonly label: (name: string) => string;
}

const variableNames = (key: string, { aliases = [] }: Setting): string[] => [environmentName(key), ...aliases];
const isGiven = (value: unknown): boolean => value !== undefined && value !== null && value !== '';

function readValue(key: string, definition: Setting, sources: readonly Source[], mistakes: string[]): unknown {
  for (const { values, names, label } of sources) {
    const name = names(key, definition).find((candidate) => isGiven(values[candidate]));
    if (name === undefined) continue;
    const result = definition.type.schema.safeParse(values[name]);
    if (result.success) return result.data;
    const found = definition.secret ? '' : `, not ${JSON.stringify(values[name])}`;
    mistakes.push(`${label(name)} must be ${definition.type.expected}${found}.`);
    return undefined;
  }
  return definition.default === undefined ? undefined : definition.type.schema.parse(definition.default);
}

function readValues(definitions: ReadonlyMap<string, Setting>, sources: readonly Source[], mistakes: string[]): Values {
  return Object.fromEntries([...definitions].map(([key, each]) => [key, readValue(key, each, sources, mistakes)]));
}

function fileSource(path: string, mistakes: string[]): Source {
  const values = readConfigFile(path);
  const all = [...PROCESS_SETTINGS, ...TENANT_SETTINGS];
  const names = (key: string, definition: Setting): string[] => [key, ...variableNames(key, definition)];
  const known = new Set(all.flatMap(([key, definition]) => names(key, definition)));
  // An environment file may also hold variables for other programs.
  const isOurs = (name: string): boolean => name.startsWith('PODSTEAD_') || name !== name.toUpperCase();
  for (const name of Object.keys(values).filter((each) => isOurs(each) && !known.has(each))) {
    mistakes.push(`${name} in ${path} is not a setting.`);
  }
  return { values, names, label: (name) => `${name} in ${path}` };
}

/** Reads every setting, and reports all mistakes together. */
export function loadSettings({ flags = {}, environment = {}, file }: SettingSources = {}): Settings {
  const mistakes: string[] = [];
  const sources: Source[] = [
    { values: flags, names: (key) => [key], label: (key) => `--${key.replace(/[A-Z]/g, '-$&').toLowerCase()}` },
    { values: environment, names: variableNames, label: (name) => name },
    ...(file === undefined ? [] : [fileSource(file, mistakes)]),
  ];
  const settings = {
    ...readValues(PROCESS_SETTINGS, sources, mistakes),
    tenantDefaults: readValues(TENANT_SETTINGS, sources, mistakes),
  };
  if (mistakes.length > 0) {
    throw new OperatorError(['The configuration is not valid:', ...mistakes.map((each) => `  - ${each}`)].join('\n'));
  }
  return settings as Settings;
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
