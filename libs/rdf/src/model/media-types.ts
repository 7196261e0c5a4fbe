import { mediaTypeOf } from '@podstead/http-headers';

export const TURTLE = 'text/turtle';
export const JSON_LD = 'application/ld+json';
export const RDF_MEDIA_TYPES = [TURTLE, JSON_LD, 'application/n-triples', 'application/n-quads'] as const;
export type RdfMediaType = (typeof RDF_MEDIA_TYPES)[number];

export const PATCH_MEDIA_TYPES = ['text/n3', 'application/sparql-update'] as const;
export type PatchMediaType = (typeof PATCH_MEDIA_TYPES)[number];

export function rdfTypeOf(contentType: string | undefined): RdfMediaType | undefined {
  const mediaType = mediaTypeOf(contentType);
  return RDF_MEDIA_TYPES.find((each) => each === mediaType);
}

export function patchTypeOf(contentType: string | undefined): PatchMediaType | undefined {
  const mediaType = mediaTypeOf(contentType);
  return PATCH_MEDIA_TYPES.find((each) => each === mediaType);
}
