import { Problem } from '@podstead/problems';

interface Waiter<Input, Output> {
  readonly input: Input;
  readonly resolve: (output: Output) => void;
  readonly reject: (error: unknown) => void;
}

export interface BatchLimits {
  readonly maxSize?: number;
  /** How many batches may be under way together. With 1, they run in the order of their calls. */
  readonly concurrency?: number;
  readonly maxWaiting?: number;
}

/**
 * Lets calls that wait at the same moment share one round trip. `run` gives one output for each input, in order.
 * A call never joins a batch that has started, so it sees everything that was committed before it was made.
 */
export function batched<Input, Output>(
  run: (inputs: Input[]) => Promise<Output[]>,
  { maxSize = 256, concurrency = 1, maxWaiting = 20_000 }: BatchLimits = {},
): (input: Input) => Promise<Output> {
  const waiting: Waiter<Input, Output>[] = [];
  let running = 0;
  let scheduled = false;

  function schedule(): void {
    if (scheduled || running >= concurrency || waiting.length === 0) return;
    scheduled = true;
    setImmediate(() => void runNext());
  }

  async function runNext(): Promise<void> {
    const batch = waiting.splice(0, maxSize);
    scheduled = false;
    running++;
    schedule();
    try {
      const outputs = await run(batch.map(({ input }) => input));
      batch.forEach(({ resolve }, index) => resolve(outputs[index] as Output));
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
    running--;
    schedule();
  }

  return (input) =>
    new Promise((resolve, reject) => {
      if (waiting.length >= maxWaiting) {
        throw new Problem('unavailable', 'The server is busy. Try again shortly.', { headers: { 'retry-after': '1' } });
      }
      waiting.push({ input, resolve, reject });
      schedule();
    });
}
