import { isDeepStrictEqual } from 'node:util';
import { environmentName, variableNames, type Alias, type Family, type Setting } from '../model/setting.js';
import { text, type ValueType } from '../model/value-types.js';
import type { GivenSetting } from '../settings/schema.js';
import { isBlank, type Entry, type Source, type Values } from './sources.js';

interface Candidate {
  readonly label: string;
  readonly value: unknown;
  readonly alias?: Alias | undefined;
}

interface Choice {
  readonly label: string;
  readonly written: unknown;
  readonly value: unknown;
}

interface Leaf extends Candidate {
  readonly path: readonly string[];
}

const isMap = (value: unknown): value is Values => typeof value === 'object' && value !== null && !Array.isArray(value);

/** Finds the value of each setting in the sources, the first of which wins, and collects the mistakes. */
export class SettingsReader {
  readonly mistakes: string[] = [];
  readonly given: Record<string, GivenSetting> = {};
  readonly recognized = new Set<Entry>();

  constructor(private readonly sources: readonly Source[]) {}

  readAll(definitions: ReadonlyMap<string, Setting>): Values {
    const read = (key: string, definition: Setting): unknown =>
      definition.family ? this.readFamily(key, definition, definition.family) : this.read(key, definition);
    return Object.fromEntries([...definitions].map(([key, definition]) => [key, read(key, definition)]));
  }

  private read(key: string, definition: Setting): unknown {
    const { type, secret, aliases = [] } = definition;
    const converted = aliases.filter((alias) => typeof alias !== 'string');
    const candidates = this.named(variableNames(key, definition)).map((entries) =>
      entries.map((entry) => ({ ...entry, alias: converted.find(({ name }) => name === entry.variable) })),
    );
    for (const alias of converted) this.checkCompanions(alias);

    const choice = this.choose(candidates, type, secret);
    if (!choice) return definition.default === undefined ? undefined : type.schema.parse(definition.default);
    this.given[key] = { name: choice.label, ...(!secret && { written: choice.written }) };
    return choice.value;
  }

  /** Each member, and each of its properties, may come from another source. */
  private readFamily(key: string, definition: Setting, family: Family): Values {
    const leaves = this.sources.map(({ entries }) =>
      entries.flatMap((entry) => this.leavesOf(entry, key, definition, family)).filter(({ value }) => !isBlank(value)),
    );
    const members = new Map<string, unknown>();
    for (const { path, label } of new Map(leaves.flat().map((leaf) => [leaf.path.join('\n'), leaf])).values()) {
      const type = family.typeAt(path);
      if (!type) this.mistakes.push(`${label} is not a setting. Its forms are in docs/configuration.md.`);
      const candidates = leaves.map((each) => each.filter((leaf) => isDeepStrictEqual(leaf.path, path)));
      const choice = type && this.choose(candidates, type, definition.secret);
      if (!choice) continue;
      const [member = '', property] = path;
      const others = members.get(member) as Values | undefined;
      members.set(member, property === undefined ? choice.value : { ...others, [property]: choice.value });
      this.given[key] ??= { name: choice.label };
    }
    return Object.fromEntries(members);
  }

  private leavesOf(entry: Entry, key: string, definition: Setting, family: Family): Leaf[] {
    const inPlace = (value: unknown, path: readonly string[]): Leaf[] =>
      isMap(value)
        ? Object.entries(value).flatMap(([name, member]) => inPlace(member, [...path, name]))
        : [{ path, value, label: entry.label.replace(entry.name, () => [entry.name, ...path].join('.')) }];
    if (entry.variable === environmentName(key)) {
      this.recognized.add(entry);
      return inPlace(entry.value, []);
    }
    const prefix = variableNames(key, definition).find((name) => entry.variable.startsWith(`${name}_`));
    const path = prefix && family.pathOf(entry.name.slice(prefix.length - entry.variable.length + 1));
    if (!path) return [];
    this.recognized.add(entry);
    return [{ path, value: entry.value, label: entry.label }];
  }

  /** For each source, what it gives under any of these names. */
  private named(variables: readonly string[]): Entry[][] {
    return this.sources.map(({ entries }) => {
      const found = variables.flatMap((variable) => entries.filter((entry) => entry.variable === variable));
      for (const entry of found) this.recognized.add(entry);
      return found.filter(({ value }) => !isBlank(value));
    });
  }

  private checkCompanions({ name, companions = [] }: Alias): void {
    const present = this.named(companions).flat();
    if (this.named([name]).flat().length > 0) return;
    for (const { label } of present) this.mistakes.push(`${label} goes with ${name}, which is not set.`);
  }

  private choose(bySource: readonly Candidate[][], type: ValueType<unknown>, secret = false): Choice | undefined {
    const candidates = bySource.find((each) => each.length > 0) ?? [];
    const [first, ...others] = candidates.flatMap((candidate) => this.parse(candidate, type, secret) ?? []);
    for (const other of others.filter(({ value }) => !isDeepStrictEqual(value, first?.value))) {
      this.mistakes.push(`${first?.label ?? ''} and ${other.label} are the same setting, but differ. Remove one.`);
    }
    return first;
  }

  private parse({ label, value, alias }: Candidate, type: ValueType<unknown>, secret: boolean): Choice | undefined {
    const asText = (each: unknown): string | undefined => text.schema.safeParse(each).data;
    const companions = alias?.companions?.map((name) => asText(this.named([name]).flat()[0]?.value)) ?? [];
    const written = alias ? alias.convert(asText(value) ?? '', ...companions) : value;
    const result = type.schema.safeParse(written);
    if (written !== undefined && result.success) return { label, written, value: result.data };
    const expected = alias && written === undefined ? alias.expected : type.expected;
    this.mistakes.push(`${label} must be ${expected}${secret ? '' : `, not ${JSON.stringify(value)}`}.`);
    return undefined;
  }
}
