import {
  applyPatch,
  parsePatch,
  parseRdf,
  PATCH_MEDIA_TYPES,
  patchTypeOf,
  RDF_MEDIA_TYPES,
  rdfTypeOf,
  type PatchMediaType,
  type RdfMediaType,
} from '@podstead/rdf';
import type { Quad } from 'n3';

/** How the body of a request becomes a change to a profile. */
export interface EditFormat<MediaType> {
  readonly types: readonly MediaType[];
  typeOf(contentType: string | undefined): MediaType | undefined;
  parse(body: Buffer, mediaType: MediaType, baseIri: string): Promise<(before: readonly Quad[]) => readonly Quad[]>;
}

export const REPLACEMENT: EditFormat<RdfMediaType> = {
  types: RDF_MEDIA_TYPES,
  typeOf: rdfTypeOf,
  async parse(body, mediaType, baseIri) {
    const { quads } = await parseRdf(body, { mediaType, baseIri });
    return () => quads;
  },
};

export const PATCH: EditFormat<PatchMediaType> = {
  types: PATCH_MEDIA_TYPES,
  typeOf: patchTypeOf,
  async parse(body, mediaType, baseIri) {
    const patch = await parsePatch(body, { mediaType, baseIri });
    return (before) => applyPatch(before, patch);
  },
};
