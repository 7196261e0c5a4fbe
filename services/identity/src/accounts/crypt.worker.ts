// A hash with many rounds takes seconds, which the thread that answers requests cannot spare.
import { parentPort, workerData } from 'node:worker_threads';
import { shaCrypt, type CryptParameters } from './sha-crypt.js';

const { password, parameters } = workerData as { password: string; parameters: CryptParameters };
parentPort?.postMessage(shaCrypt(password, parameters));
