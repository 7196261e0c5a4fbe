import { Problem } from '@podstead/problems';
import { Worker } from 'node:worker_threads';
import { countValues } from '../model/json.js';
import { FairQueue } from './fair-queue.js';
import type { Operations } from './operations.js';

export interface ProofJob {
  readonly id: number;
  readonly name: keyof Operations;
  readonly input: unknown;
}

export interface ProofOutcome {
  readonly id: number;
  readonly output?: unknown;
  readonly failure?: string;
}

interface Task {
  readonly job: ProofJob;
  readonly resolve: (output: never) => void;
  readonly reject: (error: Error) => void;
}

interface ProofThreadLimits {
  /** How many jobs may wait. One caller may fill half of the places. */
  readonly queueSize: number;
  readonly timeoutMs: number;
}

/** More than the largest credential that can be issued has. */
const MAX_VALUES = 2500;
const MAX_HEAP_MB = 256;
/** With a second job at hand, the thread does not idle while the main one takes a result. */
const JOBS_AT_HAND = 2;

/** Signs and canonicalizes away from the event loop, within limits of queue length, size, time and memory. */
export class ProofThread {
  private readonly waiting: FairQueue<Task>;
  private readonly running = new Map<number, Task>();
  private worker: Worker | undefined;
  private watchdog: NodeJS.Timeout | undefined;
  private lastId = 0;

  constructor(private readonly limits: ProofThreadLimits) {
    this.waiting = new FairQueue({ total: limits.queueSize, perLane: Math.ceil(limits.queueSize / 2) });
  }

  /** Jobs with the same `lane` wait behind each other, and take turns with the rest. */
  run<Name extends keyof Operations>(
    lane: string,
    name: Name,
    input: Parameters<Operations[Name]>[0],
  ): Promise<Awaited<ReturnType<Operations[Name]>>> {
    return new Promise((resolve, reject) => {
      if (countValues(input) > MAX_VALUES) {
        throw new Problem('too-large', `A credential may hold at most ${MAX_VALUES} values.`);
      }
      this.waiting.add(lane, { job: { id: ++this.lastId, name, input }, resolve, reject });
      this.feed();
    });
  }

  async close(): Promise<void> {
    clearTimeout(this.watchdog);
    await this.worker?.terminate();
  }

  private feed(): void {
    while (this.running.size < JOBS_AT_HAND) {
      const task = this.waiting.take();
      if (!task) break;
      this.running.set(task.job.id, task);
      (this.worker ??= this.startWorker()).postMessage(task.job);
    }
    if (this.running.size > 0) this.watchdog ??= setTimeout(() => this.abandon(), this.limits.timeoutMs);
  }

  private startWorker(): Worker {
    const worker = new Worker(new URL('./proofs.worker.js', import.meta.url), {
      resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB },
    });
    worker.on('message', (outcome: ProofOutcome) => this.worker === worker && this.finish(outcome));
    worker.on('error', (error) => this.worker === worker && this.abandon(error));
    worker.unref();
    return worker;
  }

  private finish({ id, output, failure }: ProofOutcome): void {
    const task = this.running.get(id);
    this.running.delete(id);
    if (failure === undefined) task?.resolve(output as never);
    else task?.reject(new Error(failure));
    this.carryOn();
  }

  /** The oldest job is taken to be the cause. The others go to a new thread. */
  private abandon(cause?: Error): void {
    void this.worker?.terminate();
    this.worker = undefined;
    const [culprit, ...others] = this.running.values();
    this.running.delete(culprit?.job.id ?? 0);
    const isOverLimit = !cause || (cause as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
    culprit?.reject(
      isOverLimit ? new Problem('unprocessable', 'The credential takes too much work to process.') : cause,
    );
    for (const { job } of others) (this.worker ??= this.startWorker()).postMessage(job);
    this.carryOn();
  }

  private carryOn(): void {
    clearTimeout(this.watchdog);
    this.watchdog = undefined;
    this.feed();
  }
}
