import { setTimeout as sleep } from 'node:timers/promises';
import { busy } from '../processing/turns.js';

const MAX_ATTEMPTS = 100;

/** What a write was based on has changed, so it must be authorized and prepared again. */
export class Outdated extends Error {}

export async function untilCurrent<Result>(attempt: () => Promise<Result>): Promise<Result> {
  for (let attempts = 0; attempts < MAX_ATTEMPTS; attempts++) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof Outdated)) throw error;
      if (attempts > 1) await sleep(Math.random() * attempts * 5);
    }
  }
  throw busy();
}
