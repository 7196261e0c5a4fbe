import { negotiateLanguage } from '@podstead/http-headers';
import { ENGLISH, type Text } from './english.js';
import { FRENCH } from './french.js';

export const TEXTS = { en: ENGLISH, fr: FRENCH } satisfies Record<string, Text>;

export type Language = keyof typeof TEXTS;

export const LANGUAGES = Object.keys(TEXTS) as Language[];

/** The best of ours for an `Accept-Language` header, or for the space-separated `ui_locales` of OpenID Connect. */
export function preferredLanguage(preferences: string | undefined): Language | undefined {
  return negotiateLanguage(preferences, LANGUAGES);
}
