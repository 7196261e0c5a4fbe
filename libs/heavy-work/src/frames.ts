// Node's own channel to a child decodes where nothing can catch: a reply nested too deeply would end the server.
import type { Readable, Writable } from 'node:stream';

const HEADER_BYTES = 4;

export function writeFrame(stream: Writable, body: Buffer, onWritten?: () => void): void {
  const header = Buffer.allocUnsafe(HEADER_BYTES);
  header.writeUInt32BE(body.length);
  stream.cork();
  stream.write(header);
  stream.write(body, onWritten);
  stream.uncork();
}

export function readFrames(stream: Readable, onFrame: (body: Buffer) => void): void {
  let chunks: Buffer[] = [];
  let available = 0;
  let bodyBytes: number | undefined;

  function take(count: number): Buffer {
    const all = chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks);
    available -= count;
    chunks = available > 0 ? [all.subarray(count)] : [];
    return all.subarray(0, count);
  }

  stream.on('data', (chunk: Buffer) => {
    chunks.push(chunk);
    available += chunk.length;
    while (available >= (bodyBytes ?? HEADER_BYTES)) {
      if (bodyBytes === undefined) {
        bodyBytes = take(HEADER_BYTES).readUInt32BE();
      } else {
        const body = take(bodyBytes);
        bodyBytes = undefined;
        onFrame(body);
      }
    }
  });
}
