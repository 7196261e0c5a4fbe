// A thread of each worker process, because the task may never let the main one run again.
import { Socket } from 'node:net';
import { workerData } from 'node:worker_threads';

const SAMPLE_MS = 25;
const { maxBytes } = workerData as { maxBytes: number };

function endProcess(): void {
  process.kill(process.pid, 'SIGKILL');
}

// However the server ends, the kernel closes its end of this pipe.
new Socket({ fd: 0, writable: false }).on('error', endProcess).on('close', endProcess).resume();
setInterval(() => {
  if (process.memoryUsage.rss() > maxBytes) endProcess();
}, SAMPLE_MS);
