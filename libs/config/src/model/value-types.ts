import { isHttpUrl } from '@podstead/identifiers';
import bytes from 'bytes';
import { parse as parseIsoDuration } from 'tinyduration';
import { z } from 'zod';

/** A kind of value. Its schema reads both the text of a variable and the native value of a configuration file. */
export interface ValueType<T> {
  /** Completes "must be …", in errors and in the docs. */
  readonly expected: string;
  readonly schema: z.ZodType<T>;
}

const scalar = z.union([z.string(), z.number(), z.boolean()]).transform((value) => String(value).trim());

/** A type whose `read` gives nothing for text that it does not understand. */
export function fromText<T>(expected: string, read: (text: string) => T | undefined): ValueType<T> {
  const schema = scalar.transform((value, context) => {
    const result = read(value);
    if (result !== undefined) return result;
    context.addIssue({ code: 'custom', message: expected });
    return z.NEVER;
  });
  return { expected, schema };
}

export const text: ValueType<string> = fromText('text', (value) => value);

export const flag: ValueType<boolean> = fromText('true or false', (value) => {
  if (/^(true|yes|on|1)$/i.test(value)) return true;
  return /^(false|no|off|0)$/i.test(value) ? false : undefined;
});

export function integer(min: number, max?: number): ValueType<number> {
  const expected = max === undefined ? `a whole number, at least ${min}` : `a whole number from ${min} to ${max}`;
  return fromText(expected, (value) => {
    const number = /^\d+$/.test(value) ? Number(value) : Number.NaN;
    return number >= min && number <= (max ?? Number.MAX_SAFE_INTEGER) ? number : undefined;
  });
}

export function choice<const T extends string>(...options: T[]): ValueType<T> {
  return fromText(`one of ${options.join(', ')}`, (value) =>
    options.find((option) => option.toLowerCase() === value.toLowerCase()),
  );
}

/** In bytes. Units are powers of 1024. */
export const byteSize: ValueType<number> = fromText('a size such as 500KB, 20MB or 10GB', (value) => {
  const size = value.replace(/(?<=[kmgtp])(ib?)?$/i, 'B'); // Kubernetes writes 20Mi, and Quarkus 20M.
  return /^(\d+|\d+(\.\d+)? ?[kmgtp]?b)$/i.test(size) ? (bytes.parse(size) ?? undefined) : undefined;
});

/** In milliseconds. Months and years are refused, since their length varies. */
export const duration: ValueType<number> = fromText('an ISO 8601 duration such as PT30S, PT2H or P30D', (value) => {
  if (!/^P(0W)?(0D)?(T(0H)?(0M)?(0S)?)?$/i.test(value.replace(/\d+(\.\d+)?/g, '0'))) return undefined;
  try {
    const { weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0 } = parseIsoDuration(value.toUpperCase());
    return Math.round(((((weeks * 7 + days) * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000);
  } catch {
    return undefined;
  }
});

export const httpUrl: ValueType<string> = fromText('an http or https URL', (value) =>
  isHttpUrl(value) ? value : undefined,
);

/** With no final slash. */
export const origin: ValueType<string> = fromText('an origin such as https://pods.example, with no path', (value) => {
  const url = isHttpUrl(value) ? new URL(value) : undefined;
  return url && url.href === `${url.origin}/` ? url.origin : undefined;
});

export function listOf<T>(item: ValueType<T>): ValueType<readonly T[]> {
  const split = (value: unknown): unknown =>
    typeof value === 'string' ? value.split(',').filter((part) => part.trim() !== '') : value;
  return {
    expected: `a comma-separated list, each ${item.expected}`,
    schema: z.preprocess(split, z.array(item.schema)),
  };
}

/** A structured value: JSON in a variable, or written in place in a configuration file. */
export function structured<T>(expected: string, schema: z.ZodType<T>): ValueType<T> {
  const decode = (value: unknown): unknown => {
    try {
      return typeof value === 'string' ? JSON.parse(value) : value;
    } catch {
      return value;
    }
  };
  return { expected, schema: z.preprocess(decode, schema) };
}
