import {
  GraphQLList,
  GraphQLNonNull,
  GraphQLScalarType,
  isIntrospectionType,
  isListType,
  isNonNullType,
  isObjectType,
  isScalarType,
  isSpecifiedScalarType,
  type GraphQLOutputType,
  type GraphQLSchema,
} from 'graphql';
import { isLosslessNumber } from 'lossless-json';

function serialize(type: GraphQLScalarType, value: unknown): unknown {
  const isCustom = !isSpecifiedScalarType(type);
  if (isLosslessNumber(value)) {
    if (isCustom || type.name === 'Float') return value;
    return type.serialize(type.name === 'String' || type.name === 'ID' ? value.value : Number(value.value));
  }
  // By default a custom scalar lets a whole object through, with members that nobody selected.
  if (isCustom && typeof value === 'object') throw new Error('It is not a plain value.');
  return type.serialize(value);
}

function exact(type: GraphQLOutputType): GraphQLOutputType {
  if (isNonNullType(type)) return new GraphQLNonNull(exact(type.ofType)) as GraphQLOutputType;
  if (isListType(type)) return new GraphQLList(exact(type.ofType));
  if (!isScalarType(type)) return type;
  return new GraphQLScalarType({ name: type.name, serialize: (value) => serialize(type, value) });
}

/**
 * Makes every scalar field take only a plain value, and keep a number's digits. The built-in scalars are shared by all
 * schemas, so each field gets a stand-in. Validation compares types by identity, and must come first.
 */
export function copyScalarsExactly(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    for (const field of Object.values(type.getFields())) field.type = exact(field.type);
  }
}
