export const TURTLE = 'text/turtle';
export const JSON_LD = 'application/ld+json';
export const RDF_MEDIA_TYPES = [TURTLE, JSON_LD, 'application/n-triples', 'application/n-quads'] as const;
export type RdfMediaType = (typeof RDF_MEDIA_TYPES)[number];

export const PATCH_MEDIA_TYPES = ['text/n3', 'application/sparql-update'] as const;
export type PatchMediaType = (typeof PATCH_MEDIA_TYPES)[number];

const ESSENCE = /^\s*([\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+)\s*(;|$)/;

/** `type/subtype` in lower case, or nothing if the text is no media type (RFC 9110 §8.3.1). */
export function mediaTypeOf(contentType: string | undefined): string | undefined {
  return ESSENCE.exec(contentType ?? '')?.[1]?.toLowerCase();
}

export function rdfTypeOf(contentType: string | undefined): RdfMediaType | undefined {
  const mediaType = mediaTypeOf(contentType);
  return RDF_MEDIA_TYPES.find((each) => each === mediaType);
}

export function patchTypeOf(contentType: string | undefined): PatchMediaType | undefined {
  const mediaType = mediaTypeOf(contentType);
  return PATCH_MEDIA_TYPES.find((each) => each === mediaType);
}

/** The offer that an `Accept` header likes best, and of equals the first (RFC 9110 §12.5.1). */
export function negotiate<Offer extends string>(
  accept: string | undefined,
  offers: readonly Offer[],
): Offer | undefined {
  if (accept === undefined || accept === '*/*' || accept === offers[0]) return offers[0];
  const qualities = new Map<string, number>();
  for (const range of accept.replace(/"[^"]*"/g, '').split(',')) {
    const type = mediaTypeOf(range);
    const quality = Number(/;\s*q=([\d.]+)/i.exec(range)?.[1] ?? 1);
    if (type) qualities.set(type, Math.max(quality || 0, qualities.get(type) ?? 0));
  }
  if (qualities.size === 0) return offers[0];
  const scores = offers.map(
    (offer) => qualities.get(offer) ?? qualities.get(offer.replace(/\/.*/, '/*')) ?? qualities.get('*/*') ?? 0,
  );
  const best = Math.max(...scores);
  return best > 0 ? offers[scores.indexOf(best)] : undefined;
}
