import { useEffect, useState } from 'react';
import type { Page } from '../../src/api/api-types.js';
import { get, revision, withQuery } from './api.js';
import { useStore } from './store.js';

export interface Loading<Data> {
  readonly data?: Data | undefined;
  readonly error?: unknown;
}

export interface LoadingPages<Item> extends Loading<Page<Item>> {
  readonly more: () => void;
}

/** Loads whenever `key` changes, and again after each change of data. Meanwhile it keeps showing what it had. */
export function useLoad<Data>(key: string, load: (key: string) => Promise<Data> = get, round = 0): Loading<Data> {
  const current = useStore(revision);
  const [state, setState] = useState<Loading<Data> & { key: string }>();
  useEffect(() => {
    let isWanted = true;
    load(key).then(
      (data) => isWanted && setState({ key, data }),
      (error: unknown) =>
        isWanted && setState((old) => ({ key, error, data: old?.key === key ? old.data : undefined })),
    );
    return () => {
      isWanted = false;
    };
  }, [key, current, round]);
  return state?.key === key ? state : {};
}

async function loadPages<Item>(url: string, count: number): Promise<Page<Item>> {
  let all = await get<Page<Item>>(url);
  // A page may be empty and still have a next one.
  for (let loaded = 1; all.next !== undefined && (loaded < count || all.items.length === 0); loaded++) {
    const page = await get<Page<Item>>(withQuery(url, { cursor: all.next }));
    all = { ...page, items: [...all.items, ...page.items] };
  }
  return all;
}

export function usePages<Item>(url: string): LoadingPages<Item> {
  const [wanted, setWanted] = useState({ url, count: 1 });
  const count = wanted.url === url ? wanted.count : 1;
  return {
    ...useLoad(url, () => loadPages<Item>(url, count), count),
    more: () => setWanted({ url, count: count + 1 }),
  };
}

interface Action {
  readonly busy: boolean;
  readonly error: unknown;
  readonly run: (work: () => Promise<unknown>) => void;
}

/** A second click while it is busy does nothing. Buttons stay enabled, so that they keep the keyboard's focus. */
export function useAction(): Action {
  const [state, setState] = useState<{ busy: boolean; error?: unknown }>({ busy: false });
  const run = (work: () => Promise<unknown>): void => {
    if (state.busy) return;
    setState({ busy: true });
    work().then(
      () => setState({ busy: false }),
      (error: unknown) => setState({ busy: false, error }),
    );
  };
  return { busy: state.busy, error: state.error, run };
}
