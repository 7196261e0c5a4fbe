import { common } from './common.js';
import { locale } from './language.js';

const DAY_MS = 86_400_000;
const SPANS = [
  ['year', 365 * DAY_MS],
  ['month', 30 * DAY_MS],
  ['day', DAY_MS],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;
const SIZES = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

function dates(options: Intl.DateTimeFormatOptions): (iso: string) => string {
  const format = new Intl.DateTimeFormat(locale, options);
  return (iso) => format.format(new Date(iso));
}

export const formatDate = dates({ dateStyle: 'long' });
export const formatTime = dates({ timeStyle: 'short' });
export const formatMoment = dates({ dateStyle: 'medium', timeStyle: 'short' });
export const formatUtcDay = dates({ day: 'numeric', month: 'short', timeZone: 'UTC' });

export const formatNumber = (value: number): string => value.toLocaleString(locale);
export const formatList = (items: readonly string[]): string => new Intl.ListFormat(locale).format(items);

/** "3 files". Without `many`, the plural ends in "s". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${new Intl.PluralRules(locale).select(count) === 'one' ? one : many}`;
}

export function formatUnit(value: number, unit: string): string {
  return value.toLocaleString(locale, { style: 'unit', unit, unitDisplay: 'long' });
}

/** "in 3 days", "2 hours ago". */
export function formatRelative(iso: string): string {
  const distance = Date.parse(iso) - Date.now();
  const span = SPANS.find(([, length]) => Math.abs(distance) >= length * (length > DAY_MS ? 2 : 1));
  if (!span) return distance > 0 ? common.inAMoment : common.justNow;
  return new Intl.RelativeTimeFormat(locale).format(Math.round(distance / span[1]), span[0]);
}

export function formatSize(bytes: number): string {
  const power = Math.min(SIZES.length - 1, Math.floor(Math.log2(Math.max(bytes, 1)) / 10));
  const unitDisplay = power === 0 ? 'long' : 'short';
  const options = { style: 'unit', unit: SIZES[power], unitDisplay, maximumFractionDigits: 1 } as const;
  return (bytes / 1024 ** power).toLocaleString(locale, options);
}

/** A URL or path as people read it. Characters that would reorder the text stay escaped. */
export function readable(url: string): string {
  try {
    return decodeURIComponent(url.replace(/%2F/gi, '%252F')).replace(/[\p{Cc}\p{Bidi_Control}]/gu, encodeURIComponent);
  } catch {
    return url;
  }
}

export const nameOf = (url: string): string => readable(/([^/]*)\/?$/.exec(url)?.[1] ?? url);

/** `https://w3id.org/dpv#AcademicResearch` reads "Academic research". */
export function purposeLabel(purpose: string): string {
  const words = nameOf(purpose.replace(/.*[#:](?=[^/]+$)/, ''))
    .replace(/(\p{Ll})(\p{Lu})(?=\p{Ll})/gu, (_match, end: string, start: string) => `${end} ${start.toLowerCase()}`)
    .replace(/[-_]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}
