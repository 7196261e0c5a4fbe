import type { KeyValueStore } from './key-value-store.js';

const TABLE = 'values';

function openDatabase(name: string): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(name, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error ?? new Error(`The database ${name} did not open.`));
  });
}

/** Keeps values in the IndexedDB database of that name. For browsers. */
export function browserStore(name = 'podstead'): KeyValueStore {
  const run = async (mode: IDBTransactionMode, act: (table: IDBObjectStore) => IDBRequest): Promise<unknown> => {
    const database = await openDatabase(name);
    return new Promise((resolve, reject) => {
      const transaction = database.transaction(TABLE, mode);
      const request = act(transaction.objectStore(TABLE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error ?? new Error(`The database ${name} gave up a change.`));
    }).finally(() => database.close());
  };
  return {
    get: async (key) => (await run('readonly', (table) => table.get(key))) as string | undefined,
    set: async (key, value) => {
      await run('readwrite', (table) => table.put(value, key));
    },
    delete: async (key) => {
      await run('readwrite', (table) => table.delete(key));
    },
  };
}
