import {
  AbortMultipartUploadCommand,
  DeleteObjectCommand,
  GetObjectCommand,
  ListMultipartUploadsCommand,
  S3Client,
} from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import type { Settings } from '@podstead/config';
import type { TenantId } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import { Readable } from 'node:stream';
import type { ByteRange } from '../model/content.js';
import type { BlobStore } from './blob-store.js';

export type S3Settings = Pick<Settings, 's3Endpoint' | 's3Region' | 's3AccessKeyId' | 's3SecretAccessKey'>;

/** S3 takes 10,000 parts, so a blob can have 78 GB. */
const PART_BYTES = 8 * 1024 * 1024;

function unavailable(cause: unknown): never {
  throw new Problem('unavailable', 'The store for large files is not available. Try again shortly.', { cause });
}

export class S3BlobStore implements BlobStore {
  private readonly client: S3Client;

  constructor(
    private readonly bucket: string,
    { s3Endpoint, s3Region, s3AccessKeyId, s3SecretAccessKey = '' }: S3Settings,
  ) {
    this.client = new S3Client({
      region: s3Region,
      ...(s3Endpoint && { endpoint: s3Endpoint, forcePathStyle: true }),
      ...(s3AccessKeyId && { credentials: { accessKeyId: s3AccessKeyId, secretAccessKey: s3SecretAccessKey } }),
      // Many compatible stores do not know the SDK's newer checksums.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      // Each slow download holds a connection, and must not make others wait for one.
      requestHandler: {
        connectionTimeout: 5000,
        socketTimeout: 180_000,
        httpAgent: { maxSockets: Infinity },
        httpsAgent: { maxSockets: Infinity },
      },
    });
  }

  async write(tenant: TenantId, key: string, body: AsyncIterable<Buffer>): Promise<void> {
    const source = Readable.from(body, { objectMode: false });
    let sourceFailure: Error | undefined;
    const params = { ...this.objectOf(tenant, key), Body: source };
    source.on('error', (error) => (sourceFailure = error.name === 'AbortError' ? undefined : error));
    await new Upload({ client: this.client, params, partSize: PART_BYTES, queueSize: 1 })
      .done()
      .catch((error: unknown) => {
        if (sourceFailure) throw sourceFailure;
        unavailable(error);
      });
  }

  async read(tenant: TenantId, key: string, range?: ByteRange): Promise<Readable> {
    const request = { ...this.objectOf(tenant, key), ...(range && { Range: `bytes=${range.start}-${range.end}` }) };
    return (await this.client.send(new GetObjectCommand(request)).catch(unavailable)).Body as Readable;
  }

  async remove(tenant: TenantId, key: string): Promise<void> {
    const object = this.objectOf(tenant, key);
    await this.client.send(new DeleteObjectCommand(object)).catch(unavailable);
    // A process that was killed during an upload leaves its parts. Some stores refuse to list when there are none.
    const unfinished = await this.client
      .send(new ListMultipartUploadsCommand({ Bucket: this.bucket, Prefix: object.Key }))
      .catch(() => undefined);
    for (const { UploadId } of unfinished?.Uploads ?? []) {
      await this.client.send(new AbortMultipartUploadCommand({ ...object, UploadId })).catch(unavailable);
    }
  }

  private objectOf(tenant: TenantId, key: string): { Bucket: string; Key: string } {
    return { Bucket: this.bucket, Key: `${tenant}/${key}` };
  }
}
