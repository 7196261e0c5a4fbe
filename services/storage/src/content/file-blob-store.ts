import type { TenantId } from '@podstead/identifiers';
import { errorCode, Problem } from '@podstead/problems';
import { mkdir, open, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import type { ByteRange } from '../model/content.js';
import type { BlobStore } from './blob-store.js';

async function syncDirectory(path: string): Promise<void> {
  const directory = await open(path, 'r');
  await directory.sync().finally(() => directory.close());
}

export class FileBlobStore implements BlobStore {
  constructor(private readonly root: string) {}

  async write(tenant: TenantId, key: string, body: AsyncIterable<Buffer>): Promise<void> {
    const path = this.pathOf(tenant, key);
    try {
      const firstMade = await mkdir(dirname(path), { recursive: true, mode: 0o700 });
      const file = await open(path, 'wx', 0o600);
      try {
        for await (const chunk of body) await file.writeFile(chunk);
        await file.sync();
      } finally {
        await file.close();
      }
      // A name is durable only once the directory that holds it is.
      for (let named = path; named.length >= (firstMade ?? path).length; named = dirname(named)) {
        await syncDirectory(dirname(named));
      }
    } catch (cause) {
      if (errorCode(cause) !== 'ENOSPC' && errorCode(cause) !== 'EDQUOT') throw cause;
      throw new Problem('insufficient-storage', "The server's disk is full.", { cause });
    }
  }

  async read(tenant: TenantId, key: string, range?: ByteRange): Promise<Readable> {
    return (await open(this.pathOf(tenant, key), 'r')).createReadStream(range);
  }

  remove(tenant: TenantId, key: string): Promise<void> {
    return rm(this.pathOf(tenant, key), { force: true });
  }

  private pathOf(tenant: TenantId, key: string): string {
    return join(this.root, tenant, key.slice(0, 2), key);
  }
}
