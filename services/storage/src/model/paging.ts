import type { Page, PageQuery } from '@podstead/service-contracts';

const DEFAULT_LIMIT = 100;
const MAX_LIMIT = 1000;

/** `select` is asked for one row more than the page holds, which tells whether another page follows. */
export async function pageOf<Row, Item>(
  { limit = DEFAULT_LIMIT }: PageQuery,
  select: (limit: number) => Promise<Row[]>,
  cursorOf: (row: Row) => string,
  itemOf: (row: Row) => Item,
): Promise<Page<Item>> {
  const size = Math.min(Math.max(Math.trunc(limit) || 1, 1), MAX_LIMIT);
  const rows = await select(size + 1);
  const last = rows.length > size ? rows[size - 1] : undefined;
  return { items: rows.slice(0, size).map(itemOf), ...(last && { next: cursorOf(last) }) };
}
