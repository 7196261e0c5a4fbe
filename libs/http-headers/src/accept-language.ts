import { preferencesOf } from './preferences.js';

const LANGUAGE_TAG = /([a-z]+)[\w-]*/g;

/**
 * The offer that `Accept-Language` likes best, and of equals the one it names first (RFC 9110 §12.5.4). Regions are
 * ignored. Blanks also separate tags, as in the `ui_locales` of OpenID Connect.
 */
export function negotiateLanguage<Offer extends string>(
  acceptLanguage: string | undefined,
  offers: readonly Offer[],
): Offer | undefined {
  let best: { offer?: Offer; quality: number } = { quality: 0 };
  for (const { value, quality } of preferencesOf(acceptLanguage ?? '')) {
    for (const [, language] of value.matchAll(LANGUAGE_TAG)) {
      const offer = offers.find((each) => each === language);
      if (offer && quality > best.quality) best = { offer, quality };
    }
  }
  return best.offer;
}
