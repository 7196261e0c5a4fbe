import { batched } from '@podstead/database';
import { WorkLane } from '@podstead/heavy-work';
import { Problem } from '@podstead/problems';
import { performance } from 'node:perf_hooks';
import { isValid, type Signature, type SignatureCheck } from './signature.js';
import type { SignatureTasks } from './signatures.worker.js';

/** Fewer are checked sooner than they are handed over, so a quiet server never starts the thread. */
const MIN_BATCH = 3;
/** An event loop that would otherwise wait for the thread checks a part of the batch itself. */
const OWN_PART = { share: 0.4, atMost: 12, belowUtilization: 0.9 };
const READING_MS = 200;
/** A batch mixes the requests of all tenants. */
const EVERYONE = { tenant: '' };

/**
 * Checks signatures, the largest cost of a read, beside the event loop. Node's thread pool would need a wake-up for
 * each one, and would make them wait behind password hashes and files.
 */
export class SignatureThread {
  /** With a second batch at hand, the thread does not idle while the main one takes a result. */
  readonly check: SignatureCheck = batched((signatures: Signature[]) => this.checkAll(signatures), { concurrency: 2 });
  private readonly lane = new WorkLane<SignatureTasks>({
    script: new URL('./signatures.worker.js', import.meta.url),
    // The sizes of a key, a proof and a batch are all capped. A thread shares the imported keys, where a process would
    // have to import each again, and would add its own Node to the memory of every busy server.
    memory: 'fixed-cost',
    timeoutMs: 60_000,
    idleMs: 60_000,
    maxWaiting: 1,
    sendAhead: true,
  });
  private lastReading = performance.eventLoopUtilization();
  private utilization = 0;

  private async checkAll(signatures: Signature[]): Promise<boolean[]> {
    const count = this.ownCountOf(signatures.length);
    const [theirs, ours] = await Promise.all([
      count < signatures.length ? this.handOver(signatures.slice(count)) : [],
      Promise.resolve().then(() => signatures.slice(0, count).map(isValid)),
    ]);
    return [...ours, ...theirs];
  }

  private ownCountOf(total: number): number {
    if (this.lane.isBusy) return 0;
    if (total < MIN_BATCH) return total;
    return this.hasSpareTime() ? Math.min(Math.floor(total * OWN_PART.share), OWN_PART.atMost) : 0;
  }

  private hasSpareTime(): boolean {
    const { idle, active, utilization } = performance.eventLoopUtilization(this.lastReading);
    if (idle + active >= READING_MS) {
      this.lastReading = performance.eventLoopUtilization();
      this.utilization = utilization;
    }
    return this.utilization < OWN_PART.belowUtilization;
  }

  private handOver(signatures: Signature[]): Promise<boolean[]> {
    return this.lane.run(EVERYONE, 'check', signatures).catch((cause: unknown) => {
      throw new Problem('unavailable', 'The proof cannot be checked just now. Try again shortly.', { cause });
    });
  }
}
