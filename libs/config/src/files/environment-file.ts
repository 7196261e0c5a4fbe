import { OperatorError } from '@podstead/problems';

// The usual parsers end a value at any `#`, turn the `\n` of "C:\new" into a line break, and skip what they do not
// understand. Each of these would change a password or a path without a word.

const ASSIGNMENT = /^\s*(?:(?:export|set)\s+)?([A-Za-z_][\w.-]*)\s*=(.*)$/is;
const NOTHING = /^\s*(#.*)?$/s;
const QUOTED = /^\s*(?:"((?:\\"|[^"])*?)"|'([^']*)')[^\S\n]*(?:\s#[^\n]*)?$/;
const MAX_VALUE_LINES = 200;

const linesOf = (content: string): string[] => content.split(/\r*\n|\r/);

export function isEnvironmentFile(content: string): boolean {
  return ASSIGNMENT.test(linesOf(content).find((line) => !NOTHING.test(line)) ?? '');
}

/** A quoted value may go on over the following lines, as a certificate does. */
function readQuoted(start: string, following: readonly string[]): { value: string; extraLines: number } | undefined {
  for (let extraLines = 0; extraLines <= following.length; extraLines++) {
    const [whole, double, single = ''] = QUOTED.exec([start, ...following.slice(0, extraLines)].join('\n')) ?? [];
    if (whole !== undefined) return { value: double?.replaceAll('\\"', '"') ?? single, extraLines };
  }
  return undefined;
}

/** Reads `NAME=value` lines. A later line wins, as in a shell. No message repeats a value, which may be secret. */
export function parseEnvironmentFile(content: string, path: string): Record<string, string> {
  const lines = linesOf(content);
  const values = new Map<string, string>();
  const mistakes: string[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? '';
    if (NOTHING.test(line)) continue;
    const refuse = (reason: string): unknown => mistakes.push(`  - Line ${index + 1} ${reason}.`);
    const [, name, rest = ''] = ASSIGNMENT.exec(line) ?? [];
    const plain = rest.replace(/\s#(\s.*)?$/s, '');
    if (name === undefined) refuse('is not of the form NAME=value');
    else if (/^\s*["']/.test(rest)) {
      const quoted = readQuoted(rest, lines.slice(index + 1, index + MAX_VALUE_LINES));
      if (quoted) values.set(name, quoted.value);
      else refuse(`must end with the quote that opens the value of ${name}`);
      index += quoted?.extraLines ?? 0;
    } else if (/^\s*[“”„‘’]/.test(rest)) refuse(`has curly quotes around ${name}, so use straight ones`);
    else if (/\s#/.test(plain)) refuse(`is ambiguous: put ${name} in quotes, or a space after the # of a comment`);
    else values.set(name, plain.trim());
  }
  if (mistakes.length > 0) {
    throw new OperatorError([`The configuration file ${path} is not valid:`, ...mistakes].join('\n'));
  }
  return Object.fromEntries(values);
}
