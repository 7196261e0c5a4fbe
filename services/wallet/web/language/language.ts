export const LANGUAGES = { en: 'English', fr: 'Français' } as const;

export type Language = keyof typeof LANGUAGES;

const STORAGE_KEY = 'podstead-language';

const wishes = [localStorage.getItem(STORAGE_KEY) ?? '', ...navigator.languages];

export const language: Language =
  wishes.map((tag) => tag.slice(0, 2)).find((tag): tag is Language => tag in LANGUAGES) ?? 'en';

/** With the browser's region, which decides the order of day and month. */
export const locale: string = navigator.languages.find((tag) => tag.startsWith(language)) ?? language;

export function switchLanguage(chosen: Language): void {
  localStorage.setItem(STORAGE_KEY, chosen);
  location.reload();
}

/** A feature's texts. The compiler refuses a translation that lacks one. */
export function translated<Texts>(en: Texts, fr: NoInfer<Texts>): Texts {
  return { en, fr }[language];
}
