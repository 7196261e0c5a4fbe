import type { ValueType } from './value-types.js';

interface SettingOptions {
  /** One or two sentences for `docs/configuration.md`. */
  readonly doc: string;
  /** Other environment variables that mean the same, such as those of Inrupt's services. */
  readonly aliases?: readonly string[];
  /** Never logged or shown. */
  readonly secret?: boolean;
}

export interface Setting<T = unknown> extends SettingOptions {
  readonly type: ValueType<T>;
  /** Written as an operator would write it. */
  readonly default?: string;
}

export function setting<T>(type: ValueType<T>, options: SettingOptions & { default: string }): Setting<T>;
export function setting<T>(type: ValueType<T>, options: SettingOptions): Setting<T | undefined>;
export function setting<T>(type: ValueType<T>, options: SettingOptions & { default?: string }): Setting<T | undefined> {
  return { type, ...options };
}

export interface SettingGroup {
  readonly title: string;
  /** Settings of the process. */
  readonly process: Readonly<Record<string, Setting>>;
  /** Settings for which the process gives the default, and which a tenant may override. */
  readonly tenant: Readonly<Record<string, Setting>>;
}

export type ValuesOf<Definitions> = {
  readonly [Key in keyof Definitions]: Definitions[Key] extends Setting<infer T> ? T : never;
};

/** `baseUrl` is `PODSTEAD_BASE_URL`. */
export function environmentName(key: string): string {
  return `PODSTEAD_${key.replace(/[A-Z]/g, '_$&').toUpperCase()}`;
}
