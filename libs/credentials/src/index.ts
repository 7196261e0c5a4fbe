export * from './documents.js';
export * from './example.js';
export * from './json.js';
export * from './proofs/keys.js';
export * from './proofs/proof-thread.js';
export * from './submission.js';
export * from './vocabulary.js';
export type { Restatement } from './proofs/operations.js';
