// A hash with many rounds takes seconds, which the thread that answers requests cannot spare.
import { parentPort, workerData } from 'node:worker_threads';
import { verify } from 'unixcrypt';

const { password, hash } = workerData as { password: string; hash: string };
parentPort?.postMessage(verify(password, hash));
