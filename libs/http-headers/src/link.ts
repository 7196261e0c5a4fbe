import { parse } from 'content-type';
import { mediaTypeOf } from './content-type.js';

export interface Link {
  /** As written, so it may be relative. */
  readonly target: string;
  /** In lower case. */
  readonly relations: readonly string[];
  readonly mediaType: string | undefined;
}

// A target, and all up to the next one. Nothing after the `>` can fail to match, so nothing is read twice.
const LINK = /<([^<>]*)>((?:[^<"]+|"(?:[^"\\]+|\\.)*"?)*)/g;

/**
 * RFC 8288 §3. It forgives single quotes, and a missing comma or last quote. The `http-link-header` package throws on
 * some of these, and is quadratic in a run of blanks.
 */
export function linksOf(header: string | string[] | null | undefined): Link[] {
  if (!header) return [];
  return Array.from(String(header).matchAll(LINK), ([, target = '', rest = '']) => {
    const { rel = parametersOf(`${rest}"`).rel, type } = parametersOf(rest);
    return { target, relations: rel?.toLowerCase().match(/[^\s'"]+/g) ?? [], mediaType: mediaTypeOf(type) };
  });
}

/** They are written as those of a media type are, and the first of a name counts. */
function parametersOf(text: string): Partial<Record<string, string>> {
  return parse(text, { comma: true }).parameters;
}
