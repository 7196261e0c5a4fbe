export { Access } from './access/access.js';
export type { AccessList, AccessMode } from './access/rules.js';
export type { Account } from './authentication/account.js';
export { Authenticator } from './authentication/authenticator.js';
export type {
  AuthenticatorOptions,
  ClientCredentials,
  LoginOptions,
  LoginState,
  LogoutOptions,
} from './authentication/authenticator.js';
export { Contacts, type AddressBookOptions } from './contacts/contacts.js';
export type {
  Address,
  AddressBook,
  Contact,
  ContactDetails,
  Entry,
  Group,
  Named,
  NameParts,
} from './contacts/model/contact.js';
export type { ImportReport } from './contacts/transfer.js';
export type { RegisteredBook } from './contacts/type-indexes.js';
export { EntityStore, type EntityStoreOptions } from './entities/entity-store.js';
export type { Conflict, Entity, Fields } from './entities/entity.js';
export type { Value } from './entities/values.js';
export type { AccessCredential, CredentialKind, GrantMode, Terms } from './grants/credentials.js';
export { Grants, type GrantQuery } from './grants/grants.js';
export type { Fetch, Session } from './http/session.js';
export { HttpError, type Call, type Result } from './model/result.js';
export type { RdfDocument } from './rdf/documents.js';
export type { Member } from './resources/containers.js';
export { Resources } from './resources/resources.js';
export type { Condition, Content, FileResource, Rdf, Written } from './resources/resources.js';
export { browserStore } from './stores/browser-store.js';
export { fileStore } from './stores/file-store.js';
export { memoryStore, type KeyValueStore } from './stores/key-value-store.js';
