import { mediaTypeOf } from './content-type.js';
import { preferencesOf } from './preferences.js';

/** Each media range, in the order written, with the highest quality that it is given. */
function qualitiesOf(accept: string): Map<string, number> {
  const qualities = new Map<string, number>();
  for (const { value, quality } of preferencesOf(accept)) {
    if (mediaTypeOf(value)) qualities.set(value, Math.max(quality, qualities.get(value) ?? 0));
  }
  return qualities;
}

/** The media ranges that an `Accept` header names and does not refuse, in the order written. */
export function acceptedRanges(accept: string | undefined): string[] {
  return [...qualitiesOf(accept ?? '')].filter(([, quality]) => quality > 0).map(([range]) => range);
}

/**
 * The offer that an `Accept` header likes best, and of equals the first (RFC 9110 §12.5.1). Our choice: a range's
 * parameters are ignored, since clients ask for `text/turtle; charset=utf-8` and for profiles of JSON-LD. The
 * `negotiator` package would refuse both.
 */
export function negotiate<Offer extends string>(
  accept: string | undefined,
  offers: readonly Offer[],
): Offer | undefined {
  if (accept === undefined || accept === '*/*' || accept === offers[0]) return offers[0];
  const qualities = qualitiesOf(accept);
  if (qualities.size === 0) return offers[0];
  const scores = offers.map(
    (offer) =>
      qualities.get(offer) ?? qualities.get(`${offer.slice(0, offer.indexOf('/'))}/*`) ?? qualities.get('*/*') ?? 0,
  );
  const best = Math.max(...scores);
  return best > 0 ? offers[scores.indexOf(best)] : undefined;
}
