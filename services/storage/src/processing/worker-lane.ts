import { errorCode, Problem, type ProblemKind } from '@podstead/problems';
import { MissingContext } from '@podstead/rdf';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { InputOf, ResultOf, TaskName } from './tasks.js';
import { Turns } from './turns.js';

export type WorkerReply = { result: unknown } | { missingContext: string } | { failure: string; kind?: ProblemKind };

const IDLE_MS = 10_000;
const MAX_HEAP_MB = 2048;
const MAX_WAITING = 500;

/** One worker thread, which is started when needed and gives its memory back when idle. */
export class WorkerLane {
  private readonly turns = new Turns(MAX_WAITING);
  private worker: Worker | undefined;
  private idle: NodeJS.Timeout | undefined;

  constructor(private readonly timeoutMs: number) {}

  /** The input is made only when its turn comes, so that waiting tasks hold no memory. */
  run<Name extends TaskName>(name: Name, input: () => Promise<InputOf<Name>>): Promise<ResultOf<Name>> {
    return this.turns.take('', async () => {
      const reply = await this.ask({ name, input: await input() });
      if ('result' in reply) return reply.result as ResultOf<Name>;
      if ('missingContext' in reply) throw new MissingContext(reply.missingContext);
      throw reply.kind ? new Problem(reply.kind, reply.failure) : new Error(reply.failure);
    });
  }

  private async ask(task: object): Promise<WorkerReply> {
    clearTimeout(this.idle);
    const worker = (this.worker ??= new Worker(new URL('./documents.worker.js', import.meta.url), {
      resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB },
    }));
    try {
      worker.postMessage(task);
      const [reply] = (await once(worker, 'message', { signal: AbortSignal.timeout(this.timeoutMs) })) as [WorkerReply];
      worker.unref();
      this.idle = setTimeout(() => this.stop(), IDLE_MS).unref();
      return reply;
    } catch (cause) {
      this.stop();
      const isOverload = ['ABORT_ERR', 'ERR_WORKER_OUT_OF_MEMORY'].includes(errorCode(cause) ?? '');
      if (!isOverload && (cause as Error).name !== 'RangeError') throw cause;
      throw new Problem('too-large', 'The document takes too much time or memory to process. Split it.', { cause });
    }
  }

  private stop(): void {
    void this.worker?.on('error', () => undefined).terminate();
    this.worker = undefined;
  }
}
