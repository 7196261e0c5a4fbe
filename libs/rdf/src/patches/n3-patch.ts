import { Parser, type Quad } from 'n3';
import { statementChecker, syntaxProblem } from '../model/terms.js';
import { RDF_TYPE, SOLID, XSD } from '../model/vocabulary.js';
import { isBlank, malformedPatch, patternOf, type Operation, type Pattern } from './patch.js';

const PARTS = [`${SOLID}where`, `${SOLID}deletes`, `${SOLID}inserts`];
/** Notation3 gives `{}` and `true` the same meaning. */
const EMPTY_FORMULA = `"true"^^${XSD}boolean`;

/** The parser puts the name of its formula, and a dot, before each label. */
function labelsIn(patterns: Pattern[]): string[] {
  return patterns.flat().flatMap((id) => (isBlank(id) && id.includes('.') ? [id.slice(id.indexOf('.'))] : []));
}

export function parseN3Patch(text: string, baseIRI: string): Operation {
  let quads: Quad[];
  try {
    quads = new Parser({ format: 'text/n3', baseIRI }).parse(text);
  } catch (error) {
    throw syntaxProblem('Notation3', error);
  }
  quads.forEach(statementChecker(text.length));

  const outer = quads.filter(({ graph }) => graph.termType === 'DefaultGraph');
  const typed = outer.filter(
    ({ predicate, object }) => predicate.value === RDF_TYPE && object.id === `${SOLID}InsertDeletePatch`,
  );
  const described = [...typed, ...outer.filter(({ predicate }) => PARTS.includes(predicate.value))];
  if (typed[0] === undefined || new Set(described.map(({ subject }) => subject.id)).size > 1) {
    throw malformedPatch('An N3 Patch has exactly one patch resource, of the type solid:InsertDeletePatch.');
  }
  if (!['NamedNode', 'BlankNode'].includes(typed[0].subject.termType)) {
    throw malformedPatch('The patch resource is an IRI or a blank node.');
  }

  const formulas = new Set(quads.map(({ graph }) => graph.id));
  const [where = [], deletes = [], inserts = []] = PARTS.map((part) => {
    const name = `solid:${part.slice(SOLID.length)}`;
    const [formula, another] = outer.filter(({ predicate }) => predicate.value === part).map(({ object }) => object);
    if (another) throw malformedPatch(`A patch has at most one ${name}.`);
    if (!formula || formula.id === EMPTY_FORMULA) return [];
    if (formula.termType !== 'BlankNode' || outer.some(({ subject }) => subject.equals(formula))) {
      throw malformedPatch(`The value of ${name} is a formula in braces.`);
    }
    const patterns = quads.filter(({ graph }) => graph.equals(formula)).map(patternOf);
    if (patterns.flat().some((id) => formulas.has(id))) throw malformedPatch(`Formulas cannot nest in ${name}.`);
    return patterns;
  });

  const conditionLabels = new Set(labelsIn(where));
  if (labelsIn(inserts).some((label) => conditionLabels.has(label))) {
    throw malformedPatch('A blank node label cannot be in both solid:where and solid:inserts. Use a variable.');
  }
  return { where, deletes, inserts, matches: 'one' };
}
