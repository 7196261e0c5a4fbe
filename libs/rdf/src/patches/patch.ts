import { Problem } from '@podstead/problems';
import { termToId, type Term } from 'n3';

/** Subject, predicate and object as N3.js term ids: `?x` is a variable and `_:x` a blank node. */
export type Pattern = readonly [string, string, string];

export interface Operation {
  readonly where: readonly Pattern[];
  readonly deletes: readonly Pattern[];
  readonly inserts: readonly Pattern[];
  /** N3 Patch needs exactly one match of `where`. SPARQL acts on each. */
  readonly matches: 'one' | 'each';
}

/** Plain data, so that it can pass to a worker. */
export type Patch = readonly Operation[];

const MAX_CONDITIONS = 100;
const MAX_OPERATIONS = 1000;

export const isVariable = (id: string): boolean => id.startsWith('?');
export const isBlank = (id: string): boolean => id.startsWith('_:');
const isLiteral = (id: string): boolean => id.startsWith('"');

export function malformedPatch(rule: string): Problem {
  return new Problem('unprocessable', rule);
}

export function patternOf({ subject, predicate, object }: Record<'subject' | 'predicate' | 'object', Term>): Pattern {
  return [termToId(subject), termToId(predicate), termToId(object)];
}

export function isTriple([subject, predicate]: Pattern): boolean {
  return !isLiteral(subject) && !isLiteral(predicate) && !isBlank(predicate);
}

/** Solid Protocol, Modifying Resources Using N3 Patches. We hold SPARQL Update to the same rules. */
export function checkPatch(patch: Patch): Patch {
  if (patch.length > MAX_OPERATIONS) throw malformedPatch(`A patch may have at most ${MAX_OPERATIONS} operations.`);
  for (const { where, deletes, inserts } of patch) {
    if (where.length > MAX_CONDITIONS) throw malformedPatch(`A patch may have at most ${MAX_CONDITIONS} conditions.`);
    if (deletes.flat().some(isBlank)) {
      throw malformedPatch('A patch cannot delete a blank node by its label. Find it with a variable in "where".');
    }
    const changes = [...deletes, ...inserts];
    if (!changes.every(isTriple)) throw malformedPatch('A subject cannot be a literal, and a predicate is an IRI.');
    const bound = new Set(where.flat());
    const unbound = changes.flat().find((id) => isVariable(id) && !bound.has(id));
    if (unbound) throw malformedPatch(`The variable ${unbound} does not occur in "where".`);
  }
  return patch;
}
