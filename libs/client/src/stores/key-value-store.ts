/** Where logins and entities are kept between runs. `set` must replace a value whole or not at all. */
export interface KeyValueStore {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string): Promise<void>;
  delete(key: string): Promise<void>;
}

/** Forgets everything when the program ends. */
export function memoryStore(): KeyValueStore {
  const values = new Map<string, string>();
  return {
    get: (key) => Promise.resolve(values.get(key)),
    set: (key, value) => Promise.resolve(void values.set(key, value)),
    delete: (key) => Promise.resolve(void values.delete(key)),
  };
}

/** Reads a value that this library saved. A damaged or newer one is an error, so that it is never overwritten. */
export function parseSaved(key: string, text: string): unknown {
  let saved: { version?: unknown } | null;
  try {
    saved = JSON.parse(text) as typeof saved;
  } catch (cause) {
    throw new Error(`The store's value for "${key}" is damaged. Restore it, or delete it to start afresh.`, { cause });
  }
  if (saved?.version !== 1) throw new Error(`The store's value for "${key}" is not from this version of the SDK.`);
  return saved;
}
