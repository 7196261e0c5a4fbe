import type { ValueType } from './value-types.js';

/** A variable that means the same as a setting, but is written in another way. */
export interface Alias {
  readonly name: string;
  /** Completes "must be …", in errors and in the docs. */
  readonly expected: string;
  /** Further variables that complete this one, and mean nothing without it. */
  readonly companions?: readonly string[];
  /** Gives the value as the setting's own type reads it, or nothing if the text is not understood. */
  readonly convert: (text: string, ...companions: (string | undefined)[]) => string | undefined;
}

export interface SettingOptions {
  /** One or two sentences for `docs/configuration.md`. */
  readonly doc: string;
  /** Other environment variables that mean the same, such as those of Inrupt's services. */
  readonly aliases?: readonly (string | Alias)[];
  /** Never logged or shown. */
  readonly secret?: boolean;
}

export interface Setting<T = unknown> extends SettingOptions {
  readonly type: ValueType<T>;
  /** Written as an operator would write it. */
  readonly default?: string;
  readonly family?: Family;
}

/** Variables that share a prefix, and carry a name of the operator's choice after it. */
export interface Family {
  /** What follows the prefix, for the docs: `{ID}`, or `{NAME}_ACTION`. */
  readonly forms: Readonly<Record<string, ValueType<unknown>>>;
  /** The place in the setting's value that the rest of a variable's name stands for. */
  readonly pathOf: (rest: string) => string[] | undefined;
  readonly typeAt: (path: readonly string[]) => ValueType<unknown> | undefined;
}

export function setting<T>(type: ValueType<T>, options: SettingOptions & { default: string }): Setting<T>;
export function setting<T>(type: ValueType<T>, options: SettingOptions): Setting<T | undefined>;
export function setting<T>(type: ValueType<T>, options: SettingOptions & { default?: string }): Setting<T | undefined> {
  return { type, ...options };
}

/** Finds mistakes that involve several settings. `nameOf` spells a setting as the operator did. */
export type Check<Values> = (values: Values, nameOf: (key: string) => string) => Iterable<string>;

export interface SettingGroup {
  readonly title: string;
  /** Settings of the process. */
  readonly process: Readonly<Record<string, Setting>>;
  /** Settings for which the process gives the default, and which a tenant may override. */
  readonly tenant: Readonly<Record<string, Setting>>;
  /** Its first parameter declares the settings that it looks at, which may be of any group. */
  readonly check?: Check<never>;
}

export type ValuesOf<Definitions> = {
  readonly [Key in keyof Definitions]: Definitions[Key] extends Setting<infer T> ? T : never;
};

/** `baseUrl` is `BASE_URL`. */
export function constantCase(key: string): string {
  return key.replace(/[A-Z]/g, '_$&').toUpperCase();
}

/** `baseUrl` is `PODSTEAD_BASE_URL`. */
export function environmentName(key: string): string {
  return `PODSTEAD_${constantCase(key)}`;
}

/** Ours first. For a family, these are the prefixes. */
export function variableNames(key: string, { aliases = [] }: Setting): string[] {
  return [environmentName(key), ...aliases.map((alias) => (typeof alias === 'string' ? alias : alias.name))];
}

/** Quarkus also spells `INRUPT_VC_MAX_DURATION` as `inrupt.vc.max-duration`. */
export function asVariableName(name: string): string {
  return name.replace(/[.-]/g, '_').replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}
