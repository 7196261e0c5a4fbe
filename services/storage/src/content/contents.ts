import { Injectable } from '@nestjs/common';
import type { TenantId } from '@podstead/identifiers';
import type { Problem } from '@podstead/problems';
import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { INLINE_BYTES, inlineContent, type ByteRange, type Content, type ContentPlace } from '../model/content.js';
import { BlobStore } from './blob-store.js';
import { LooseBlobs } from './loose-blobs.js';

export interface StagingRules {
  /** Asked with the size so far, as the bytes arrive. */
  readonly refusalAt?: (size: number) => Problem | undefined;
  readonly dropByteOrderMark?: boolean;
}

const BYTE_ORDER_MARK = Buffer.from('\uFEFF');

@Injectable()
export class Contents {
  constructor(
    private readonly blobs: BlobStore,
    private readonly loose: LooseBlobs,
  ) {}

  /** Takes in a body with no lock held. Call `release` afterwards, whether or not it was committed. */
  async stage(
    tenant: TenantId,
    source: AsyncIterable<Buffer> | Iterable<Buffer>,
    { refusalAt, dropByteOrderMark }: StagingRules = {},
  ): Promise<Content> {
    const chunks = Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
    let size = 0;
    const next = async (): Promise<Buffer | undefined> => {
      const step = await chunks.next();
      if (step.done) return undefined;
      const refusal = refusalAt?.((size += step.value.length));
      if (refusal) throw refusal;
      return step.value;
    };
    try {
      const first: Buffer[] = [];
      let held = 0;
      for (let chunk; held <= INLINE_BYTES && (chunk = await next()); held += chunk.length) first.push(chunk);
      let head = Buffer.concat(first);
      if (dropByteOrderMark && head.subarray(0, 3).equals(BYTE_ORDER_MARK)) head = head.subarray(3);
      return held <= INLINE_BYTES ? inlineContent(head) : await this.stageBlob(tenant, head, next);
    } finally {
      await chunks.return?.();
    }
  }

  release(tenant: TenantId, staged: ContentPlace | undefined | readonly (ContentPlace | undefined)[]): Promise<void> {
    return this.loose.abandon(
      tenant,
      [staged].flat().flatMap((content) => content?.blob ?? []),
    );
  }

  async stream(tenant: TenantId, { body, blob }: ContentPlace, range?: ByteRange): Promise<Readable> {
    if (blob !== null) return this.blobs.read(tenant, blob, range);
    return Readable.from([range ? body?.subarray(range.start, range.end + 1) : body], { objectMode: false });
  }

  /** For content whose size has a limit that fits in memory. */
  async bytes(tenant: TenantId, content: ContentPlace): Promise<Buffer> {
    return content.body ?? Buffer.concat((await (await this.stream(tenant, content)).toArray()) as Buffer[]);
  }

  private async stageBlob(tenant: TenantId, head: Buffer, next: () => Promise<Buffer | undefined>): Promise<Content> {
    const digest = createHash('sha256');
    let size = 0;
    async function* measured(): AsyncGenerator<Buffer> {
      for (let chunk: Buffer | undefined = head; chunk; chunk = await next()) {
        digest.update(chunk);
        size += chunk.length;
        yield chunk;
      }
    }
    const blob = await this.loose.reserve(tenant);
    try {
      await this.blobs.write(tenant, blob, measured());
    } catch (error) {
      await this.loose.abandon(tenant, [blob]);
      throw error;
    }
    return { hash: digest.digest('hex'), size, body: null, blob };
  }
}
