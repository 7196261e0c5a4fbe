import { hasStatus } from '../model/result.js';

const PARALLEL_REQUESTS = 6;
const CONFLICT_ATTEMPTS = 10;
const queues = new Map<string, Promise<unknown>>();

/** Runs `work` alone among those of that name: across a browser's tabs, or else within this process. */
export async function exclusively<T>(name: string, work: () => Promise<T>): Promise<T> {
  const locks = (globalThis as { navigator?: Partial<Navigator> }).navigator?.locks;
  if (locks) return locks.request(`podstead ${name}`, work);
  const turn = (queues.get(name) ?? Promise.resolve()).then(work, work);
  queues.set(name, turn);
  try {
    return await turn;
  } finally {
    if (queues.get(name) === turn) queues.delete(name);
  }
}

/** Like `Promise.all` over a map, a few at a time. After a failure it starts nothing new, and lets the rest finish. */
export async function mapInParallel<In, Out>(inputs: readonly In[], work: (input: In) => Promise<Out>): Promise<Out[]> {
  const outputs: Out[] = [];
  const failures: unknown[] = [];
  const waiting = inputs.entries();
  const worker = async (): Promise<void> => {
    for (const [index, input] of waiting) {
      if (failures.length > 0) return;
      outputs[index] = await work(input);
    }
  };
  await Promise.all(
    Array.from({ length: PARALLEL_REQUESTS }, () => worker().catch((error: unknown) => failures.push(error))),
  );
  if (failures.length > 0) throw failures[0];
  return outputs;
}

/** Repeats a read and its conditional write while someone else's write gets in between. */
export async function retryOnConflict<T>(work: () => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (attempt === CONFLICT_ATTEMPTS || !hasStatus(error, 409, 412)) throw error;
      await new Promise((resolve) => setTimeout(resolve, Math.random() * 50 * attempt));
    }
  }
}
