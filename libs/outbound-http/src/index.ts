export * from './outbound-http.js';
export { addressMatcher } from './address-guard.js';
