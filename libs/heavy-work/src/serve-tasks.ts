import { writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { deserialize, serialize, setFlagsFromString } from 'node:v8';
import { parentPort, Worker, type MessagePort } from 'node:worker_threads';
import { readFrames, writeFrame } from './frames.js';
import { copyingFailureOf, failureOf, type Reply, type Request, type Tasks } from './messages.js';

type Send = (reply: Reply) => void | Promise<void>;

const LINUX_SETTINGS = {
  // A kernel that must end a process for memory takes this one before the server.
  oom_score_adj: '1000',
  // V8 aborts when its heap is full. A core dump would put keys and documents on disk, gigabytes at a time.
  coredump_filter: '0',
};

/** The last line of a `*.worker.ts`. It answers the `WorkLane` that started that script. */
export function serveTasks(tasks: Tasks): void {
  if (parentPort) serveAsThread(tasks, parentPort);
  else serveAsProcess(tasks);
}

function serveAsThread(tasks: Tasks, port: MessagePort): void {
  const answer = answering(tasks, (reply) => port.postMessage(reply));
  port.on('message', (request: Request) => answer(() => request));
}

function serveAsProcess(tasks: Tasks): void {
  confineProcess(Number(process.argv[2]));
  const channel = new Socket({ fd: 3 });
  const answer = answering(tasks, (reply) => new Promise((resolve) => writeFrame(channel, serialize(reply), resolve)));
  readFrames(channel, (frame) => answer(() => deserialize(frame) as Request));
}

function confineProcess(totalMb: number): void {
  new Worker(new URL('./guard.worker.js', import.meta.url), { workerData: { maxBytes: totalMb * 2 ** 20 } }).unref();
  // A service manager may signal every process of the server, which needs this one until it has drained.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => undefined);
  // On a machine with much memory, V8 would let garbage grow to three times the live heap before collecting it.
  setFlagsFromString('--heap-growing-percent=60');
  for (const [name, value] of Object.entries(LINUX_SETTINGS)) {
    try {
      writeFileSync(`/proc/self/${name}`, value);
    } catch {
      // Other systems have no such setting.
    }
  }
}

/** A request is opened only when the reply before it has left, so the oldest one unanswered is the cause of a crash. */
function answering(tasks: Tasks, send: Send): (open: () => Request) => void {
  let last = Promise.resolve();
  return (open) => {
    last = last.then(async () => {
      try {
        await send(await perform(tasks, open()));
      } catch (error) {
        await send({ failure: copyingFailureOf(error) });
      }
    });
  };
}

async function perform(tasks: Tasks, { name, input }: Request): Promise<Reply> {
  try {
    const task = tasks[name];
    if (!task) throw new Error(`The worker has no task named ${name}.`);
    return { output: await task(input as never) };
  } catch (error) {
    return { failure: failureOf(error) };
  }
}
