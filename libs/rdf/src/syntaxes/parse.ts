import { Parser, type Quad } from 'n3';
import { JSON_LD, TURTLE, type RdfMediaType } from '../model/media-types.js';
import { statementChecker, syntaxProblem } from '../model/terms.js';
import { decodeText } from './decode.js';
import { parseJsonLd, type JsonLdContexts } from './json-ld.js';

export interface Graph {
  readonly quads: readonly Quad[];
  readonly prefixes?: Readonly<Record<string, string>> | undefined;
}

export interface ParseOptions {
  readonly mediaType: RdfMediaType;
  readonly baseIri: string;
  /** Remote JSON-LD contexts. One that is neither here nor bundled is refused with `MissingContext`. */
  readonly contexts?: JsonLdContexts | undefined;
}

/** Below this, the parser's quicker mode is used, which holds all tokens at once. */
const SMALL_TEXT = 256 * 1024;

function parseAtOnce(text: string, format: string, baseIRI: string): Graph & { quads: Quad[] } {
  const prefixes: Record<string, string> = {};
  let quads: Quad[];
  try {
    quads = new Parser({ format, baseIRI }).parse(text, null, (name, iri) => (prefixes[name] = iri.value));
  } catch (error) {
    throw syntaxProblem(format, error);
  }
  quads.forEach(statementChecker(text.length));
  return { quads, prefixes };
}

function parseGradually(text: string, { mediaType, baseIri }: ParseOptions, keep: boolean): Promise<Graph> {
  const check = statementChecker(text.length);
  const quads: Quad[] = [];
  const prefixes: Record<string, string> = {};
  let failed = false;
  return new Promise((resolve, reject: (error: Error) => void) => {
    const onQuad = (error: Error | null, quad: Quad | null): void => {
      if (failed) return;
      try {
        if (error) throw syntaxProblem(mediaType, error);
        if (!quad) return resolve({ quads, prefixes });
        check(quad);
        if (keep) quads.push(quad);
      } catch (refusal) {
        failed = true;
        reject(refusal as Error);
      }
    };
    new Parser({ format: mediaType, baseIRI: baseIri }).parse(
      text,
      onQuad,
      (name, iri) => (prefixes[name] = iri.value),
    );
  });
}

async function read(source: string | Uint8Array, options: ParseOptions, keep: boolean): Promise<Graph> {
  const text = decodeText(source);
  if (options.mediaType === JSON_LD) return { quads: await parseJsonLd(text, options.baseIri, options.contexts) };
  if (text.length < SMALL_TEXT) return parseAtOnce(text, options.mediaType, options.baseIri);
  return parseGradually(text, options, keep);
}

/** Refuses with 400, and the position, what does not parse. */
export function parseTurtle(source: string | Uint8Array, baseIri: string): Quad[] {
  return parseAtOnce(decodeText(source), TURTLE, baseIri).quads;
}

/** Refuses with 400 what does not parse. It fetches nothing. */
export function parseRdf(source: string | Uint8Array, options: ParseOptions): Promise<Graph> {
  return read(source, options, true);
}

/** Refuses what `parseRdf` would, without keeping the statements. */
export async function checkRdf(source: string | Uint8Array, options: ParseOptions): Promise<void> {
  await read(source, options, false);
}
