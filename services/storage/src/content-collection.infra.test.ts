import { afterAll, beforeAll } from '@jest/globals';
import { loadSettings } from '@podstead/config';
import { startS3Server, type S3Server } from '@podstead/testing';
import { describeCollection } from './content-collection.fixture.js';
import { S3BlobStore } from './content/s3-blob-store.js';

let s3: S3Server;
let store: S3BlobStore;

beforeAll(async () => {
  s3 = await startS3Server();
  store = new S3BlobStore(s3.bucket, loadSettings({ environment: s3.environment }));
}, 600_000);
afterAll(() => s3.stop());

describeCollection(() => store);
