import { groupBy, stampOf, type Edit, type Fact } from './replica-state.js';
import { fingerprint, fromLiteral, isWellFormed, toLiteral, type Value } from './values.js';

export type Fields = Readonly<Record<string, Value | undefined>>;

export interface Entity {
  '@id': string;
  [key: string]: Value;
}

/** Devices set one key to different values, each unaware of the other. */
export interface Conflict {
  readonly id: string;
  readonly key: string;
  /** The latest, which the entity shows. */
  readonly value: Value;
  readonly others: Value[];
}

const compare = (one: string, other: string): number => Number(one > other) - Number(one < other);

/** Oldest first, and each fact once, even if two replicas brought it back. */
function inOrder(facts: readonly Fact[]): Fact[] {
  const stamped = facts.map((fact) => ({ fact, ...stampOf(fact) }));
  stamped.sort((a, b) => a.time - b.time || compare(a.author, b.author) || a.position - b.position);
  return [
    ...new Map(stamped.map(({ fact, time, author, position }) => [`${time}.${author}.${position}`, fact])).values(),
  ];
}

function valueOf(facts: readonly Fact[]): Value {
  const values = facts.flatMap(({ value }) => (value ? [fromLiteral(value)] : []));
  return facts.length === 1 && values[0] !== undefined ? values[0] : values;
}

/** The facts of one key: those that show, and each `set` that lost. */
function settle(facts: readonly Fact[]): { shown: Fact[]; lost: Fact[][] } {
  const ordered = inOrder(facts);
  const sets = ordered.filter(({ action }) => action === 'set');
  const lost = [...groupBy(sets, ({ id }) => id.split('.', 2).join()).values()];
  return { shown: [...(lost.pop() ?? []), ...ordered.filter(({ action }) => action === 'add')], lost };
}

function entriesOf(id: string, fields: Fields): [string, Value][] {
  if (Object(fields) !== fields || Array.isArray(fields)) throw new TypeError('The fields must be an object.');
  if (fields['@id'] !== undefined && fields['@id'] !== id) throw new TypeError(`The @id of "${id}" cannot change.`);
  return Object.entries(fields).flatMap<[string, Value]>(([key, value]) => {
    if (!isWellFormed(key)) throw new TypeError(`The key ${JSON.stringify(key)} is not well-formed Unicode.`);
    return key === '@id' || value === undefined ? [] : [[key, value]];
  });
}

/** One entity's facts: what they add up to, and how each operation changes them. */
export class EntityFacts {
  private readonly byKey: Map<string, Fact[]>;

  constructor(
    private readonly id: string,
    private readonly facts: readonly Fact[],
  ) {
    this.byKey = groupBy(facts, ({ key }) => key);
  }

  get exists(): boolean {
    return this.facts.length > 0;
  }

  read(): Entity {
    const keys = [...this.byKey.keys()].sort();
    return { '@id': this.id, ...Object.fromEntries(keys.map((key) => [key, valueOf(this.shown(key))])) };
  }

  conflicts(): Conflict[] {
    return [...this.byKey.keys()].sort().flatMap((key) => {
      const { shown, lost } = settle(this.of(key));
      const others = new Map(lost.map(valueOf).map((value) => [fingerprint(value), value]));
      others.delete(fingerprint(valueOf(shown.filter(({ action }) => action === 'set'))));
      return others.size === 0 ? [] : [{ id: this.id, key, value: valueOf(shown), others: [...others.values()] }];
    });
  }

  post(fields: Fields): Edit {
    return { remove: [], add: [...this.state('@id', 'set', this.id), ...this.put(fields).add] };
  }

  /** A value that stays the same is no edit, so saving a whole entity cannot undo another device's change. */
  put(fields: Fields, { always = false } = {}): Edit {
    const changed = entriesOf(this.id, fields).filter(
      ([key, value]) =>
        always || !this.byKey.has(key) || fingerprint(valueOf(this.shown(key))) !== fingerprint(value, key),
    );
    return {
      remove: changed.flatMap(([key]) => this.of(key)),
      add: changed.flatMap(([key, value]) => this.state(key, 'set', value)),
    };
  }

  patch(fields: Fields): Edit {
    const add = entriesOf(this.id, fields).flatMap(([key, value]) => {
      const facts = this.state(key, 'add', this.byKey.has(key) && !Array.isArray(value) ? [value] : value);
      return this.isMarkedAsArray(key) ? facts.filter((fact) => fact.value) : facts;
    });
    return { remove: [], add };
  }

  deleteAll(): Edit {
    return { remove: this.facts, add: [] };
  }

  deleteKeys(keys: readonly string[]): Edit {
    if (keys.includes('@id')) throw new TypeError(`The @id of "${this.id}" cannot change.`);
    return { remove: keys.flatMap((key) => this.of(key)), add: [] };
  }

  deleteValues(fields: Fields): Edit {
    const edits = entriesOf(this.id, fields).map(([key, value]): Edit => {
      const unwanted = new Set((Array.isArray(value) ? value : [value]).map((each) => fingerprint(each, key)));
      const matches = (fact: Fact): boolean => !!fact.value && unwanted.has(fingerprint(fromLiteral(fact.value)));
      const shown = this.shown(key);
      if (!shown.some(matches)) return { remove: [], add: [] };
      // A single value takes its key with it, but an array stays an array, even an empty one.
      if (!Array.isArray(valueOf(shown))) return this.deleteKeys([key]);
      const remove = this.of(key).filter(matches);
      return { remove, add: this.isMarkedAsArray(key) ? [] : this.state(key, 'add', []) };
    });
    return { remove: edits.flatMap(({ remove }) => remove), add: edits.flatMap(({ add }) => add) };
  }

  private of(key: string): Fact[] {
    return this.byKey.get(key) ?? [];
  }

  private shown(key: string): Fact[] {
    return settle(this.of(key)).shown;
  }

  private isMarkedAsArray(key: string): boolean {
    return this.shown(key).some(({ value }) => !value);
  }

  private state(key: string, action: Fact['action'], value: Value): Edit['add'] {
    const about = { entity: this.id, key, action };
    if (!Array.isArray(value)) return [{ ...about, value: toLiteral(value, key) }];
    return [about, ...Array.from(value, (each) => ({ ...about, value: toLiteral(each, key) }))];
  }
}
