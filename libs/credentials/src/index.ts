export * from './model/documents.js';
export * from './model/example.js';
export * from './model/json.js';
export * from './model/submission.js';
export * from './model/vocabulary.js';
export * from './proofs/keys.js';
export type { Restatement } from './proofs/operations.js';
export * from './proofs/proof-lane.js';
