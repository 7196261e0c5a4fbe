import { setMaxListeners } from 'node:events';
import type { Logger } from '@podstead/logging';

export interface Job {
  /** Runs it now, or right after the run that is under way. */
  readonly wake: () => void;
}

/** A service's background work. Every replica runs it, so a job claims its rows in the database. */
export class Jobs {
  private readonly stopping = new AbortController();
  private readonly started = withResolver();
  private readonly loops: Promise<void>[] = [];

  constructor(private readonly logger: Logger) {
    setMaxListeners(0, this.stopping.signal);
  }

  /** Fires when shutdown begins. Long work, and connections that stay open, should end then. */
  get signal(): AbortSignal {
    return this.stopping.signal;
  }

  /** Runs `work` once the process is ready, and again `intervalMs` after each run. A failure is logged. */
  every(name: string, intervalMs: number, work: () => Promise<unknown>): Job {
    let due = withResolver();
    const wake = (): void => due.resolve();
    const loop = async (): Promise<void> => {
      await this.started.promise;
      while (!this.signal.aborted) {
        due = withResolver();
        await work().catch((err: unknown) => this.logger.warn({ err, job: name }, 'A background job failed.'));
        const timer = setTimeout(wake, Math.min(intervalMs, 2 ** 31 - 1));
        await due.promise;
        clearTimeout(timer);
      }
    };
    this.signal.addEventListener('abort', wake);
    this.loops.push(loop());
    return { wake };
  }

  start(): void {
    this.started.resolve();
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    this.started.resolve();
    await Promise.all(this.loops);
  }
}

function withResolver(): { promise: Promise<void>; resolve: () => void } {
  let resolve = (): void => undefined;
  const promise = new Promise<void>((settle) => (resolve = settle));
  return { promise, resolve };
}
