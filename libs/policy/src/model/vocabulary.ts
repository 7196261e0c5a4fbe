import { ACL } from '@podstead/rdf';
import type { AccessMode } from '@podstead/service-contracts';
import { ACCESS_MODES, modesOf, type Modes } from './modes.js';

export const VC = 'http://www.w3.org/ns/solid/vc#';

export const MODE_IRIS: Readonly<Record<AccessMode, string>> = {
  read: `${ACL}Read`,
  write: `${ACL}Write`,
  append: `${ACL}Append`,
  control: `${ACL}Control`,
};

/** Unknown modes are skipped (WAC §7.2). */
export function modesOfIris(iris: readonly string[]): Modes {
  return modesOf(ACCESS_MODES.filter((mode) => iris.includes(MODE_IRIS[mode])));
}
