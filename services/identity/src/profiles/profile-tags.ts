import { listsEtag } from '@podstead/http-headers';
import { Problem } from '@podstead/problems';
import { RDF_MEDIA_TYPES, type RdfMediaType } from '@podstead/rdf';
import type { IncomingHttpHeaders } from 'node:http';
import { digestOf } from '../secrets/secrets.js';

export function tagOf(turtle: string, mediaType: RdfMediaType): string {
  return `"${digestOf(`${mediaType} ${turtle}`).slice(0, 22)}"`;
}

/** RFC 9110 §13.1. A write may name the tag of any current representation. */
export function checkConditions(headers: IncomingHttpHeaders, turtle: string): void {
  const tags = RDF_MEDIA_TYPES.map((mediaType) => tagOf(turtle, mediaType));
  const { 'if-match': ifMatch, 'if-none-match': ifNoneMatch } = headers;
  if ((ifMatch !== undefined && !listsEtag(ifMatch, 'strong', tags)) || listsEtag(ifNoneMatch, 'weak', tags))
    throw new Problem('precondition-failed', 'The profile is not as the request expects. Read it again.');
}
