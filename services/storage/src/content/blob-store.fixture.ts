import { describe, expect, it } from '@jest/globals';
import { aTenant } from '@podstead/testing';
import { randomBytes, randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { BlobStore } from './blob-store.js';

const [clinic, library] = [aTenant('clinic'), aTenant('library')];
const MB = 1024 * 1024;

const has = (store: BlobStore, tenant: typeof clinic.id, blob: string) =>
  store
    .read(tenant, blob)
    .then(buffer)
    .then(
      () => true,
      // A store that is out of order has not shown that the blob is gone.
      (error) => (error.code === 'ENOENT' || error.cause?.name === 'NoSuchKey' ? false : Promise.reject(error)),
    );

export const clinicHas = (store: BlobStore, blob: string | null) => has(store, clinic.id, blob!);

/** What every blob store owes. */
export function describeBlobStore(storeOf: () => BlobStore) {
  const exists = (blob: string) => clinicHas(storeOf(), blob);

  describe('blobs', () => {
    it.each([70_000, 9 * MB])('come back whole or by range, at %d bytes', async (size) => {
      const [key, bytes] = [randomUUID(), randomBytes(size)];
      await storeOf().write(clinic.id, key, Readable.from([bytes.subarray(0, 10), bytes.subarray(10)]));
      expect(bytes.equals(await buffer(await storeOf().read(clinic.id, key)))).toBe(true);
      expect(await buffer(await storeOf().read(clinic.id, key, { start: 5, end: 14 }))).toEqual(bytes.subarray(5, 15));
    });

    it('belong to one tenant, and can be removed twice', async () => {
      const key = randomUUID();
      await storeOf().write(clinic.id, key, Readable.from([Buffer.from('x')]));
      expect(await has(storeOf(), library.id, key)).toBe(false);
      await storeOf().remove(library.id, key);
      expect(await exists(key)).toBe(true);
      await storeOf().remove(clinic.id, key);
      await storeOf().remove(clinic.id, key);
      expect(await exists(key)).toBe(false);
    });

    it.each([10, 17 * MB])('pass on the failure of their source after %d bytes', async (size) => {
      const [key, failure] = [randomUUID(), new Error('The pod is full.')];
      async function* failing() {
        yield Buffer.alloc(size);
        throw failure;
      }
      await expect(storeOf().write(clinic.id, key, failing())).rejects.toBe(failure);
      await storeOf().remove(clinic.id, key);
      expect(await exists(key)).toBe(false);
    });
  });
}
