import { Busboy, type BusboyHeaders, type BusboyInstance } from '@fastify/busboy';
import { errorMessage, Problem } from '@podstead/problems';
import type { Representation } from '@podstead/service-contracts';
import { randomUUID } from 'node:crypto';
import { open, unlink, writeFile, type FileHandle } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

interface Parts {
  contentType?: string;
  fileName?: string;
  partName?: string;
}

export interface Upload extends Representation {
  readonly size: number;
  /** The form field. */
  readonly fileName: string | undefined;
  /** The file part's own name, which clients escape in ways of their own. */
  readonly partName: string | undefined;
}

function parserFor({ headers }: IncomingMessage, maxBytes: number): BusboyInstance {
  try {
    return new Busboy({
      headers: headers as BusboyHeaders,
      isPartAFile: (name) => name === 'file',
      limits: { files: 1, fileSize: maxBytes, fields: 20, fieldSize: 4096 },
    });
  } catch {
    throw new Problem('unsupported-media-type', 'Send the file as multipart/form-data, in a part named "file".');
  }
}

function receive(request: IncomingMessage, spool: FileHandle, maxBytes: number): Promise<Parts> {
  const parser = parserFor(request, maxBytes);
  const parts: Parts = {};
  return new Promise<Parts>((resolve, reject) => {
    const refuse = (error: unknown): void =>
      reject(new Problem('bad-request', `The form could not be read: ${errorMessage(error)}.`));
    let saving: Promise<void> = Promise.resolve();
    parser.on('file', (_field, stream, partName, _encoding, contentType) => {
      Object.assign(parts, { contentType, partName });
      stream.on('error', refuse);
      stream.on('limit', () => reject(new Problem('too-large', `A file may have at most ${maxBytes} bytes.`)));
      saving = writeFile(spool, stream).catch(reject);
    });
    parser.on('field', (name, value) => {
      if (name === 'fileName') parts.fileName = value;
    });
    parser.on('filesLimit', () => refuse(new Error('it has more than one file')));
    parser.on('finish', () => void saving.then(() => resolve(parts)));
    parser.on('error', refuse);
    request.on('error', refuse).pipe(parser);
  }).finally(() => request.unpipe(parser));
}

/** Clients send the name after the bytes, so those wait in a file that has no name and is gone once it is closed. */
export async function withUpload<Result>(
  request: IncomingMessage,
  maxBytes: number,
  use: (upload: Upload) => Promise<Result>,
): Promise<Result> {
  const path = join(tmpdir(), `podstead-upload-${randomUUID()}`);
  const spool = await open(path, 'wx+', 0o600);
  try {
    await unlink(path);
    const { contentType, fileName, partName } = await receive(request, spool, maxBytes);
    if (contentType === undefined) throw new Problem('bad-request', 'The form needs a part named "file".');
    const { size } = await spool.stat();
    const body = spool.createReadStream({ start: 0 });
    return await use({ contentType, fileName, partName, size, body }).finally(() => body.destroy());
  } finally {
    await spool.close();
  }
}
