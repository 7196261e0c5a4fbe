import type { TenantId } from '@podstead/identifiers';
import type { Readable } from 'node:stream';
import type { ByteRange } from '../model/content.js';

/** Holds large bodies. A key is a UUID that is written once, so writers never meet each other or a reader. */
export abstract class BlobStore {
  /** Durable once it resolves. After a failure, `remove` clears whatever was left. */
  abstract write(tenant: TenantId, key: string, body: AsyncIterable<Buffer>): Promise<void>;
  /** Rejects, before any byte flows, if the blob cannot be read. */
  abstract read(tenant: TenantId, key: string, range?: ByteRange): Promise<Readable>;
  /** Succeeds if there is no such blob. */
  abstract remove(tenant: TenantId, key: string): Promise<void>;
}
