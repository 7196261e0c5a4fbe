import type { ProofUse, ReplayStore } from '@podstead/authentication';
import { Problem } from '@podstead/problems';

const SLOT_MS = 10_000;

/** Remembers proofs until they expire. When it is full it refuses new ones, since forgetting would allow a replay. */
export class MemoryReplayStore implements ReplayStore {
  private readonly seen = new Set<string>();
  /** The same digests, by the time after which they may go. */
  private readonly slots = new Map<number, string[]>();

  constructor(
    private readonly capacity: number,
    private readonly now: () => Date,
  ) {}

  claim({ digest, expiresAt }: ProofUse): Promise<boolean> {
    if (this.seen.has(digest)) return Promise.resolve(false);
    this.forgetExpired();
    if (this.seen.size >= this.capacity) {
      const headers = { 'retry-after': String(SLOT_MS / 1000) };
      return Promise.reject(new Problem('unavailable', 'The proxy is busy. Try again shortly.', { headers }));
    }
    // One slot more covers a proof that expires between its check and its claim.
    const slot = (Math.ceil(expiresAt / SLOT_MS) + 1) * SLOT_MS;
    const digests = this.slots.get(slot) ?? [];
    this.slots.set(slot, digests);
    digests.push(digest);
    this.seen.add(digest);
    return Promise.resolve(true);
  }

  private forgetExpired(): void {
    const now = this.now().getTime();
    for (const [slot, digests] of this.slots) {
      if (slot >= now) continue;
      for (const digest of digests) this.seen.delete(digest);
      this.slots.delete(slot);
    }
  }
}
