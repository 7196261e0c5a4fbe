import type { Settings } from '@podstead/config';
import type { IncomingHttpHeaders } from 'node:http';
import { unescape } from 'node:querystring';

export type Metadata = Readonly<Record<string, string>>;

/** A longer value is left out: W3C Baggage lets us drop an entry, but not cut it. */
const MAX_METADATA_LENGTH = 256;

/** W3C Baggage §3.3. What follows a semicolon describes the entry, and is not part of its value. */
function parseBaggage(header: string): Map<string, string> {
  const entries = new Map<string, string>();
  for (const member of header.split(',')) {
    const [entry = ''] = member.split(';', 1);
    const split = entry.indexOf('=');
    if (split > 0) entries.set(entry.slice(0, split).trim(), unescape(entry.slice(split + 1).trim()));
  }
  return entries;
}

const without = (allowed: readonly string[], denied: readonly string[]): string[] =>
  allowed.filter((name) => !denied.includes(name));

/** Decides which of the properties that an app sends with a request go where. */
export class MetadataPolicy {
  readonly logged: readonly string[];
  readonly audited: readonly string[];
  readonly reflected: readonly string[];
  private readonly propagated: readonly string[];
  private readonly headersWin: boolean;

  constructor(settings: Settings) {
    const deniedHeaders = settings.propagatorHeaderDeny.map((name) => name.toLowerCase());
    this.propagated = settings.propagatorHeaderAllow.filter((name) => !deniedHeaders.includes(name.toLowerCase()));
    this.headersWin = settings.propagatorHeaderOverrides;
    this.logged = without(settings.logMetadataAllow, settings.logMetadataDeny);
    this.audited = without(settings.auditMetadataAllow, settings.auditMetadataDeny);
    this.reflected = without(settings.reflectorHeaderAllow, settings.reflectorHeaderDeny);
  }

  /** Those of the request's properties that are among `names`, or nothing if there are none. */
  select(headers: IncomingHttpHeaders, names: readonly string[]): Metadata | undefined {
    if (names.length === 0) return undefined;
    const baggage = parseBaggage(String(headers.baggage ?? ''));
    const entries = names.flatMap((name): [string, string][] => {
      const header = this.propagated.includes(name) ? headers[name.toLowerCase()]?.toString() : undefined;
      const value = this.headersWin ? (header ?? baggage.get(name)) : (baggage.get(name) ?? header);
      return value === undefined || value.length > MAX_METADATA_LENGTH ? [] : [[name, value]];
    });
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }
}
