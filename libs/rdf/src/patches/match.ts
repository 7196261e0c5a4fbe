import { isBlank, isVariable, malformedPatch, type Pattern } from './patch.js';

export type Binding = ReadonlyMap<string, string>;

const isOpen = (id: string): boolean => isVariable(id) || isBlank(id);

/** Matching patterns can take exponential time, so one patch gets a fixed amount of work. */
export class Budget {
  constructor(private steps: number) {}

  spend(steps: number): void {
    this.steps -= steps;
    if (this.steps < 0) throw malformedPatch('The conditions of this patch take too much work. Make them narrower.');
  }
}

function extend(binding: Binding, pattern: Pattern, triple: Pattern): Binding | undefined {
  let extended: Map<string, string> | undefined;
  for (const [place, id] of pattern.entries()) {
    const actual = triple[place] ?? '';
    const wanted = isOpen(id) ? (extended ?? binding).get(id) : id;
    if (wanted === undefined) (extended ??= new Map(binding)).set(id, actual);
    else if (wanted !== actual) return undefined;
  }
  return extended ?? binding;
}

/** The distinct ways to bind the variables of `patterns`. Their blank nodes match anything, and are not reported. */
export function* solutions(
  patterns: readonly Pattern[],
  triples: readonly Pattern[],
  budget: Budget,
): Generator<Binding> {
  budget.spend(triples.length);
  const indexes = [0, 1, 2].map((place) => {
    const index = new Map<string | undefined, Pattern[]>();
    for (const triple of triples) {
      const known = index.get(triple[place]);
      if (known) known.push(triple);
      else index.set(triple[place], [triple]);
    }
    return index;
  });
  const candidatesFor = (pattern: Pattern, binding: Binding): readonly Pattern[] =>
    pattern.reduce((fewest, id, place) => {
      const value = isOpen(id) ? binding.get(id) : id;
      const found = value === undefined ? triples : (indexes[place]?.get(value) ?? []);
      return found.length < fewest.length ? found : fewest;
    }, triples);

  function* search(open: readonly Pattern[], binding: Binding): Generator<Binding> {
    if (open.length === 0) {
      yield binding;
      return;
    }
    budget.spend(open.length);
    const { pattern, candidates } = open
      .map((each) => ({ pattern: each, candidates: candidatesFor(each, binding) }))
      .reduce((best, each) => (each.candidates.length < best.candidates.length ? each : best));
    const rest = open.filter((each) => each !== pattern);
    for (const triple of candidates) {
      budget.spend(1 + binding.size);
      const extended = extend(binding, pattern, triple);
      if (extended) yield* search(rest, extended);
    }
  }

  const variables = [...new Set(patterns.flat().filter(isVariable))];
  const seen = new Set<string>();
  for (const binding of search(patterns, new Map())) {
    const key = JSON.stringify(variables.map((variable) => binding.get(variable)));
    if (!seen.has(key)) yield binding;
    seen.add(key);
  }
}
