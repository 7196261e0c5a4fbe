import { unescape } from 'node:querystring';

/** W3C Baggage §3.3. What follows a semicolon describes the entry, and is not part of its value. */
export function baggageOf(header: string | string[] | undefined): Map<string, string> {
  const entries = new Map<string, string>();
  for (const member of String(header ?? '').split(',')) {
    const [entry = ''] = member.split(';', 1);
    const split = entry.indexOf('=');
    if (split > 0) entries.set(entry.slice(0, split).trim(), unescape(entry.slice(split + 1).trim()));
  }
  return entries;
}
