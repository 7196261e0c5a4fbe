import { LaneFull, Overrun, WorkLane, type Turn } from '@podstead/heavy-work';
import { Problem } from '@podstead/problems';
import { countValues } from '../model/json.js';
import type { Operations } from './operations.js';

interface ProofLimits {
  /** How many jobs may wait. One agent may fill half of the places. */
  readonly queueSize: number;
  readonly timeoutMs: number;
}

/** More than the largest credential that can be issued has. */
const MAX_VALUES = 2500;

/** Signs and canonicalizes away from the event loop, within limits of queue length, size, time and memory. */
export class ProofLane {
  private readonly lane: WorkLane<Operations>;

  constructor({ queueSize, timeoutMs }: ProofLimits) {
    this.lane = new WorkLane({
      script: new URL('./proofs.worker.js', import.meta.url),
      memory: { heapMb: 256, totalMb: 512 },
      timeoutMs,
      // A new worker has to process the contexts and warm up again.
      idleMs: 600_000,
      maxWaiting: queueSize,
      maxWaitingPerAgent: Math.ceil(queueSize / 2),
      sendAhead: true,
    });
  }

  async run<Name extends keyof Operations>(
    turn: Turn,
    name: Name,
    input: Parameters<Operations[Name]>[0],
  ): Promise<Awaited<ReturnType<Operations[Name]>>> {
    if (countValues(input) > MAX_VALUES) {
      throw new Problem('too-large', `A credential may hold at most ${MAX_VALUES} values.`);
    }
    return this.lane.run(turn, name, input).catch(explain);
  }

  close(): Promise<void> {
    return this.lane.close();
  }
}

function explain(cause: unknown): never {
  if (cause instanceof Overrun) {
    throw new Problem('unprocessable', 'The credential takes too much work to process.', { cause });
  }
  if (cause instanceof LaneFull) {
    throw new LaneFull('Too many credentials are waiting to be signed or checked. Try again shortly.');
  }
  throw cause;
}
