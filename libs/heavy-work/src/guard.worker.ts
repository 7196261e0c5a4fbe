// A thread of each worker process, because the task may never let the main one run again.
import { writeSync } from 'node:fs';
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
  if (process.memoryUsage.rss() <= maxBytes) return;
  try {
    // These words, which V8 uses too, tell the server that the task is to blame.
    writeSync(2, 'The worker is out of memory.\n');
  } finally {
    endProcess();
  }
}, SAMPLE_MS);
