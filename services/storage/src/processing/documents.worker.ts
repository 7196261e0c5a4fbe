import { errorMessage, isProblem } from '@podstead/problems';
import { MissingContext } from '@podstead/rdf';
import { parentPort } from 'node:worker_threads';
import { runTask, type InputOf, type TaskName } from './tasks.js';
import type { WorkerReply } from './worker-lane.js';

async function answer(name: TaskName, input: InputOf<TaskName>): Promise<WorkerReply> {
  try {
    return { result: await runTask(name, input) };
  } catch (error) {
    if (error instanceof MissingContext) return { missingContext: error.url };
    return { failure: errorMessage(error), ...(isProblem(error) && { kind: error.kind }) };
  }
}

parentPort?.on('message', ({ name, input }: { name: TaskName; input: InputOf<TaskName> }) => {
  void answer(name, input).then((reply) => parentPort?.postMessage(reply));
});
