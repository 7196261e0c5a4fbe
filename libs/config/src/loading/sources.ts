import { readConfigFile } from '../files/config-file.js';
import { asVariableName, environmentName } from '../model/setting.js';

export type Values = Readonly<Record<string, unknown>>;

/** One name and its value, as the operator gave them. */
export interface Entry {
  readonly name: string;
  /** The name as an environment variable would spell it. */
  readonly variable: string;
  /** How a message names it. */
  readonly label: string;
  readonly value: unknown;
}

export interface Source {
  readonly kind: 'flags' | 'environment' | 'file';
  readonly entries: readonly Entry[];
}

/** An empty value counts as unset, since templates and Compose files are full of them. */
export function isBlank(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === 'string' && value.trim() === '');
}

export function flagSource(flags: Values): Source {
  const entries = Object.entries(flags).map(([name, value]) => {
    const label = `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
    return { name, variable: environmentName(name), label, value };
  });
  return { kind: 'flags', entries };
}

export function environmentSource(environment: NodeJS.ProcessEnv): Source {
  const entries = Object.entries(environment)
    // Kubernetes sets PODSTEAD_PORT=tcp://… for a Service named podstead.
    .filter(([name, value = '']) => !(name.endsWith('_PORT') && /^(tcp|udp|sctp):\/\//.test(value)))
    .map(([name, value]) => ({ name, variable: asVariableName(name), label: name, value }));
  return { kind: 'environment', entries };
}

/** `baseUrl`, `base-url` and `base_url` are our key. A name in capitals, such as `PORT`, needs our prefix to be ours. */
function variableInFile(name: string): string {
  if (name === name.toUpperCase() || /^((podstead|inrupt|quarkus)[._]|(kafka|mp|smallrye)\.)/i.test(name)) {
    return asVariableName(name);
  }
  return `PODSTEAD_${asVariableName(name.replace(/(?<=[a-z\d])[A-Z]/g, '_$&'))}`;
}

export function fileSource(path: string): Source {
  const entries = Object.entries(readConfigFile(path)).map(([name, value]) => ({
    name,
    variable: variableInFile(name),
    label: `${name} in ${path}`,
    value,
  }));
  return { kind: 'file', entries };
}
