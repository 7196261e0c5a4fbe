import { S3 } from '@aws-sdk/client-s3';
import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { loadSettings } from '@podstead/config';
import { aTenant, startS3Server, type S3Server } from '@podstead/testing';
import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { describeBlobStore } from './blob-store.fixture.js';
import { S3BlobStore } from './s3-blob-store.js';

let s3: S3Server;
let store: S3BlobStore;
const storeIn = (bucket: string, changes = {}) =>
  new S3BlobStore(bucket, loadSettings({ environment: { ...s3.environment, ...changes } }));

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

it('answers 503 when its key is wrong', async () => {
  const stranger = storeIn(s3.bucket, { PODSTEAD_S3_SECRET_ACCESS_KEY: 'wrong' });
  const write = stranger.write(aTenant().id, randomUUID(), Readable.from([Buffer.from('x')]));
  await expect(write).rejects.toMatchObject({ status: 503, cause: { name: 'SignatureDoesNotMatch' } });
});

it("removes the parts that a killed upload left, and spares another's", async () => {
  const { PODSTEAD_S3_ACCESS_KEY_ID: accessKeyId, PODSTEAD_S3_SECRET_ACCESS_KEY: secretAccessKey } = s3.environment;
  const credentials = { accessKeyId, secretAccessKey };
  const client = new S3({ endpoint: s3.endpoint, forcePathStyle: true, region: 'us-east-1', credentials });
  const [tenant, killed, running] = [aTenant('uploads').id, randomUUID(), randomUUID()];
  for (const key of [killed, running]) {
    const object = { Bucket: s3.bucket, Key: `${tenant}/${key}` };
    const { UploadId } = await client.createMultipartUpload(object);
    await client.uploadPart({ ...object, UploadId, PartNumber: 1, Body: 'part' });
  }
  await store.remove(tenant, killed);
  const { Uploads } = await client.listMultipartUploads({ Bucket: s3.bucket, Prefix: `${tenant}/` });
  client.destroy();
  expect(Uploads.map(({ Key }) => Key)).toEqual([`${tenant}/${running}`]);
});
