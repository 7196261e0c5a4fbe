import { mediaTypeOf, negotiate } from '@podstead/http-headers';
import { Problem } from '@podstead/problems';
import { RDF_MEDIA_TYPES, rdfTypeOf } from '@podstead/rdf';
import { Readable } from 'node:stream';
import type { State } from './conditions.js';
import type { ByteRange } from './content.js';

export interface StreamedBody {
  /** Unknown for a long listing, which then takes no range. */
  readonly size?: number;
  open(range?: ByteRange): Promise<Readable>;
}

/** One representation of a resource. Its body is made only if it is needed. */
export interface Rendition extends State {
  readonly contentType: string;
  readonly etag: string;
  /** It can change while `modifiedAt` stays, as a listing does when a member is replaced. */
  readonly isDerived?: boolean;
  body(): Promise<Buffer | StreamedBody>;
}

/** The media type to serve. The stored one wins a tie. */
export function chooseType(storedType: string, accept: string | undefined): string {
  if (accept === undefined || accept === storedType) return storedType;
  const stored = mediaTypeOf(storedType) ?? storedType;
  const offers = rdfTypeOf(stored) ? [stored, ...RDF_MEDIA_TYPES.filter((type) => type !== stored)] : [stored];
  const chosen = negotiate(accept, offers);
  if (chosen === undefined) throw new Problem('not-acceptable', `This resource is available as ${offers.join(', ')}.`);
  return chosen === stored ? storedType : chosen;
}

export async function openRendition(rendition: Rendition): Promise<{ body: Readable; size: number | undefined }> {
  const body = await rendition.body();
  if (Buffer.isBuffer(body)) return { body: Readable.from([body], { objectMode: false }), size: body.length };
  return { body: await body.open(), size: body.size };
}
