import type { Quad } from '@rdfjs/types';
import { Parser, Writer } from 'n3';

/** Turtle, IRIREF. The writer passes these through, so they would end the IRI and be read as more triples. */
// eslint-disable-next-line no-control-regex
const NOT_IN_IRI = /[\u0000-\u0020<>"{}|^`\\]/;

function checked(quads: Iterable<Quad>): Quad[] {
  // Spread, because `Array.from` would take a plain object for an empty graph.
  return [...quads].map((quad) => {
    if (!(Object(quad) as Partial<Quad>).graph)
      throw new TypeError('RDF must be Turtle text or quads. Put bytes in a Blob.');
    if (quad.graph.termType !== 'DefaultGraph') throw new TypeError('Turtle cannot hold a named graph.');
    const object = quad.object.termType === 'Literal' ? quad.object.datatype : quad.object;
    const faulty = [quad.subject, quad.predicate, object].find(({ value }) => NOT_IN_IRI.test(value));
    if (faulty) throw new TypeError(`${JSON.stringify(faulty.value)} is not an IRI.`);
    return quad;
  });
}

export function isIri(text: string): boolean {
  return URL.canParse(text) && !NOT_IN_IRI.test(text);
}

/**
 * The Android library labels blank nodes with phone numbers and email addresses, which JSON-LD allows and Turtle
 * does not. The Community Solid Server copies them into its Turtle all the same.
 */
function withLegalLabels(text: string): string {
  const stringIriOrLabel = /"(?:\\.|[^"\\])*"|<[^>]*>|(?<=^|\s)_:(\S*[^\s.,;])/g;
  const escape = (character: string): string => `_${character.charCodeAt(0)}_`;
  return text.replace(stringIriOrLabel, (match, label?: string) =>
    label ? `_:${label.replace(/[^a-z\d]/gi, escape)}` : match,
  );
}

export function parseTurtle(text: string, baseIRI: string): Quad[] {
  const parse = (turtle: string): Quad[] => new Parser({ baseIRI, format: 'text/turtle' }).parse(turtle);
  try {
    return parse(text);
  } catch (cause) {
    try {
      return parse(withLegalLabels(text));
    } catch {
      throw new SyntaxError(`The Turtle of ${baseIRI} is malformed: ${(cause as Error).message}`, { cause });
    }
  }
}

export function writeTurtle(quads: Iterable<Quad>): string {
  const writer = new Writer();
  let text = '';
  writer.addQuads(checked(quads));
  // With no stream to write to, it answers at once.
  writer.end((_error, result: string) => (text = result));
  return text;
}

export function writeN3Patch(deletes: Iterable<Quad>, inserts: Iterable<Quad>): string {
  const writer = new Writer({ format: 'N-Triples' });
  const formulas = Object.entries({ deletes: checked(deletes), inserts: checked(inserts) })
    .filter(([, quads]) => quads.length > 0)
    .map(([name, quads]) => `;\nsolid:${name} {\n${writer.quadsToString(quads)}}`);
  return `@prefix solid: <http://www.w3.org/ns/solid/terms#>.\n_:patch a solid:InsertDeletePatch${formulas.join('')}.\n`;
}
