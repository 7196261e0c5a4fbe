import { parentPort } from 'node:worker_threads';
import { shareTermDefinitions } from './context-copies.js';
import { operations } from './operations.js';
import type { ProofJob, ProofOutcome } from './proof-thread.js';

async function perform({ id, name, input }: ProofJob): Promise<ProofOutcome> {
  try {
    return { id, output: await operations[name](input as never) };
  } catch (error) {
    return { id, failure: String(error) };
  }
}

shareTermDefinitions();
parentPort?.on('message', (job: ProofJob) => void perform(job).then((outcome) => parentPort?.postMessage(outcome)));
