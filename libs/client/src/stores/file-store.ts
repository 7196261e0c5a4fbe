import type { KeyValueStore } from './key-value-store.js';

/** Keeps each value in a file of that directory, readable by its owner alone. For Node, one process at a time. */
export function fileStore(directory: string): KeyValueStore {
  // Asked for and not imported, so that bundlers for the browser have nothing to resolve.
  const files = process.getBuiltinModule('node:fs/promises');
  const { createHash } = process.getBuiltinModule('node:crypto');
  const pathOf = (key: string): string => {
    const digest = createHash('sha256').update(key).digest('hex').slice(0, 16);
    return `${directory}/${key.replace(/\W+/g, '-').slice(0, 60)}.${digest}.json`;
  };
  return {
    async get(key) {
      try {
        return await files.readFile(pathOf(key), 'utf8');
      } catch (error) {
        if ((error as { code?: string }).code === 'ENOENT') return undefined;
        throw error;
      }
    },
    async set(key, value) {
      const draft = `${pathOf(key)}.${crypto.randomUUID()}`;
      await files.mkdir(directory, { recursive: true, mode: 0o700 });
      try {
        await files.writeFile(draft, value, { mode: 0o600, flush: true });
        await files.rename(draft, pathOf(key));
      } finally {
        await files.rm(draft, { force: true });
      }
    },
    delete: (key) => files.rm(pathOf(key), { force: true }),
  };
}
