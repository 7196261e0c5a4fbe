import { errorMessage, Problem } from '@podstead/problems';
import type { ViewFilter } from '@podstead/service-contracts';
import {
  assertValidSchema,
  buildASTSchema,
  Kind,
  NoSchemaIntrospectionCustomRule,
  OperationTypeNode,
  parse,
  specifiedRules,
  TypeInfo,
  validate,
  visit,
  visitWithTypeInfo,
  type DocumentNode,
  type GraphQLField,
  type GraphQLSchema,
  type SelectionSetNode,
} from 'graphql';
import { MAX_DEPTH, MAX_FIELDS } from './json.js';
import { copyScalarsExactly } from './scalars.js';

export interface CompiledFilter {
  readonly schema: GraphQLSchema;
  readonly document: DocumentNode;
}

/** For the members of a JSON object whose names GraphQL does not allow, such as `first-name`. */
const KEY_DIRECTIVE = 'directive @key(name: String!) on FIELD_DEFINITION';
const MAX_TOKENS = 20_000;

export function jsonKeyOf({ name, astNode }: GraphQLField<unknown, unknown>): string {
  const key = astNode?.directives?.find((directive) => directive.name.value === 'key')?.arguments?.[0]?.value;
  return key?.kind === Kind.STRING ? key.value : name;
}

/** Fragments count each time that they are used. This runs before validation, which takes quadratic time. */
function checkCost({ definitions }: DocumentNode): void {
  const fragments = definitions.filter((each) => each.kind === Kind.FRAGMENT_DEFINITION);
  const [operation, another] = definitions.filter((each) => each.kind === Kind.OPERATION_DEFINITION);
  if (operation?.operation !== OperationTypeNode.QUERY || another || operation.variableDefinitions?.length) {
    throw new Error('it must be one query, without variables.');
  }
  const unused = new Set(fragments);
  let selections = 0;
  const walk = (set: SelectionSetNode | undefined, depth: number): void => {
    for (const selection of set?.selections ?? []) {
      if (depth > MAX_DEPTH) throw new Error(`it may be at most ${MAX_DEPTH} levels deep.`);
      if (++selections > MAX_FIELDS) throw new Error(`it may select at most ${MAX_FIELDS} fields.`);
      if (selection.kind === Kind.FRAGMENT_SPREAD) {
        const fragment = fragments.find(({ name }) => name.value === selection.name.value);
        if (fragment) unused.delete(fragment);
        walk(fragment?.selectionSet, depth);
      } else walk(selection.selectionSet, selection.kind === Kind.FIELD ? depth + 1 : depth);
    }
  };
  walk(operation.selectionSet, 1);
  if (unused.size > 0) throw new Error('it has a fragment that is never used.');
}

function buildSchema(text: string): GraphQLSchema {
  const schema = buildASTSchema(parse(`${text}\n${KEY_DIRECTIVE}`, { maxLexicalTokens: MAX_TOKENS }));
  assertValidSchema(schema);
  return schema;
}

function buildQuery(schema: GraphQLSchema, text: string): DocumentNode {
  const document = parse(text, { maxLexicalTokens: MAX_TOKENS });
  checkCost(document);
  const [mistake] = validate(schema, document, [...specifiedRules, NoSchemaIntrospectionCustomRule]);
  if (mistake) throw mistake;
  // A field keeps its JSON name in the view, unless the query gives it another.
  const types = new TypeInfo(schema);
  const keepNames = visitWithTypeInfo(types, {
    Field: {
      leave: (field) => {
        const definition = types.getFieldDef();
        return field.alias || !definition
          ? undefined
          : { ...field, alias: { ...field.name, value: jsonKeyOf(definition) } };
      },
    },
  });
  return visit(document, keepNames);
}

export function compileFilter(filter: ViewFilter): CompiledFilter {
  const attempt = <Result>(part: keyof ViewFilter, build: (text: string) => Result): Result => {
    try {
      return build(filter[part]);
    } catch (error) {
      throw new Problem('bad-request', `The GraphQL ${part} cannot be used: ${errorMessage(error).slice(0, 500)}`);
    }
  };
  const schema = attempt('schema', buildSchema);
  const document = attempt('query', (text) => buildQuery(schema, text));
  copyScalarsExactly(schema);
  return { schema, document };
}
