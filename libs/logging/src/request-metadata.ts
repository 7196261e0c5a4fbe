import type { Settings } from '@podstead/config';
import { baggageOf } from '@podstead/http-headers';
import type { IncomingHttpHeaders } from 'node:http';

export type Metadata = Readonly<Record<string, string>>;

/** A longer value is left out: W3C Baggage lets us drop an entry, but not cut it. */
const MAX_METADATA_LENGTH = 256;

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
    const baggage = baggageOf(headers.baggage);
    const entries = names.flatMap((name): [string, string][] => {
      const header = this.propagated.includes(name) ? headers[name.toLowerCase()]?.toString() : undefined;
      const value = this.headersWin ? (header ?? baggage.get(name)) : (baggage.get(name) ?? header);
      return value === undefined || value.length > MAX_METADATA_LENGTH ? [] : [[name, value]];
    });
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }
}
