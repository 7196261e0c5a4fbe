import { parseInput } from '@podstead/problems';
import { z } from 'zod';
import type { Page } from './api-types.js';

export const PAGE_SIZE = 20;

/** For lists that are paged by position. */
export const pagingSchema = z.object({ cursor: z.coerce.number().int().min(0).default(0) });

const cursorSchema = z.object({ cursor: z.string().optional() });

/** For lists that another service pages. */
export const cursorOf = (query: unknown): string | undefined => parseInput(cursorSchema, query, 'query').cursor;

export function pageOf<Item>(all: readonly Item[], cursor: number, size = PAGE_SIZE): Page<Item> {
  const end = cursor + size;
  return { items: all.slice(cursor, end), next: end < all.length ? String(end) : undefined, total: all.length };
}

export function chunksOf<Item>(all: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(all.length / size) }, (_, index) =>
    all.slice(index * size, (index + 1) * size),
  );
}
