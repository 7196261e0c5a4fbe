import { parentPort } from 'node:worker_threads';
import { isValid, type Signature } from './signature.js';

parentPort?.on('message', (signatures: Signature[]) => parentPort?.postMessage(signatures.map(isValid)));
