import { freePort, newProofSigner, startProgram } from '@podstead/testing';
import type { Target } from './target.js';

/** The least that any Solid server must do for a read: check one ES256 proof, and send 1 KB. */
const SERVER = `
  const { createPublicKey, verify } = require('node:crypto');
  const body = Buffer.alloc(1024, 'a');
  const keys = new Map();
  require('node:http').createServer((request, response) => {
    const [header, payload, signature] = request.headers.dpop.split('.');
    if (!keys.has(header)) {
      const key = createPublicKey({ key: JSON.parse(Buffer.from(header, 'base64url')).jwk, format: 'jwk' });
      keys.set(header, { key, dsaEncoding: 'ieee-p1363' });
    }
    const isSigned = verify('sha256', Buffer.from(header + '.' + payload), keys.get(header), Buffer.from(signature, 'base64url'));
    const isForThis = JSON.parse(Buffer.from(payload, 'base64url')).htu.endsWith(request.url);
    response.writeHead(isSigned && isForThis ? 200 : 401, { 'content-type': 'text/turtle', 'content-length': 1024 }).end(body);
  }).listen(process.argv[1], '127.0.0.1');`;

export async function startFloor(): Promise<Target> {
  const port = await freePort();
  const program = await startProgram(process.execPath, ['-e', SERVER, String(port)], port);
  const owner = { pod: `http://localhost:${port}/`, accessToken: 'a'.repeat(600), ...(await newProofSigner()) };
  return { owner, stop: () => program.kill() };
}
