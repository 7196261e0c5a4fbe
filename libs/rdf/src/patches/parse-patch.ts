import type { PatchMediaType } from '../model/media-types.js';
import { decodeText } from '../syntaxes/decode.js';
import { parseN3Patch } from './n3-patch.js';
import { checkPatch, type Patch } from './patch.js';
import { parseSparqlUpdate } from './sparql-update.js';

/** Refuses with 400 what does not parse, and with 422 what parses but is no patch that we can apply. */
export async function parsePatch(
  source: string | Uint8Array,
  { mediaType, baseIri }: { readonly mediaType: PatchMediaType; readonly baseIri: string },
): Promise<Patch> {
  const text = decodeText(source);
  return checkPatch(mediaType === 'text/n3' ? [parseN3Patch(text, baseIri)] : await parseSparqlUpdate(text, baseIri));
}
