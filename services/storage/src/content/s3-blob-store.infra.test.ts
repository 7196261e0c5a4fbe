import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { loadSettings } from '@podstead/config';
import { aTenant, startS3Server, type S3Server } from '@podstead/testing';
import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { describeBlobStore } from './blob-store.fixture.js';
import { S3BlobStore } from './s3-blob-store.js';

let s3: S3Server;
let store: S3BlobStore;
const storeIn = (bucket: string) => new S3BlobStore(bucket, loadSettings({ environment: s3.environment }));

beforeAll(async () => {
  s3 = await startS3Server();
  store = storeIn(s3.bucket);
}, 600_000);
afterAll(() => s3.stop());

describeBlobStore(() => store);

it('answers 503 when the store refuses', async () => {
  const write = storeIn('no-such-bucket').write(aTenant().id, randomUUID(), Readable.from([Buffer.from('x')]));
  await expect(write).rejects.toMatchObject({ status: 503 });
});
