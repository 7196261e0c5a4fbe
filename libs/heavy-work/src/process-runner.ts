import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { fileURLToPath } from 'node:url';
import { deserialize, serialize } from 'node:v8';
import { readFrames, writeFrame } from './frames.js';
import { copyingFailureOf, type Reply } from './messages.js';
import { Interrupted, Overrun } from './refusals.js';
import type { Runner, RunnerListener } from './runner.js';

export interface MemoryLimits {
  /** For JavaScript's objects and strings. V8 enforces it, and collects garbage harder as it comes near. */
  readonly heapMb: number;
  /**
   * For all that is resident: the heap, buffers, native code's memory, and about 100 MB of Node's own. It is sampled,
   * so a task can pass it by what it fills in a few hundredths of a second.
   */
  readonly totalMb: number;
}

/** The server's other variables hold secrets, and NODE_OPTIONS may open an inspector. */
const INHERITED = ['LD_LIBRARY_PATH', 'TZ', 'LANG', 'LC_ALL'];
/** Parsers recurse, so they get 4 MB of stack. Young objects get the same room on every version of Node. */
const V8_FLAGS = ['--stack-size=3904', '--max-semi-space-size=16'];
const OUT_OF_MEMORY = /out of memory|Allocation failed|invalid (size|array length)/i;
const MAX_STDERR_LENGTH = 8000;

export function startProcess(script: URL, memory: MemoryLimits, { onReply, onEnd }: RunnerListener): Runner {
  const flags = [...V8_FLAGS, `--max-old-space-size=${memory.heapMb}`];
  const child = spawn(process.execPath, [...flags, fileURLToPath(script), String(memory.totalMb)], {
    env: Object.fromEntries(INHERITED.map((name) => [name, process.env[name]])),
    // Nothing is written to the first: its closing tells the child that the server is gone. The last carries the work.
    stdio: ['pipe', 'ignore', 'pipe', 'pipe'],
    // In a group of its own, it is not reached by the Ctrl-C after which the server still finishes its requests.
    detached: true,
    windowsHide: true,
  });
  child.on('error', onEnd);
  // It could not start, and the error that says why is on its way.
  if (child.pid === undefined) return { send: () => undefined, stop: () => Promise.resolve() };

  const [lifeline, , stderr, channel] = child.stdio as unknown as [Socket, null, Socket, Socket];
  const handles = [child, lifeline, stderr, channel];
  // A pipe breaks only when the child ends, and that is reported below.
  for (const pipe of [lifeline, stderr, channel]) pipe.on('error', () => undefined);
  for (const handle of handles) handle.unref();

  let lastWords = '';
  stderr.setEncoding('utf8').on('data', (text: string) => (lastWords = (lastWords + text).slice(-MAX_STDERR_LENGTH)));
  readFrames(channel, (frame) => onReply(replyIn(frame)));
  const closed = new Promise<void>((resolve) => {
    child.on('close', (status, signal) => {
      onEnd(causeOfEnd(signal ?? `status ${String(status)}`, lastWords));
      resolve();
    });
  });

  return {
    send: (request) => writeFrame(channel, serialize(request)),
    stop() {
      for (const handle of handles) handle.ref();
      child.kill('SIGKILL');
      return closed;
    },
  };
}

function replyIn(frame: Buffer): Reply {
  try {
    return deserialize(frame) as Reply;
  } catch (error) {
    return { failure: copyingFailureOf(error) };
  }
}

function causeOfEnd(ending: string, lastWords: string): Error {
  if (OUT_OF_MEMORY.test(lastWords)) return new Overrun('memory');
  const cause = new Error(`The worker process ended with ${ending}. ${lastWords}`.trim());
  // An operator sent it, or a kernel that takes this process first whoever used up the memory.
  return ending === 'SIGKILL' ? new Interrupted(cause) : cause;
}
