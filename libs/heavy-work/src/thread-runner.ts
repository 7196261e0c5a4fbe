import { Worker } from 'node:worker_threads';
import type { Runner, RunnerListener } from './runner.js';

export function startThread(script: URL, { onReply, onEnd }: RunnerListener): Runner {
  const worker = new Worker(script, { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 2 } });
  let cause = new Error('The worker thread ended.');
  worker.on('message', onReply);
  worker.on('error', (error) => (cause = error));
  worker.on('exit', () => onEnd(cause));
  worker.unref();
  return {
    send: (request) => worker.postMessage(request),
    async stop() {
      await worker.terminate();
    },
  };
}
