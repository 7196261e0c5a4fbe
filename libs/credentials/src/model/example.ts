import { isJsonObject, type JsonObject } from './json.js';
import { expandTerm, kindOfStatus } from './vocabulary.js';

type Scalar = string | number | boolean;

/** One value of a document, and the names of the members that lead to it. */
interface Statement {
  readonly path: readonly string[];
  readonly value: Scalar;
}

/** One spelling for each meaning. */
function normalized(key: string | undefined, value: Scalar): Scalar {
  if (typeof value !== 'string') return value;
  if (key === 'hasStatus') return kindOfStatus(value) ?? value;
  if (key === 'type' || key === 'mode') return expandTerm(value);
  if (key === 'issuanceDate' || key === 'expirationDate') return Date.parse(value) || value;
  return key === 'inherit' && (value === 'true' || value === 'false') ? value === 'true' : value;
}

function statementsOf(value: unknown, path: readonly string[] = []): Statement[] {
  if (value === null || value === undefined || path.at(-1) === '@context') return [];
  if (Array.isArray(value)) return value.flatMap((member) => statementsOf(member, path));
  if (!isJsonObject(value)) return [{ path, value: normalized(path.at(-1), value as Scalar) }];
  return Object.entries(value).flatMap(([key, member]) => statementsOf(member, [...path, key]));
}

const asText = ({ path, value }: Statement): string => JSON.stringify([path, value]);

/** The example of a call to `/derive`. A credential matches if it has each of its values, in the same place. */
export class CredentialExample {
  private readonly statements: readonly Statement[];

  constructor(example: JsonObject) {
    this.statements = statementsOf(example);
  }

  get propertyCount(): number {
    return new Set(this.statements.map(({ path }) => JSON.stringify(path))).size;
  }

  /** `path` has slashes between its names. */
  textsAt(path: RegExp): string[] {
    return this.statements.filter((each) => path.test(each.path.join('/'))).map(({ value }) => String(value));
  }

  matches(credential: unknown): boolean {
    const present = new Set(statementsOf(credential).map(asText));
    return this.statements.every((statement) => present.has(asText(statement)));
  }
}
