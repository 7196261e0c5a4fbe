import { parseInput } from '@podstead/problems';
import { z } from 'zod';

export const PAGE_SIZE = 20;

export const pagingSchema = z.object({ cursor: z.string().optional() });

export const cursorOf = (query: unknown): string | undefined => parseInput(pagingSchema, query, 'query').cursor;
