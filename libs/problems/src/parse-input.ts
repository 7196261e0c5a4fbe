import type { ZodType } from 'zod';
import { Problem } from './problem.js';

/** The arguments of `.regex()` for text that will be stored: PostgreSQL's jsonb cannot hold half of a surrogate pair. */
export const WELL_FORMED = [/^\P{Surrogate}*$/u, 'It must be well-formed Unicode.'] as const;

/** Parses a caller's input, or refuses it with 400 and one entry in `violations` for each mistake. */
export function parseInput<T>(
  schema: ZodType<T>,
  input: unknown,
  place: 'body' | 'query' | 'form' | 'path' = 'body',
): T {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const violations = result.error.issues.map(({ path, message }) => ({ field: path.join('.'), in: place, message }));
  const summary = violations.slice(0, 5).map(({ field, message }) => (field ? `${field}: ${message}` : message));
  throw new Problem('bad-request', `The request's ${place} is not valid. ${summary.join('; ')}`, {
    extensions: { violations: violations.slice(0, 100) },
  });
}
