import { duration } from '@podstead/config';
import { isWebId, type WebId } from '@podstead/identifiers';
import { WELL_FORMED } from '@podstead/problems';
import { z } from 'zod';
import { modesSchema } from './terms.js';

const MAX_LIST_LENGTH = 500;
const MAX_RULES = 50;
const MAX_PERIOD_MS = 36_500 * 86_400_000;

export const webIdSchema = z.custom<WebId>(isWebId, 'A WebID is an absolute http or https URL.');

const listOf = <T>(item: z.ZodType<T>): z.ZodOptional<z.ZodArray<z.ZodType<T>>> =>
  z.array(item).min(1, 'Leave the list out, or give at least one entry.').max(MAX_LIST_LENGTH).optional();
const purposes = listOf(
  z
    .url('A purpose is an absolute IRI.')
    .max(2000)
    .regex(...WELL_FORMED),
);

/** Nothing but 0 comes of text that is not a duration. */
export const milliseconds = (period: string): number => duration.schema.safeParse(period).data ?? 0;

const period = z
  .string()
  .refine(
    (text) => milliseconds(text) > 0 && milliseconds(text) <= MAX_PERIOD_MS,
    `It must be ${duration.expected}, and at most 100 years.`,
  );

const ruleSchema = z.strictObject({ requesters: listOf(webIdSchema), purposes, modes: modesSchema.optional() });

// Strict, since a misspelt limit would otherwise allow everything.
export const policySchema = z.strictObject({
  /** Its URL, or its path in the pod. */
  container: z.string().max(2000),
  approvals: z.int().min(1).max(MAX_LIST_LENGTH).default(1),
  approvers: listOf(webIdSchema),
  purposes,
  modes: modesSchema.optional(),
  maxDuration: period.optional(),
  lapseAfter: period.optional(),
  autoApprove: z.array(ruleSchema).max(MAX_RULES).default([]),
  autoRefuse: z.array(ruleSchema).max(MAX_RULES).default([]),
});

/** A condition that is left out holds for every request. */
export type AutomaticRule = z.infer<typeof ruleSchema>;
/** Its `container` is a canonical URL. A list that is left out allows anything. */
export type Policy = z.infer<typeof policySchema>;
export type PolicyRules = Omit<Policy, 'container'>;
