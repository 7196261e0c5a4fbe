import type { AccessMode } from '@podstead/service-contracts';

/** A set of the bits below. */
export type Modes = number;

export const READ = 1;
export const WRITE = 2;
export const APPEND = 4;
// ACP can give the two halves of Control apart.
export const READ_RULES = 8;
export const WRITE_RULES = 16;
export const CONTROL = READ_RULES | WRITE_RULES;

const BITS: Readonly<Record<AccessMode, Modes>> = { read: READ, write: WRITE, append: APPEND, control: CONTROL };

export const ACCESS_MODES = Object.keys(BITS) as readonly AccessMode[];

export function includes(modes: Modes, wanted: Modes): boolean {
  return (modes & wanted) === wanted;
}

/** Write includes Append. */
export function withImplied(modes: Modes): Modes {
  return modes & WRITE ? modes | APPEND : modes;
}

export function modesOf(names: readonly AccessMode[]): Modes {
  return names.reduce((modes, name) => modes | BITS[name], 0);
}

export function modeNames(modes: Modes): AccessMode[] {
  return ACCESS_MODES.filter((name) => includes(modes, BITS[name]));
}
