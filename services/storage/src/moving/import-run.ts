import { isProblem, Problem } from '@podstead/problems';
import type { PodRef } from '@podstead/service-contracts';
import type { Readable } from 'node:stream';
import type { Destination } from './arrivals.js';
import type { ImportKey } from './import-entries.js';
import { refusedEntry } from './read-archive.js';

export interface ImportRequest {
  readonly pod: PodRef;
  readonly archive: Readable;
  readonly fromPod?: string | undefined;
  readonly fromWebId?: string | undefined;
  readonly dryRun: boolean;
  /** Called once the archive has been read and checked, as its resources are stored. */
  readonly onProgress: (done: number, total: number) => void;
}

type Counts = Record<'documents' | 'containers' | 'bytes' | 'rules' | 'rebased' | 'noteCount', number>;

export interface Run extends Destination {
  readonly key: ImportKey;
  readonly request: ImportRequest;
  readonly counts: Counts;
}

export const isRefusal = (error: unknown): error is Problem => isProblem(error) && error.kind !== 'unavailable';

/** Makes a refusal name the entry that caused it. */
export function byName(path: string, error: unknown): unknown {
  return isRefusal(error) && error.kind !== 'unprocessable'
    ? new Problem(
        error.kind === 'bad-request' ? 'unprocessable' : error.kind,
        refusedEntry(path, error.message).message,
      )
    : error;
}
