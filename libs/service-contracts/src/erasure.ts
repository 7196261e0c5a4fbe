import type { WebId } from '@podstead/identifiers';
import type { Caller } from './caller.js';

export interface ErasureStep {
  readonly webId: WebId;
  /** The person's pods, noted before anything was erased. */
  readonly pods: readonly { readonly id: string; readonly url: string }[];
  /** About how many items to remove in this call. */
  readonly batchSize: number;
}

/** A service that keeps data about people. */
export abstract class ErasingApi {
  /** Removes some of a person's data. It is called until it reports `done`, and may be called again after that. */
  abstract erase(caller: Caller, step: ErasureStep): Promise<{ readonly done: boolean }>;
}
