import { ENGLISH, type Text } from './english.js';
import { FRENCH } from './french.js';

export const TEXTS = { en: ENGLISH, fr: FRENCH } satisfies Record<string, Text>;

export type Language = keyof typeof TEXTS;

export const LANGUAGES = Object.keys(TEXTS) as Language[];

/** The best of ours for an `Accept-Language` header, or for the space-separated `ui_locales` of OpenID Connect. */
export function preferredLanguage(preferences = ''): Language | undefined {
  const ranges = [...preferences.matchAll(/([a-z]+)[\w-]*(?:\s*;\s*q=([\d.]+))?/gi)]
    .map(([, tag = '', quality = '1']) => ({ language: tag.toLowerCase() as Language, quality: Number(quality) }))
    .filter(({ language, quality }) => LANGUAGES.includes(language) && quality > 0);
  return ranges.sort((one, other) => other.quality - one.quality)[0]?.language;
}
