import { MAX_ACTIVITY_PAGE } from '@podstead/service-contracts';
import { z } from 'zod';
import { MAX_TEXT } from '../model/entry.js';

const DEFAULT_PAGE = 50;
const MAX_NAMES = 50;
const MAX_GRANTS = 1000;
const MAX_DAYS = 366;
const DAY_MS = 86_400_000;

/** The place of an event in a feed: its time, its record, and its index there. */
export type Place = readonly [time: number, position: number, index: number];

export const cursorOf = (place: Place): string => place.join('.');

const text = z.string().min(1).max(MAX_TEXT);
const time = z
  .union([z.iso.datetime({ offset: true }), z.iso.date()], 'Give an ISO 8601 date, or a time with its zone')
  .refine((value) => /^(19[7-9]|[2-8])/.test(value), 'Give a year from 1970 to 8999');
const day = z.iso.date().pipe(time);

const counted = {
  names: z.array(text).min(1).max(MAX_NAMES).optional(),
  actor: text.optional(),
  othersOnly: z.boolean().optional(),
  grant: text.optional(),
};

export const pageQuery = z.object({
  ...counted,
  client: text.optional(),
  purpose: text.optional(),
  resource: text.optional(),
  from: time.optional(),
  to: time.optional(),
  limit: z.int().min(1).max(MAX_ACTIVITY_PAGE).default(DEFAULT_PAGE),
  cursor: z
    .string()
    .regex(/^\d{1,13}\.\d{1,15}\.\d{1,3}$/, 'Use the `next` of the page before')
    .transform((cursor) => cursor.split('.').map(Number) as unknown as Place)
    .optional(),
});
export type PageQuery = z.output<typeof pageQuery>;

/** The same, as a query string. A parameter that we do not know is refused: ignoring a filter would mislead. */
export const pageParameters = z
  .strictObject({
    ...pageQuery.omit({ names: true }).shape,
    name: z
      .union([z.string(), z.array(z.string())])
      .transform((names) => [names].flat().flatMap((each) => each.split(',')))
      .pipe(counted.names.unwrap())
      .optional(),
    othersOnly: z.stringbool().optional(),
    limit: z.coerce.number().pipe(pageQuery.shape.limit.unwrap()).default(DEFAULT_PAGE),
  })
  .transform(({ name, ...rest }): PageQuery => ({ ...rest, names: name }));

export const countQuery = z
  .object({ ...counted, firstDay: day, lastDay: day, by: z.enum(['actor', 'grant', 'name']).optional() })
  .refine(
    ({ firstDay, lastDay }) => Date.parse(lastDay) - Date.parse(firstDay) <= MAX_DAYS * DAY_MS,
    `The days may be at most ${MAX_DAYS} apart`,
  );

export const grantsQuery = z.object({ grants: z.array(text).max(MAX_GRANTS) });
