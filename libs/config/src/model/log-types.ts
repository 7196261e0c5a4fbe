import { choice, fromText } from './value-types.js';

/** Lowest first. */
export const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

const JAVA_LEVELS = new Map<string, LogLevel>([
  ['all', 'trace'],
  ['finest', 'trace'],
  ['finer', 'trace'],
  ['fine', 'debug'],
  ['config', 'debug'],
  ['warning', 'warn'],
  ['severe', 'error'],
  ['off', 'silent'],
]);

export const logLevel = fromText(`one of ${LOG_LEVELS.join(', ')}, or a Java level such as WARNING`, (value) => {
  const name = value.toLowerCase();
  return LOG_LEVELS.find((level) => level === name) ?? JAVA_LEVELS.get(name);
});

/** Takes Java's leading flags and its escaped punctuation. The `u` flag refuses what would mean something else here. */
export const redactionPattern = fromText('a regular expression, which may start with flags such as (?i)', (value) => {
  const [, flags = '', source = ''] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(value) ?? [];
  const escaped = source.replace(/\\([ -/:-@[-`{-~])/g, (_, mark: string) => `\\x${mark.charCodeAt(0).toString(16)}`);
  try {
    return new RegExp(escaped, `gu${flags}`);
  } catch {
    return undefined;
  }
});

const ACTIONS = ['REPLACE', 'PLAIN', 'DROP', 'PRIORITIZE', 'SHA256'] as const;

export interface RedactionRule {
  readonly field?: string;
  readonly pattern?: RegExp;
  readonly exception?: string;
  readonly action?: (typeof ACTIONS)[number];
  readonly replacement?: string;
  readonly level?: LogLevel;
  readonly enabled?: boolean;
}

export const redactionAction = choice(...ACTIONS);

export function* redactionMistakes(rules: Readonly<Record<string, RedactionRule>>): Iterable<string> {
  for (const [name, { field, pattern, exception, action, level, enabled }] of Object.entries(rules)) {
    if (enabled === false) continue;
    const rule = `The log redaction rule ${name}`;
    if ([field, pattern, exception].filter((target) => target !== undefined).length !== 1) {
      yield `${rule} needs exactly one of FIELD, PATTERN and EXCEPTION.`;
    } else if ((action === 'PLAIN' || action === 'DROP') && field === undefined) {
      yield `${rule} can use ${action} only on a FIELD.`;
    }
    if (action === 'PRIORITIZE' && level === undefined) yield `${rule} needs a LEVEL to PRIORITIZE.`;
  }
}
