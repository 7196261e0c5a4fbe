import type { AuditCheckpoint, AuditFault } from '@podstead/service-contracts';
import { isSigned } from '../checkpoints/checkpoint.js';
import { isAuthentic, type StoredRecord } from '../model/record.js';
import type { KeyRing } from '../model/trail-key.js';
import type { Head } from '../trail/chains.js';

/** The last record and the last checkpoint that were looked at. */
export interface Progress {
  readonly position: number;
  readonly hash: string;
  readonly checkpoint: number;
}

const span = (noun: string, first: number, last: number): string =>
  first === last ? `${noun} ${first} was` : `${noun}s ${first} to ${last} were`;

/** Goes along a trail and notes what is wrong with it. After a fault it carries on from what it finds. */
export class Walk {
  readonly faults: AuditFault[] = [];
  readonly counts = { records: 0, events: 0, amended: 0 };
  private readonly unknownKeys = new Set<string>();

  constructor(
    public progress: Progress,
    private readonly keys: KeyRing,
  ) {}

  record(record: StoredRecord): void {
    const { position, hash, keyId } = record;
    const before = this.progress;
    // The time is only a help to the reader, and may itself have been replaced by something that is none.
    const place = `Record ${position} (${JSON.stringify(record.lastAt).replaceAll('"', '')})`;
    const key = this.keys.byId.get(keyId);
    const isSound = key !== undefined && isAuthentic(record, key);
    if (position > before.position + 1) {
      this.fault('removed', before.position + 1, `${span('Record', before.position + 1, position - 1)} removed.`);
    } else if (isSound && record.previous !== before.hash) {
      this.fault(
        'reordered',
        position,
        `${place} does not follow the one before it: records were reordered or removed.`,
      );
    }
    if (!key) this.unknownKey(keyId, position);
    else if (!isSound) this.fault('edited', position, `${place} was edited or forged.`);

    this.progress = { ...before, position, hash };
    this.counts.records++;
    this.counts.events += record.ids.split(',').length;
    if (record.salt === null) this.counts.amended++;
  }

  /** Call it after the last record that the checkpoint covers, and before the next. */
  checkpoint(checkpoint: AuditCheckpoint): void {
    const { number, position, hash, keyId } = checkpoint;
    this.expectCheckpoints(number - 1, position);
    if (!this.keys.byId.has(keyId)) this.unknownKey(keyId, position);
    else if (!isSigned(checkpoint, this.keys))
      this.fault('edited', position, `Checkpoint ${number} was edited or forged.`);
    else if (position !== this.progress.position) {
      this.fault('removed', position, `Record ${position}, which checkpoint ${number} signed, was removed.`);
    } else if (hash !== this.progress.hash) {
      this.fault('edited', position, `Record ${position} is not the one that checkpoint ${number} signed.`);
    }
    this.progress = { ...this.progress, checkpoint: number };
  }

  end({ position, hash, checkpoint, checkpointPosition }: Head): void {
    const last = this.progress;
    if (position > last.position) {
      this.fault('removed', last.position + 1, `${span('Record', last.position + 1, position)} removed from the end.`);
    } else if (position !== last.position || hash !== last.hash || checkpointPosition > position) {
      this.fault('edited', last.position, `The trail's head does not match its newest record, ${last.position}.`);
    }
    this.expectCheckpoints(checkpoint, checkpointPosition);
  }

  fault(kind: AuditFault['kind'], position: number, message: string): void {
    this.faults.push({ kind, position, message });
  }

  private expectCheckpoints(upTo: number, position: number): void {
    const first = this.progress.checkpoint + 1;
    if (upTo >= first) this.fault('removed', position, `${span('Checkpoint', first, upTo)} removed.`);
  }

  private unknownKey(keyId: string, position: number): void {
    if (this.unknownKeys.has(keyId)) return;
    this.unknownKeys.add(keyId);
    const advice = 'Add that key to PODSTEAD_AUDIT_RETIRED_KEYS; if there never was one, they are forged.';
    this.fault('unknown-key', position, `Records from ${position} on name a key that this server lacks. ${advice}`);
  }
}
