import { Problem } from '@podstead/problems';
import { DataFactory, termFromId, type Quad } from 'n3';
import { randomUUID } from 'node:crypto';
import { quadOf } from '../model/terms.js';
import { Budget, solutions, type Binding } from './match.js';
import { isBlank, isTriple, isVariable, patternOf, type Operation, type Patch, type Pattern } from './patch.js';

const NUMBER = /"\+?([\d.eE+-]+)"\^\^(\S+#(?:integer|decimal|double))$/;
const BASE_STEPS = 200_000;
const STEPS_PER_TRIPLE = 50;

// Only the object can hold a space, so the key is unambiguous.
const keyOf = (triple: Pattern): string => triple.join(' ');

function bindingsOf({ where, inserts, matches }: Operation, graph: Map<string, Quad>, budget: Budget): Binding[] {
  if (where.length === 0) return [new Map()];
  const found: Binding[] = [];
  for (const binding of solutions(where, [...graph.values()].map(patternOf), budget)) {
    if (found.push(binding) > 1 && matches === 'one') {
      throw new Problem('conflict', 'The conditions of the patch match in more than one way.');
    }
  }
  // Our choice for SPARQL: clearing values that are not there is fine, but an insertion is never dropped silently.
  if (found.length === 0 && (matches === 'one' || inserts.length > 0)) {
    throw new Problem('conflict', 'The document does not match the conditions of the patch.');
  }
  return found;
}

/** The SPARQL parser reads `+1` as `1` and `1E3` as `1e3`. A number that is stored with such a spelling still counts. */
function storedKey(key: string, graph: Map<string, Quad>, budget: Budget): string {
  if (graph.has(key) || !NUMBER.test(key)) return key;
  budget.spend(graph.size);
  const respell = (_all: string, digits: string, type: string): string => `"${digits.toLowerCase()}"^^${type}`;
  return [...graph.keys()].find((each) => each.replace(NUMBER, respell) === key) ?? key;
}

function instantiate(patterns: readonly Pattern[], binding: Binding): Pattern[] {
  const freshLabel = `_:${randomUUID()}`;
  const fill = (id: string): string => (isBlank(id) ? freshLabel + id : isVariable(id) ? (binding.get(id) ?? id) : id);
  return patterns.map(([subject, predicate, object]) => [fill(subject), fill(predicate), fill(object)]);
}

/** The patched statements, or a refusal: nothing is applied in part. A patch sees only the default graph. */
export function applyPatch(quads: readonly Quad[], patch: Patch): Quad[] {
  const named = quads.filter(({ graph }) => graph.termType !== 'DefaultGraph');
  const graph = new Map<string, Quad>();
  for (const quad of quads) if (quad.graph.termType === 'DefaultGraph') graph.set(keyOf(patternOf(quad)), quad);
  const budget = new Budget(BASE_STEPS + STEPS_PER_TRIPLE * quads.length);

  for (const operation of patch) {
    const bindings = bindingsOf(operation, graph, budget);
    budget.spend(Math.max(bindings.length - 1, 0) * (operation.deletes.length + operation.inserts.length));
    const deleted = bindings
      .flatMap((binding) => instantiate(operation.deletes, binding))
      .map((triple) => storedKey(keyOf(triple), graph, budget));
    // Our choice for SPARQL too: clients rely on this refusal to notice that someone else changed the document.
    if (bindings.length === 1 && !deleted.every((key) => graph.has(key))) {
      throw new Problem('conflict', 'The patch deletes a triple that the document does not have.');
    }
    for (const key of deleted) graph.delete(key);
    for (const triple of bindings.flatMap((binding) => instantiate(operation.inserts, binding))) {
      if (!isTriple(triple))
        throw new Problem('conflict', 'A variable of the patch has a value that cannot stand there.');
      graph.set(keyOf(triple), quadOf(triple.map((id) => termFromId(id, DataFactory))));
    }
  }
  return [...graph.values(), ...named];
}
