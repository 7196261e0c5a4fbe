import { parse } from 'content-type';

interface Preference {
  /** In lower case, without its parameters. */
  readonly value: string;
  readonly quality: number;
}

/** A weight that is no number counts as none. Java writes `q=.2`. */
function qualityOf(weight: string | undefined): number {
  return weight === undefined ? 1 : Number(/^[\d.]+/.exec(weight)?.[0] ?? 1) || 0;
}

/** The weighted list that all `Accept` headers share, in the order written (RFC 9110 §12.4.2). */
export function preferencesOf(header: string): Preference[] {
  const preferences: Preference[] = [];
  for (let start = 0; start < header.length;) {
    const { type, parameters, index } = parse(header, { comma: true, start });
    preferences.push({ value: type, quality: qualityOf(parameters.q) });
    start = index + 1;
  }
  return preferences;
}
