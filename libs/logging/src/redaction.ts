import type { LogLevel, RedactionRule } from '@podstead/config';
import { hash } from 'node:crypto';

export interface LogLine extends Record<string, unknown> {
  level: LogLevel;
}

type Fields = Record<string, unknown>;

const REDACTED = '[REDACTED]';

/** Compared in lower case, without hyphens and underscores. An operator's rule for the same field wins. */
const SECRET_FIELDS = new Set(
  `authorization cookie setcookie dpop password secret clientsecret token accesstoken idtoken refreshtoken admintoken
   privatekey`.split(/\s+/),
);
const BUILT_IN: readonly RedactionRule[] = [
  { pattern: /\beyJ[\w-]{8,}\.[\w-]+\.[\w-]*/g }, // A JSON Web Token.
  { pattern: /(?<=:\/\/[^\s/:@]*:)[^\s/]+(?=@)/g }, // The password in a URL.
];

const isFields = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

function hidden(value: unknown, { action, replacement = REDACTED }: RedactionRule): string {
  return action === 'SHA256' ? hash('sha256', typeof value === 'string' ? value : JSON.stringify(value)) : replacement;
}

/** A Java name such as `java.lang.TypeError` counts by its last part. */
function errorsOf(value: unknown, exception: string): Fields[] {
  if (!isFields(value)) return [];
  const type = exception.slice(exception.lastIndexOf('.') + 1);
  const isMatch = 'stack' in value && (value.type === type || value.name === type);
  return [...(isMatch ? [value] : []), ...Object.values(value).flatMap((member) => errorsOf(member, exception))];
}

function matches(value: unknown, { field, pattern, exception }: RedactionRule): boolean {
  if (exception !== undefined) return errorsOf(value, exception).length > 0;
  if (!isFields(value)) return typeof value === 'string' && pattern !== undefined && value.search(pattern) !== -1;
  return Object.entries(value).some(([name, member]) => name === field || matches(member, { field, pattern }));
}

/** Applies the operator's rules, and ours, to log lines. */
export class Redactor {
  private readonly priorities: RedactionRule[];
  private readonly rules: RedactionRule[];

  constructor(rules: readonly RedactionRule[]) {
    const enabled = rules.filter((rule) => rule.enabled !== false);
    this.priorities = enabled.filter(({ action }) => action === 'PRIORITIZE');
    this.rules = [...enabled.filter(({ action }) => action !== 'PRIORITIZE'), ...BUILT_IN];
  }

  /** The levels that rules may give to lines. */
  get levels(): LogLevel[] {
    return this.priorities.flatMap(({ level }) => level ?? []);
  }

  redact({ level, time, ...fields }: LogLine): LogLine {
    // An error's message is repeated in its stack, and often in the line's own message.
    const messages = this.rules.flatMap((rule) =>
      (rule.exception === undefined ? [] : errorsOf(fields, rule.exception))
        .map(({ message }) => message)
        .flatMap((message) => (typeof message === 'string' && message !== '' ? [{ message, rule }] : [])),
    );
    const inText = (text: string): string => {
      for (const { message, rule } of messages) text = text.replaceAll(message, () => hidden(message, rule));
      for (const rule of this.rules) {
        if (rule.pattern) text = text.replace(rule.pattern, (match) => match && hidden(match, rule));
      }
      return text;
    };
    const priority = this.priorities.find((rule) => matches(fields, rule));
    return { level: priority?.level ?? level, time, ...this.inFields(fields, inText) };
  }

  private inFields(fields: Fields, inText: (text: string) => string): Fields {
    const inValue = (value: unknown): unknown => {
      if (typeof value === 'string') return inText(value);
      if (Array.isArray(value)) return value.map(inValue);
      return isFields(value) ? this.inFields(value, inText) : value;
    };
    const entries = Object.entries(fields).flatMap(([name, value]): [string, unknown][] => {
      const rule = this.rules.find(({ field }) => field === name);
      if (rule?.action === 'DROP') return [];
      if (rule) return [[name, rule.action === 'PLAIN' ? value : hidden(value, rule)]];
      return [[name, SECRET_FIELDS.has(name.toLowerCase().replace(/[_-]/g, '')) ? REDACTED : inValue(value)]];
    });
    return Object.fromEntries(entries);
  }
}
