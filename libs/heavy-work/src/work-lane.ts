import { FairQueue, type QueueLimits, type Turn } from './fair-queue.js';
import { copyingFailureOf, errorOf, type Reply, type Request, type Tasks } from './messages.js';
import { startProcess, type MemoryLimits } from './process-runner.js';
import { LaneFull, Overrun } from './refusals.js';
import type { Runner, RunnerListener } from './runner.js';
import { startThread } from './thread-runner.js';

export interface LaneOptions extends QueueLimits {
  /** A `*.worker.ts` that calls `serveTasks`. The build puts each beside the bundle, as `*.worker.js`. */
  readonly script: URL;
  /**
   * With limits, tasks run in a child process. `fixed-cost` runs them on a thread, which is lighter, but takes the
   * server with it if it runs out of memory. That is only for tasks whose cost no caller can raise.
   */
  readonly memory: MemoryLimits | 'fixed-cost';
  /** For one task. It counts the start of a worker, and not the wait for a turn. */
  readonly timeoutMs: number;
  /** After so long with no task, the worker ends and gives its memory back. */
  readonly idleMs: number;
  /** For short tasks with small inputs: with the next at hand, the worker does not idle while a result is taken. */
  readonly sendAhead?: boolean;
}

interface Job extends Request {
  readonly resolve: (output: never) => void;
  readonly reject: (error: unknown) => void;
}

type Input<Task extends Tasks[string]> = Parameters<Task>[0];

/** Runs tasks off the main thread, one at a time. Its worker starts with the first, and anew after one that ends it. */
export class WorkLane<Served extends Tasks> {
  private readonly waiting: FairQueue<Job>;
  private preparing = 0;
  /** What the worker has been sent. It is working on the first. */
  private readonly atHand: Job[] = [];
  private runner: Runner | undefined;
  private clock: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(private readonly options: LaneOptions) {
    this.waiting = new FairQueue(options);
  }

  get isBusy(): boolean {
    return this.preparing + this.atHand.length > 0;
  }

  /**
   * Fails with `LaneFull`, `Overrun`, `Interrupted`, or what the task threw. An input that is given as a function is
   * made only when its turn comes, so that it holds no memory while it waits.
   */
  run<Name extends keyof Served & string>(
    turn: Turn,
    name: Name,
    input: Input<Served[Name]> | (() => Promise<Input<Served[Name]>>),
  ): Promise<Awaited<ReturnType<Served[Name]>>> {
    return new Promise((resolve, reject) => {
      this.waiting.add(turn, { name, input, resolve, reject });
      this.feed();
    });
  }

  /** Ends the worker now. Tasks that are not done, and later ones, are refused. */
  async close(): Promise<void> {
    this.isClosed = true;
    const stopped = this.stopRunner();
    this.resendAndFeed();
    await stopped;
  }

  private feed(): void {
    while (this.preparing + this.atHand.length < (this.options.sendAhead ? 2 : 1)) {
      const job = this.waiting.take();
      if (!job) return;
      if (typeof job.input === 'function') void this.prepare(job, job.input as () => Promise<unknown>);
      else this.send(job);
    }
  }

  private async prepare(job: Job, makeInput: () => Promise<unknown>): Promise<void> {
    this.preparing++;
    try {
      this.send({ ...job, input: await Promise.resolve().then(makeInput) });
    } catch (error) {
      job.reject(error);
    }
    this.preparing--;
    this.feed();
  }

  private send(job: Job): void {
    if (this.isClosed) return job.reject(new LaneFull('The server is stopping. Try again shortly.'));
    const isFirst = this.atHand.length === 0;
    try {
      (this.runner ??= this.startRunner()).send({ name: job.name, input: job.input });
      this.atHand.push(job);
    } catch (error) {
      job.reject(errorOf(copyingFailureOf(error)));
    }
    if (isFirst) this.restartClock();
  }

  private finish(reply: Reply): void {
    const job = this.atHand.shift();
    if ('output' in reply) job?.resolve(reply.output as never);
    else job?.reject(errorOf(reply.failure));
    this.restartClock();
    this.feed();
  }

  /** Only the task that was running fails. */
  private abandon(cause: Error): void {
    void this.stopRunner();
    this.atHand.shift()?.reject(cause);
    this.resendAndFeed();
  }

  private resendAndFeed(): void {
    for (const job of this.atHand.splice(0)) this.send(job);
    this.feed();
  }

  private restartClock(): void {
    clearTimeout(this.clock);
    this.clock =
      this.atHand.length > 0
        ? setTimeout(() => this.abandon(new Overrun('time')), this.options.timeoutMs)
        : setTimeout(() => void this.stopRunner(), this.options.idleMs).unref();
  }

  private startRunner(): Runner {
    const { script, memory } = this.options;
    // One that has been stopped may still be heard from.
    const listener: RunnerListener = {
      onReply: (reply) => this.runner === runner && this.finish(reply),
      onEnd: (cause) => this.runner === runner && this.abandon(cause),
    };
    const runner = memory === 'fixed-cost' ? startThread(script, listener) : startProcess(script, memory, listener);
    return runner;
  }

  private async stopRunner(): Promise<void> {
    const { runner } = this;
    this.runner = undefined;
    clearTimeout(this.clock);
    await runner?.stop();
  }
}
