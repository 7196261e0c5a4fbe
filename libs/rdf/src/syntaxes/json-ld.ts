import { Problem } from '@podstead/problems';
import { DataFactory, type Quad, type Term } from 'n3';
import { quadOf, statementChecker, syntaxProblem } from '../model/terms.js';

/** Context documents by URL. */
export type JsonLdContexts = Readonly<Record<string, unknown>>;

export class MissingContext extends Problem {
  override readonly name = 'MissingContext';

  constructor(readonly url: string) {
    super('bad-request', `The JSON-LD context ${url.slice(0, 300)} is not available. Write the context in place.`);
  }
}

/** By name, since an error that comes back from a worker has lost its class. */
export function isMissingContext(error: unknown): error is MissingContext {
  return error instanceof Problem && error.name === 'MissingContext';
}

interface PlainTerm {
  readonly termType: string;
  readonly value: string;
  readonly language?: string;
  readonly datatype?: { readonly value: string };
}

interface Processor {
  toRDF(
    document: unknown,
    options: object,
  ): Promise<Record<'subject' | 'predicate' | 'object' | 'graph', PlainTerm | null>[]>;
}

const MAX_DEPTH = 64;

function nestsTooDeeply(value: unknown, room = MAX_DEPTH): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return room === 0 || Object.values(value).some((member) => nestsTooDeeply(member, room - 1));
}

function toTerm(term: PlainTerm | null): Term {
  if (!term) throw new Problem('bad-request', 'A JSON-LD list holds a value that is not a valid IRI.');
  const { termType, value, language, datatype } = term;
  if (termType === 'NamedNode') return DataFactory.namedNode(value);
  if (termType === 'BlankNode') return DataFactory.blankNode(value.replace(/^_:/, ''));
  if (termType === 'DefaultGraph') return DataFactory.defaultGraph();
  return DataFactory.literal(value, language || (datatype && DataFactory.namedNode(datatype.value)));
}

export async function parseJsonLd(text: string, base: string, contexts: JsonLdContexts = {}): Promise<Quad[]> {
  if (text.trim() === '') return [];
  let missing: MissingContext | undefined;
  const documentLoader = (url: string): Promise<object> =>
    Object.hasOwn(contexts, url)
      ? Promise.resolve({ documentUrl: url, document: structuredClone(contexts[url]) })
      : Promise.reject((missing = new MissingContext(url)));

  const { default: processor } = (await import('jsonld')) as unknown as { default: Processor };
  let statements;
  try {
    const document: unknown = JSON.parse(text);
    // The library would take a string for a URL to load.
    if (typeof document !== 'object' || document === null) throw new Error('it must be an object or an array.');
    if (nestsTooDeeply(document)) throw new Error(`it may nest at most ${MAX_DEPTH} levels.`);
    statements = await processor.toRDF(document, { base, documentLoader });
  } catch (error) {
    throw missing ?? syntaxProblem('JSON-LD', error);
  }
  const quads = statements.map(({ subject, predicate, object, graph }) =>
    quadOf([subject, predicate, object, graph].map(toTerm)),
  );
  quads.forEach(statementChecker(text.length));
  return quads;
}
