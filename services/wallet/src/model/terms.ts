import { canonicalResourceUrl } from '@podstead/identifiers';
import { Problem, WELL_FORMED } from '@podstead/problems';
import type { GrantMode } from '@podstead/service-contracts';
import { z } from 'zod';

export interface Terms {
  readonly resources: readonly string[];
  readonly modes: readonly GrantMode[];
  readonly purposes: readonly string[];
  /** Whether a container's contents are included. */
  readonly inherit: boolean;
  /** ISO 8601. */
  readonly expiresAt: string;
}

export const modesSchema = z.array(z.enum(['read', 'write', 'append'])).min(1, 'Give at least one mode.');

export const narrowingSchema = z.strictObject({
  resources: z
    .array(z.string().regex(...WELL_FORMED))
    .min(1, 'Keep at least one resource.')
    .optional(),
  modes: modesSchema.optional(),
  expiresAt: z.iso.datetime({ offset: true }).optional(),
});

/** What an approver keeps of a request. Whatever is left out stays as it was asked. */
export type Narrowing = z.infer<typeof narrowingSchema>;

const spelling = (url: string): string => canonicalResourceUrl(url) ?? url;

/** What all the narrowings leave of the terms. It never gives more than was asked, and may give nothing. */
export function narrow({ resources, modes, purposes, inherit, expiresAt }: Terms, by: readonly Narrowing[]): Terms {
  const kept = by.flatMap((each) => (each.resources ? [new Set(each.resources.map(spelling))] : []));
  const ends = [expiresAt, ...by.flatMap((each) => each.expiresAt ?? [])].map((end) => Date.parse(end));
  return {
    resources: resources.filter((resource) => kept.every((urls) => urls.has(spelling(resource)))),
    modes: modes.filter((mode) => by.every((each) => each.modes?.includes(mode) ?? true)),
    purposes,
    inherit,
    expiresAt: new Date(Math.min(...ends)).toISOString(),
  };
}

export function givesNothing({ resources, modes, expiresAt }: Terms, now: Date): boolean {
  return resources.length === 0 || modes.length === 0 || Date.parse(expiresAt) <= now.getTime();
}

/** Refuses a narrowing that would widen the request, so that an approver is never silently misread. */
export function requireWithin(asked: Terms, { resources = [], modes = [], expiresAt }: Narrowing, now: Date): void {
  const askedFor = new Set(asked.resources.map(spelling));
  const extra =
    resources.find((resource) => !askedFor.has(spelling(resource))) ??
    modes.find((mode) => !asked.modes.includes(mode));
  if (extra !== undefined) throw new Problem('bad-request', `The request does not ask for ${extra}.`);
  if (expiresAt === undefined) return;
  if (Date.parse(expiresAt) <= now.getTime()) throw new Problem('bad-request', 'expiresAt must lie in the future.');
  if (Date.parse(expiresAt) > Date.parse(asked.expiresAt)) {
    throw new Problem('bad-request', `expiresAt may not be later than was asked: ${asked.expiresAt}.`);
  }
}

/**
 * Reads a URL template such as `https://{domain}/{+pod}/health/` as "this path in your pod". Variables have no agreed
 * names, so only the fixed end is used. A template without one names nothing.
 */
export function resourceOfTemplate(template: string, podUrl: string): string | undefined {
  const path = /\}\/([^{}]+)$/.exec(template)?.[1];
  const url = path === undefined ? undefined : canonicalResourceUrl(podUrl + path);
  return url?.startsWith(podUrl) && url !== podUrl ? url : undefined;
}
