export * from './authenticator.js';
export * from './challenge.js';
export { PROOF_ALGORITHMS } from './dpop-proof.js';
export * from './replay-store.js';
export * from './uma-token.js';
export * from './signatures/signature-thread.js';
