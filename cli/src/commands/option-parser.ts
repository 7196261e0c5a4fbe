import type { ValueType } from '@podstead/config';
import { InvalidArgumentError } from 'commander';

/** Reads an option as a setting of that type would be read. */
export function parserOf<T>({ schema, expected }: ValueType<T>): (text: string) => T {
  return (text) => {
    const result = schema.safeParse(text);
    if (!result.success) throw new InvalidArgumentError(`It must be ${expected}.`);
    return result.data;
  };
}
