import type { Settings } from '@podstead/config';
import type { Installation } from '@podstead/service-runtime';
import { join } from 'node:path';
import type { BlobStore } from './blob-store.js';
import { FileBlobStore } from './file-blob-store.js';

export async function openBlobStore(settings: Settings, installation: Installation): Promise<BlobStore> {
  if (settings.s3Bucket === undefined) return new FileBlobStore(join(installation.dataDirectory, 'blobs'));
  const { S3BlobStore } = await import('./s3-blob-store.js');
  return new S3BlobStore(settings.s3Bucket, settings);
}
