// The worker of this folder's tests.
import { Problem } from '@podstead/problems';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { threadId } from 'node:worker_threads';
import { serveTasks } from './index.js';

class Misplaced extends Problem {
  readonly shelf = 'top';
}

const hoard: unknown[] = [];
const nested = (depth: number): unknown[] => Array.from({ length: depth }).reduce<unknown[]>((inner) => [inner], []);

export const tasks = {
  echo: (input: unknown) => input,
  identify: () => `${process.pid} ${threadId}`,
  pid: () => process.pid,
  surroundings: () => ({ env: { ...process.env }, args: [...process.execArgv, ...process.argv] }),
  read: (path: string) => readFileSync(path, 'utf8'),
  nested,
  uncopyable: () => () => 1,
  refuse() {
    throw new Misplaced('conflict', 'It is elsewhere.', { headers: { allow: 'GET' }, extensions: { count: 2 } });
  },
  fail: () => Promise.reject(new RangeError('It broke.')),
  exit: () => process.exit(3),
  beKilled: () => process.kill(process.pid, 'SIGKILL'),
  throwLater: () =>
    new Promise(() => {
      setImmediate(() => {
        throw new Error('Nobody caught it.');
      });
    }),
  spin() {
    for (;;);
  },
  /** Says that it has begun, and never yields until it is told to. */
  spinUntilReleased(folder: string) {
    writeFileSync(`${folder}/begun`, String(process.pid));
    while (!existsSync(`${folder}/released`));
    return 'released';
  },
  fillHeap() {
    for (;;) hoard.push(Array.from({ length: 10_000 }, (_, index) => ({ index })));
  },
  /** One allocation far past the limit, which on a thread aborts the whole process. */
  burstHeap: () => JSON.stringify(Array(400).fill('x'.repeat(1_000_000))).toUpperCase().length,
  /** Outside the heap. It stops at 1 GB, to spare the machine if no limit holds. */
  fillBuffers() {
    while (hoard.length < 1024) hoard.push(Buffer.alloc(2 ** 20, 1));
    for (;;);
  },
};

serveTasks(tasks);
