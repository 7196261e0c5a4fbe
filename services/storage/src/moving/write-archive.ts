import { hash } from 'node:crypto';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Pack } from 'tar-stream';
import {
  contentEntry,
  END_ENTRY,
  MANIFEST_ENTRY,
  recordEntry,
  type ArchivedResource,
  type Manifest,
} from './archive-format.js';

function addBytes(pack: Pack, name: string, bytes: Buffer, mtime?: Date): Promise<void> {
  return new Promise((resolve, reject) => {
    pack.entry({ name, mtime }, bytes, (error) => (error ? reject(error) : resolve())).on('error', reject);
  });
}

const jsonOf = (value: object): Buffer => Buffer.from(`${JSON.stringify(value)}\n`);

async function fill(
  pack: Pack,
  manifest: Manifest,
  resources: AsyncIterable<ArchivedResource>,
  signal: AbortSignal,
): Promise<void> {
  const opening = jsonOf(manifest);
  await addBytes(pack, MANIFEST_ENTRY, opening);
  let records = 0;
  for await (const { record, body } of resources) {
    const json = jsonOf(record);
    await addBytes(pack, recordEntry(hash('sha256', json)), json);
    records++;
    if (!body) continue;
    const header = {
      name: contentEntry(record.path),
      mtime: record.modifiedAt ? new Date(record.modifiedAt) : undefined,
    };
    if (Buffer.isBuffer(body)) await addBytes(pack, header.name, body, header.mtime);
    else {
      const entry = pack.entry({ ...header, size: record.content?.size }).on('error', () => undefined);
      await pipeline(await body(), entry, { signal });
    }
  }
  await addBytes(pack, END_ENTRY, jsonOf({ records, manifestSha256: hash('sha256', opening) }));
  pack.finalize();
}

/** Takes each resource only when the reader is ready for it. A failure ends the stream with an error. */
export async function writeArchive(manifest: Manifest, resources: AsyncGenerator<ArchivedResource>): Promise<Readable> {
  const pack = (await import('tar-stream')).default.pack();
  const archive = Readable.from(pack, { objectMode: false });
  const closed = new AbortController();
  archive.on('close', () => {
    pack.destroy();
    // A destroyed pack may never settle the entry under way, and what that holds must still be given back.
    closed.abort();
    resources.return(undefined).catch(() => undefined);
  });
  fill(pack, manifest, resources, closed.signal).catch((error: unknown) => archive.destroy(error as Error));
  return archive;
}
