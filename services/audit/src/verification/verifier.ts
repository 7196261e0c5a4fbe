import { Injectable } from '@nestjs/common';
import type { TenantId } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { AuditCheckpoint, AuditVerification } from '@podstead/service-contracts';
import { Anchors } from '../checkpoints/anchors.js';
import { checkpointSchema, isSigned, SELECT_CHECKPOINTS, startOfTrail, stillHolds } from '../checkpoints/checkpoint.js';
import { SELECT_RECORDS, type StoredRecord } from '../model/record.js';
import type { KeyRing } from '../model/trail-key.js';
import { Chains, SELECT_HEAD, type Head, type Query } from '../trail/chains.js';
import { AuditKeys } from '../trail/keys.js';
import { Walk, type Progress } from './walk.js';

/** Small enough to keep other requests moving, and a snapshot short. */
export const RECORDS_PER_STRETCH = 200;

const EMPTY_HEAD: Head = { position: 0, hash: '', checkpoint: 0, checkpointPosition: 0 };

export interface VerificationRequest {
  readonly after?: Progress | undefined;
  /** One that the operator kept from an earlier run. */
  readonly checkpoint?: AuditCheckpoint | undefined;
}

/** Retention may have moved the start since the last stretch. */
async function beginWalk(query: Query, keys: KeyRing, after: Progress | undefined): Promise<Walk> {
  const { position = 0, hash = '', number = 0 } = (await startOfTrail(query, keys)) ?? {};
  if (after && after.position > position) return new Walk(after, keys);
  const walk = new Walk({ position, hash, checkpoint: number }, keys);
  const [stray] = await query<{ position: number }>(
    'select position from records where tenant = $1 and position <= $2 order by position limit 1',
    position,
  );
  if (stray) walk.fault('edited', stray.position, `Record ${stray.position} was put before the start of the trail.`);
  return walk;
}

/** Tells whether it reached the end. */
async function walkStretch(query: Query, walk: Walk): Promise<boolean> {
  const records = await query<StoredRecord>(
    `${SELECT_RECORDS} and position > $2 order by position limit ${RECORDS_PER_STRETCH}`,
    walk.progress.position,
  );
  const checkpoints = await query<AuditCheckpoint>(
    `${SELECT_CHECKPOINTS} and number > $2 order by number limit ${RECORDS_PER_STRETCH}`,
    walk.progress.checkpoint,
  );
  const passCheckpoints = (upTo: number): void => {
    for (let next; (next = checkpoints[0]) && next.position <= upTo; checkpoints.shift()) walk.checkpoint(next);
  };
  for (const record of records) {
    passCheckpoints(record.position - 1);
    walk.record(record);
  }
  const isAtEnd = records.length < RECORDS_PER_STRETCH;
  passCheckpoints(isAtEnd ? Infinity : walk.progress.position);
  return isAtEnd;
}

@Injectable()
export class Verifier {
  constructor(
    private readonly chains: Chains,
    private readonly keys: AuditKeys,
    private readonly anchors: Anchors,
  ) {}

  async verify(tenant: TenantId, { after, checkpoint: kept }: VerificationRequest): Promise<AuditVerification> {
    const keys = this.keys.of(tenant);
    if (kept && !isSigned(kept, keys)) {
      throw new Problem('bad-request', `The given checkpoint was not signed by this server for the tenant ${tenant}.`);
    }
    // Read before the snapshot is taken, or it could be newer than all that the snapshot has.
    const anchor = await this.anchors.read(tenant);
    const witnesses = [
      ...(anchor ? [{ witness: anchor, source: this.anchors.fileOf(tenant) }] : []),
      ...(kept ? [{ witness: kept, source: 'the given file' }] : []),
    ];

    return this.chains.snapshot(tenant, async (query) => {
      const walk = await beginWalk(query, keys, after);
      const { counts, faults } = walk;
      if (!(await walkStretch(query, walk))) return { ...counts, faults, next: walk.progress };

      walk.end((await query<Head>(SELECT_HEAD))[0] ?? EMPTY_HEAD);
      for (const { witness, source } of witnesses) {
        if (await stillHolds(query, witness, keys)) continue;
        const { number, position, at } = witness;
        const lost = `The database has lost checkpoint ${number} of ${at}, which is in ${source}`;
        walk.fault('removed', position, `${lost}: the trail was cut back from record ${position} or later.`);
      }
      const [newest] = await query(`${SELECT_CHECKPOINTS} order by number desc limit 1`);
      return { ...counts, faults, checkpoint: checkpointSchema.safeParse(newest).data, anchored: witnesses.length > 0 };
    });
  }
}
