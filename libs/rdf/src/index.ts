export * from './model/media-types.js';
export * from './model/vocabulary.js';
export * from './patches/apply.js';
export * from './patches/parse-patch.js';
export * from './patches/patch.js';
export * from './syntaxes/decode.js';
export { isMissingContext, MissingContext, type JsonLdContexts } from './syntaxes/json-ld.js';
export * from './syntaxes/parse.js';
export * from './syntaxes/serialize.js';
