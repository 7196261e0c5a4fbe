import { environmentName, variableNames } from '../model/setting.js';
import { ALL_SETTINGS } from '../settings/schema.js';
import type { Entry, Source } from './sources.js';

/** What Kubernetes adds to the environment for each Service whose name starts with `podstead`. */
const SERVICE_LINK = /_SERVICE_(HOST|PORT(_\w+)?)$|_PORT_\d+_(TCP|UDP|SCTP)(_PROTO|_PORT|_ADDR)?$/;
const MAX_TYPOS = 2;

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const [replace = 0, remove = 0, insert = 0] = [row[j], row[j + 1], next[j]];
      next.push(Math.min(replace + Number(from[i] !== to[j]), remove + 1, insert + 1));
    }
    row = next;
  }
  return row[to.length] ?? 0;
}

function hint({ name, variable }: Entry): string {
  const isKey = name.length !== variable.length;
  const [nearest] = [...ALL_SETTINGS]
    .flatMap(([key, definition]) =>
      variableNames(key, definition).map((known) => ({
        spelling: isKey && known === environmentName(key) ? key : known,
        distance: editDistance(variable, known),
      })),
    )
    .sort((one, other) => one.distance - other.distance);
  return nearest && nearest.distance <= MAX_TYPOS ? ` Did you mean ${nearest.spelling}?` : '';
}

/**
 * A name of ours that means nothing is a mistake in a file. In the environment, which other programs share, it is
 * only worth a warning, as are those settings of Inrupt's that have no counterpart here.
 */
export function unknownNames(
  sources: readonly Source[],
  recognized: ReadonlySet<Entry>,
): { mistakes: string[]; warnings: string[] } {
  const unknown = (kind: Source['kind'], prefix: string): Entry[] =>
    sources
      .flatMap((source) => (source.kind === kind ? source.entries : []))
      .filter((entry) => entry.variable.startsWith(prefix) && !recognized.has(entry) && !SERVICE_LINK.test(entry.name));
  const describe = (entry: Entry): string => `${entry.label} is not a setting.${hint(entry)}`;
  const warnings = [unknown('environment', 'PODSTEAD_'), unknown('environment', 'INRUPT_'), unknown('file', 'INRUPT_')];
  return { mistakes: unknown('file', 'PODSTEAD_').map(describe), warnings: warnings.flat().map(describe) };
}
