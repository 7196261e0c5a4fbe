export * from './decode.js';
export { MissingContext, type JsonLdContexts } from './json-ld.js';
export * from './media-types.js';
export * from './parse.js';
export * from './patches/apply.js';
export * from './patches/patch.js';
export * from './patches/parse-patch.js';
export * from './serialize.js';
export * from './vocabulary.js';
