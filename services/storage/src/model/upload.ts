import { mediaTypeOf } from '@podstead/http-headers';
import { Problem } from '@podstead/problems';
import { PATCH_MEDIA_TYPES, patchTypeOf, RDF_MEDIA_TYPES, rdfTypeOf, TURTLE } from '@podstead/rdf';
import type { PatchMediaType, RdfMediaType } from '@podstead/rdf';
import type { Readable } from 'node:stream';
import type { Conditions } from './conditions.js';

/** What a PUT, POST or PATCH brings. */
export interface Upload {
  readonly contentType: string | undefined;
  readonly body: Readable;
  /** If the sender declared it. */
  readonly size?: number | undefined;
  readonly conditions: Conditions;
}

/** For a description, the statements of a container, and access rules as they arrive. */
export const MAX_AUXILIARY_BYTES = 1024 * 1024;
const MAX_CONTENT_TYPE_LENGTH = 255;

/** The type to store. RDF is always UTF-8, so its parameters say nothing. */
export function declaredType(contentType: string | undefined): string {
  if (contentType === undefined || contentType.trim() === '') {
    throw new Problem('bad-request', 'Say what the body is, in a Content-Type header.');
  }
  if (!mediaTypeOf(contentType) || contentType.length > MAX_CONTENT_TYPE_LENGTH || /[^ -~\t]/.test(contentType)) {
    const expected = `a media type such as text/plain, of at most ${MAX_CONTENT_TYPE_LENGTH} characters`;
    throw new Problem('bad-request', `Content-Type must be ${expected}.`);
  }
  return rdfTypeOf(contentType) ?? contentType.trim();
}

/** For what can only be RDF. An empty body is the empty graph, whatever it is called. */
export function declaredRdfType(contentType: string | undefined, size: number): RdfMediaType {
  const mediaType = size === 0 ? TURTLE : rdfTypeOf(declaredType(contentType));
  if (mediaType) return mediaType;
  throw new Problem('unsupported-media-type', `This resource is RDF. Send one of ${RDF_MEDIA_TYPES.join(', ')}.`);
}

export function declaredPatchType(contentType: string | undefined): PatchMediaType {
  const mediaType = patchTypeOf(declaredType(contentType));
  if (mediaType) return mediaType;
  const headers = { 'accept-patch': PATCH_MEDIA_TYPES.join(', ') };
  throw new Problem('unsupported-media-type', `Send a patch as ${PATCH_MEDIA_TYPES.join(' or ')}.`, { headers });
}

export function tooLarge(what: string, maxBytes: number): Problem {
  return new Problem('too-large', `${what} may have at most ${maxBytes} bytes.`);
}
