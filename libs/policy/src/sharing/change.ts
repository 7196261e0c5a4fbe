import type { AccessMode } from '@podstead/service-contracts';
import type { Reach } from '../model/policy.js';

export interface Change {
  /** Absent for the public. */
  readonly agent: string | undefined;
  readonly modes: readonly AccessMode[];
  /** Where what the party had is taken away. */
  readonly cleared: readonly Reach[];
  /** Where it gets `modes`. */
  readonly given: readonly Reach[];
}
