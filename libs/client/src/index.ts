export type { Account } from './authentication/account.js';
export { Authenticator } from './authentication/authenticator.js';
export type {
  AuthenticatorOptions,
  ClientCredentials,
  LoginOptions,
  LoginState,
  LogoutOptions,
} from './authentication/authenticator.js';
export type { AccessCredential, CredentialKind, GrantMode, Terms } from './grants/credentials.js';
export { Grants, type GrantQuery } from './grants/grants.js';
export type { Fetch, Session } from './http/session.js';
export type { RdfDocument } from './rdf/documents.js';
export type { Member } from './resources/containers.js';
export { Resources } from './resources/resources.js';
export type { Condition, Content, FileResource, Rdf, Written } from './resources/resources.js';
export { HttpError, type Call, type Result } from './result.js';
export { browserStore } from './stores/browser-store.js';
export { fileStore } from './stores/file-store.js';
export { memoryStore, type KeyValueStore } from './stores/key-value-store.js';
