// An observed-remove set with a version vector (Bieniusa et al., "An optimized conflict-free replicated set").
// Edits add and remove facts. What was removed leaves nothing behind: a fact that a replica has seen and lacks is gone.
import type { Literal } from './values.js';

export interface Fact {
  /** `time.author.position`, and `.copier` if it was brought back with its entity. */
  readonly id: string;
  readonly entity: string;
  readonly key: string;
  /** `set` competes with other devices' values for the key, and `add` joins them. */
  readonly action: 'set' | 'add';
  /** A fact without one says that the key holds an array. */
  readonly value?: Literal;
}

export interface ReplicaState {
  readonly facts: readonly Fact[];
  /** For each author, the time of their latest edit that this state takes into account. */
  readonly seen: ReadonlyMap<string, number>;
}

export const EMPTY: ReplicaState = { facts: [], seen: new Map() };
export const FACT_ID = /^\d{1,16}\.[\w-]+\.\d+(\.[\w-]+)?$/;

export function newAuthor(): string {
  return crypto.randomUUID().replaceAll('-', '').slice(-15);
}

export function stampOf({ id }: Fact): { time: number; author: string; position: number; copier: string | undefined } {
  const [time, author = '', position, copier] = id.split('.');
  return { time: Number(time), author, position: Number(position), copier };
}

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    groups.set(keyOf(item), group);
    group.push(item);
  }
  return groups;
}

export function latestTimes(times: Iterable<readonly [author: string, time: number]>): Map<string, number> {
  const latest = new Map<string, number>();
  for (const [author, time] of times) latest.set(author, Math.max(time, latest.get(author) ?? 0));
  return latest;
}

function hasSeen({ seen }: ReplicaState, fact: Fact): boolean {
  const { time, author, copier } = stampOf(fact);
  return time <= (seen.get(copier ?? author) ?? 0);
}

export interface Edit {
  readonly remove: readonly Fact[];
  readonly add: readonly Omit<Fact, 'id'>[];
}

/** The time follows the clock, but is always later than every edit seen, so a slow clock loses nothing. */
export function applyEdit(state: ReplicaState, author: string, { remove, add }: Edit): ReplicaState {
  if (remove.length + add.length === 0) return state;
  const time = [...state.seen.values()].reduce((latest, each) => Math.max(latest, each + 1), Date.now());
  const removed = new Set(remove);
  const added = add.map((fact, position) => ({ id: `${time}.${author}.${position}`, ...fact }));
  return {
    facts: [...state.facts.filter((fact) => !removed.has(fact)), ...added],
    seen: added.length === 0 ? state.seen : new Map(state.seen).set(author, time),
  };
}

/** If `other` deleted an entity without having seen an edit of it, the edit wins, and the entity stays whole. */
function rescued(state: ReplicaState, other: ReplicaState, copier: string): Fact[] {
  const present = new Set(other.facts.map(({ entity }) => entity));
  const absent = state.facts.filter(({ entity }) => !present.has(entity));
  const edited = new Set(absent.filter((fact) => !hasSeen(other, fact)).map(({ entity }) => entity));
  const lost = absent.filter((fact) => edited.has(fact.entity) && hasSeen(other, fact));
  const copies = lost.map((fact) => ({ ...fact, id: [...fact.id.split('.', 3), copier].join('.') }));
  return [...new Map(copies.map((fact) => [fact.id, fact])).values()];
}

export function merge(one: ReplicaState, other: ReplicaState): ReplicaState {
  const inOther = new Set(other.facts.map(({ id }) => id));
  const inOne = new Set(one.facts.map(({ id }) => id));
  const copier = newAuthor();
  const copies = [...rescued(one, other, copier), ...rescued(other, one, copier)];
  return {
    facts: [
      ...one.facts.filter((fact) => inOther.has(fact.id) || !hasSeen(other, fact)),
      ...other.facts.filter((fact) => !inOne.has(fact.id) && !hasSeen(one, fact)),
      ...copies,
    ],
    seen: latestTimes([...one.seen, ...other.seen, ...copies.map((fact) => [copier, stampOf(fact).time] as const)]),
  };
}
