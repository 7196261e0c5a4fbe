import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats `attempt` until it stops throwing. The deadline only ends a hopeless wait: it measures nothing. */
export async function eventually<T>(attempt: () => T | Promise<T>, deadlineMs = 60_000): Promise<T> {
  const deadline = Date.now() + deadlineMs;
  for (let pause = 20; ; pause = Math.min(pause * 1.5, 250)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(pause);
    }
  }
}
