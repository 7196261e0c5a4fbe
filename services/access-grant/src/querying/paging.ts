import { Problem } from '@podstead/problems';
import type { StoredCredential } from '../model/credential-record.js';
import type { CredentialStore, Search, Window } from '../store/credential-store.js';

const MAX_PAGE_SIZE = 100;
/** Keeps the cost of a page flat, however many credentials match. */
const MAX_COUNT = 10_000;

export interface Paging {
  /** A cursor from `pages`. */
  readonly page?: string | undefined;
  readonly pageSize: number;
}

export interface Page {
  /** Newest first. */
  readonly items: readonly StoredCredential[];
  readonly total: number;
  readonly pages: { readonly first?: string; readonly prev?: string; readonly next?: string; readonly last?: string };
}

/** A cursor names a position, not an offset, so pages stay right while credentials come and go. */
function parseCursor(cursor: string): Omit<Window, 'limit'> {
  if (cursor === 'first') return { towards: 'older' };
  if (cursor === 'last') return { towards: 'newer' };
  const [, towards, from] = /^(older|newer)-([0-9a-z]{17})$/.exec(cursor) ?? [];
  if (!towards) throw new Problem('bad-request', 'page must be a cursor from a Link header of an earlier answer.');
  return { towards: towards as Window['towards'], from };
}

export async function readPage(
  store: CredentialStore,
  search: Search,
  { page = 'first', pageSize }: Paging,
): Promise<Page> {
  if (!Number.isInteger(pageSize) || pageSize < 1)
    throw new Problem('bad-request', 'pageSize must be a whole number, at least 1.');
  const { towards, from } = parseCursor(page);
  const fullSize = Math.min(pageSize, MAX_PAGE_SIZE);
  const [found, total] = await Promise.all([
    store.search(search, { towards, from, limit: fullSize + 1 }),
    store.count(search, MAX_COUNT),
  ]);
  // The last page is the same one that following `next` ends on.
  const size = page === 'last' && total < MAX_COUNT ? total % fullSize || fullSize : fullSize;
  const scanned = found.slice(0, size);
  const back = towards === 'older' ? 'newer' : 'older';
  const behind =
    from === undefined
      ? []
      : await store.searchOutlines(search, { towards: back, from: scanned[0]?.position, limit: 1 });

  const items = towards === 'older' ? scanned : scanned.toReversed();
  const has = { [towards]: found.length > size, [back]: behind.length > 0 };
  const [newest, oldest] = [items[0], items.at(-1)];
  const pages = {
    first: 'first',
    ...(newest && has.newer && { prev: `newer-${newest.position}` }),
    ...(oldest && has.older && { next: `older-${oldest.position}` }),
    last: 'last',
  };
  return { items, total, pages: total === 0 ? {} : pages };
}
