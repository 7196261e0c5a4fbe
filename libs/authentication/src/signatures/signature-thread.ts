import { batched } from '@podstead/database';
import { Problem } from '@podstead/problems';
import { performance } from 'node:perf_hooks';
import { Worker } from 'node:worker_threads';
import { isValid, type Signature, type SignatureCheck } from './signature.js';

interface Waiter {
  readonly resolve: (verdicts: boolean[]) => void;
  readonly reject: (error: Error) => void;
}

/** Fewer are checked sooner than they are handed over, so a quiet server never starts the thread. */
const MIN_BATCH = 3;
/** An event loop that would otherwise wait for the thread checks a part of the batch itself. */
const OWN_PART = { share: 0.4, atMost: 12, belowUtilization: 0.9 };
const READING_MS = 200;

/**
 * Checks signatures, the largest cost of a read, beside the event loop. Node's thread pool would need a wake-up for
 * each one, and would make them wait behind password hashes and files.
 */
export class SignatureThread {
  /** With a second batch at hand, the thread does not idle while the main one takes a result. */
  readonly check: SignatureCheck = batched((signatures: Signature[]) => this.checkAll(signatures), { concurrency: 2 });
  /** The thread answers in order. */
  private readonly waiting: Waiter[] = [];
  private worker: Worker | undefined;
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
    if (this.waiting.length > 0) return 0;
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
    return new Promise((resolve, reject) => {
      (this.worker ??= this.startWorker()).postMessage(signatures);
      this.waiting.push({ resolve, reject });
    });
  }

  private startWorker(): Worker {
    const worker = new Worker(new URL('./signatures.worker.js', import.meta.url), {
      resourceLimits: { maxYoungGenerationSizeMb: 2 },
    });
    worker.on('message', (verdicts: boolean[]) => this.worker === worker && this.waiting.shift()?.resolve(verdicts));
    worker.on('error', (cause) => {
      this.worker = undefined;
      const problem = new Problem('unavailable', 'The proof cannot be checked just now. Try again shortly.', { cause });
      for (const { reject } of this.waiting.splice(0)) reject(problem);
    });
    worker.unref();
    return worker;
  }
}
