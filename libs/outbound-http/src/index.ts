export * from './outbound-http.js';
export { addressMatcher } from './address-guard.js';
export type { TlsIdentity } from './transport.js';
export { networkOf } from './network-of.js';
