// Stands for a server in the tests that signal or kill one. Its arguments are a task and that task's input.
import { WorkLane } from './index.js';

const [name, input, kind] = process.argv.slice(2);
const lane = new WorkLane<Record<string, (input: unknown) => unknown>>({
  script: new URL('./tasks.fixture.js', import.meta.url),
  memory: kind === 'thread' ? 'fixed-cost' : { heapMb: 64, totalMb: 256 },
  timeoutMs: 600_000,
  idleMs: 600_000,
  maxWaiting: 1,
});

// Like the real one, it finishes its work after a signal.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
console.log(JSON.stringify(await lane.run({ tenant: 'clinic' }, name!, input)));
