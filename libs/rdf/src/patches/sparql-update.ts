import { DataFactory, type Quad } from 'n3';
import type { Pattern as SparqlPattern, Quads, SparqlQuery, UpdateOperation } from 'sparqljs';
import { quadOf, statementChecker, syntaxProblem } from '../model/terms.js';
import { parseTurtle } from '../syntaxes/parse.js';
import { malformedPatch, patternOf, type Operation, type Pattern } from './patch.js';

const SUPPORTED = 'INSERT DATA, DELETE DATA, DELETE WHERE and DELETE/INSERT/WHERE over plain triple patterns';
const unsupported = (): Error => malformedPatch(`Of SPARQL Update, only these are supported: ${SUPPORTED}.`);

/** The parser joins a relative IRI to its base as it is, so `../a` still has to be resolved (RFC 3986 §5.2). */
function termFactory(baseIri: string): typeof DataFactory {
  const directory = baseIri.slice(0, baseIri.lastIndexOf('/') + 1);
  const origin = /^[^/]*\/\/[^/]*/.exec(baseIri)?.[0] ?? '';
  const resolve = (iri: string): string => {
    if (!iri.startsWith(`${origin}/`) || !(/\/\.\.?([/#?]|$)/.test(iri) || iri.startsWith(`${origin}//`))) return iri;
    return parseTurtle(`<${iri.slice(origin.length)}> a <>.`, directory)[0]?.subject.value ?? iri;
  };
  return { ...DataFactory, namedNode: (iri: string) => DataFactory.namedNode(resolve(iri)) } as typeof DataFactory;
}

function operationOf(update: UpdateOperation, check: (quad: Quad) => void): Operation {
  const patternsOf = (groups: readonly (Quads | SparqlPattern)[] = []): Pattern[] =>
    groups.flatMap((group) => {
      if (group.type !== 'bgp') throw unsupported();
      return group.triples.map(({ subject, predicate, object }) => {
        if (!('termType' in predicate)) throw unsupported();
        const quad = quadOf([subject, predicate, object]);
        check(quad);
        return patternOf(quad);
      });
    });
  if (!('updateType' in update) || update.graph || ('using' in update && update.using)) throw unsupported();
  const deletes = 'delete' in update ? patternsOf(update.delete) : [];
  const inserts = 'insert' in update ? patternsOf(update.insert) : [];
  const where = 'where' in update ? patternsOf(update.where) : [];
  return { where: update.updateType === 'deletewhere' ? deletes : where, deletes, inserts, matches: 'each' };
}

export async function parseSparqlUpdate(text: string, baseIRI: string): Promise<Operation[]> {
  const { default: sparql } = await import('sparqljs');
  let parsed: Partial<SparqlQuery>;
  try {
    parsed = new sparql.Parser({ baseIRI, factory: termFactory(baseIRI) }).parse(text);
  } catch (error) {
    throw syntaxProblem('SPARQL Update', error);
  }
  if (parsed.type === 'query') throw unsupported();
  const check = statementChecker(text.length);
  return ('updates' in parsed ? (parsed.updates ?? []) : []).map((update) => operationOf(update, check));
}
