import { z } from 'zod';
import { constantCase, type Family, type Setting, type SettingOptions } from './setting.js';
import type { ValueType } from './value-types.js';

type Members<T> = Readonly<Record<string, T>>;
/** Aliases are prefixes here, without the final underscore. */
type FamilyOptions = Omit<SettingOptions, 'aliases'> & { readonly aliases?: readonly string[] };

function members<T>(schema: z.ZodType<T>): ValueType<Members<T>> {
  return { expected: 'a map from names to values', schema: z.record(z.string(), schema) };
}

/** `PREFIX_{ID}` variables, read as `{ [id]: value }`. The id keeps its letter case. */
export function family<T>(type: ValueType<T>, options: FamilyOptions): Setting<Members<T>> {
  const shape: Family = {
    forms: { '{ID}': type },
    pathOf: (rest) => [rest],
    typeAt: (path) => (path.length === 1 ? type : undefined),
  };
  return { ...options, type: members(type.schema), family: shape };
}

type Properties<Types> = { readonly [Key in keyof Types]?: Types[Key] extends ValueType<infer T> ? T : never };

/** `PREFIX_{NAME}_{PROPERTY}` variables, read as `{ [name]: { [property]: value } }`. */
export function familyOfRecords<Types extends Members<ValueType<unknown>>>(
  types: Types,
  options: FamilyOptions,
): Setting<Members<Properties<Types>>> {
  const properties = new Map(Object.entries(types));
  const shape: Family = {
    forms: Object.fromEntries([...properties].map(([key, type]) => [`{NAME}_${constantCase(key)}`, type])),
    pathOf(rest) {
      const key = [...properties.keys()].find((each) => new RegExp(`.[_.]${constantCase(each)}$`, 'i').test(rest));
      return key === undefined ? undefined : [rest.slice(0, -constantCase(key).length - 1), key];
    },
    typeAt: ([, key = '', ...deeper]) => (deeper.length === 0 ? properties.get(key) : undefined),
  };
  const record = z.object(Object.fromEntries([...properties].map(([key, type]) => [key, type.schema.optional()])));
  return { ...options, type: members(record as z.ZodType as z.ZodType<Properties<Types>>), family: shape };
}
