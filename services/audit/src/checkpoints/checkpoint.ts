import type { AuditCheckpoint } from '@podstead/service-contracts';
import { z } from 'zod';
import type { KeyRing, TrailKey } from '../model/trail-key.js';
import type { Query } from '../trail/chains.js';

export interface StoredCheckpoint extends AuditCheckpoint {
  /** Retention has removed everything up to this checkpoint, and signed for that. */
  readonly opening: string | null;
}

export const checkpointSchema: z.ZodType<AuditCheckpoint> = z.object({
  number: z.int(),
  position: z.int(),
  hash: z.string(),
  at: z.string(),
  keyId: z.string(),
  signature: z.string(),
});

export const SELECT_CHECKPOINTS = `
  select number, position, hash, to_char(at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') as at,
         key_id as "keyId", signature, opening
  from checkpoints where tenant = $1`;

type Facts = Pick<AuditCheckpoint, 'number' | 'position' | 'hash' | 'at'>;

const statementOf = ({ number, position, hash, at }: Facts): string[] => [String(number), String(position), hash, at];

export function signCheckpoint(facts: Facts, key: TrailKey): AuditCheckpoint {
  return { ...facts, keyId: key.id, signature: key.sign('checkpoint', ...statementOf(facts)) };
}

export function isSigned(checkpoint: AuditCheckpoint, keys: KeyRing): boolean {
  const key = keys.byId.get(checkpoint.keyId);
  return key?.hasSigned(checkpoint.signature, 'checkpoint', ...statementOf(checkpoint)) ?? false;
}

/** Nothing for a checkpoint that we did not sign. */
export function openingFor(checkpoint: AuditCheckpoint, keys: KeyRing): string | undefined {
  if (!isSigned(checkpoint, keys)) return undefined;
  return keys.byId.get(checkpoint.keyId)?.sign('opening', ...statementOf(checkpoint));
}

/** The checkpoint after which the trail begins, or nothing if it begins at its first record. */
export async function startOfTrail(query: Query, keys: KeyRing): Promise<AuditCheckpoint | undefined> {
  const [oldest] = await query<StoredCheckpoint>(`${SELECT_CHECKPOINTS} order by number limit 1`);
  // Ed25519 gives one signature for one statement.
  return oldest && oldest.opening === openingFor(oldest, keys) ? oldest : undefined;
}

/** Whether the database still has a checkpoint that was kept outside it, or has outlived it in good order. */
export async function stillHolds(query: Query, witness: AuditCheckpoint, keys: KeyRing): Promise<boolean> {
  const [stored] = await query<StoredCheckpoint>(`${SELECT_CHECKPOINTS} and number = $2`, witness.number);
  if (stored) return stored.signature === witness.signature;
  const start = await startOfTrail(query, keys);
  return start !== undefined && start.at > witness.at;
}
