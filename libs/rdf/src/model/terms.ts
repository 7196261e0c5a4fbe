import { errorMessage, Problem } from '@podstead/problems';
import {
  DataFactory,
  type Quad,
  type Quad_Graph,
  type Quad_Object,
  type Quad_Predicate,
  type Quad_Subject,
  type Term,
} from 'n3';

const ABSOLUTE_IRI = /^[a-z][a-z\d+.-]*:[^\0- <>"{}|^`\\]*$/i;
const LANGUAGE_TAG = /^[a-z]+(-[a-z\d]+)*$/i;
const MAX_EXPANSION = 200;
const EXPANSION_ALLOWANCE = 1024 * 1024;

export function syntaxProblem(syntax: string, error: unknown): Problem {
  const message = errorMessage(error).replace(/\s+/g, ' ');
  // Parsers quote the input, and name the position last.
  const short = message.length > 300 ? `${message.slice(0, 200)} … ${message.slice(-60)}` : message;
  return new Problem('bad-request', `This is not valid ${syntax}: ${short}`);
}

/** Refuses what some syntax could not write, since whatever is accepted must be servable in all of them. */
function checkTerm(term: Term | Quad): void {
  if (term.termType === 'NamedNode' && !ABSOLUTE_IRI.test(term.value)) {
    throw new Problem('bad-request', `${JSON.stringify(term.value.slice(0, 200))} is not a valid IRI.`);
  }
  if (term.termType === 'Quad') throw new Problem('bad-request', 'Quoted triples (RDF 1.2) are not supported.');
  if (term.termType !== 'Literal') return;
  if (term.language === '') return checkTerm(term.datatype);
  if (!LANGUAGE_TAG.test(term.id.slice(term.id.lastIndexOf('@') + 1))) {
    throw new Problem('bad-request', `${JSON.stringify(term.language.slice(0, 50))} is not a plain language tag.`);
  }
}

/** Checks each statement of a text. A long prefix, used often, could make a small text fill the memory. */
export function statementChecker(textLength: number): (quad: Quad) => void {
  let room = textLength * MAX_EXPANSION + EXPANSION_ALLOWANCE;
  return ({ subject, predicate, object, graph }) => {
    for (const term of [subject, predicate, object, graph]) {
      room -= term.id.length;
      if (room < 0) throw new Problem('too-large', `RDF may expand to at most ${MAX_EXPANSION} times its size.`);
      checkTerm(term);
    }
  };
}

/** From subject, predicate, object and, if there is one, graph. */
export function quadOf(terms: readonly unknown[]): Quad {
  return DataFactory.quad(...(terms as [Quad_Subject, Quad_Predicate, Quad_Object, Quad_Graph?]));
}
