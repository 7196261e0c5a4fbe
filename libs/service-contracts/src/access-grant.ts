import type { WebId } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { AccessMode } from './authorization.js';
import type { Agent, AgentCaller, Caller } from './caller.js';
import { ErasingApi } from './erasure.js';

/** The terms of a grant that is in force: issued here, explicitly given, within its dates and not revoked. */
export interface ActiveGrant {
  /** Its URL. */
  readonly id: string;
  readonly grantor: WebId;
  /** The app and the OpenID provider through which it was issued. The grantor's access is judged with these. */
  readonly grantedWith?: Omit<Agent, 'webId'>;
  readonly recipients: readonly WebId[];
  /** In canonical form. */
  readonly resources: readonly string[];
  readonly inherit: boolean;
  readonly modes: readonly AccessMode[];
  readonly purposes: readonly string[];
}

export type CredentialKind = 'request' | 'grant' | 'denial';
export type GrantMode = Exclude<AccessMode, 'control'>;

/** A request is `Pending`, `Granted`, `Denied`, `Canceled` or `Expired`; an answer is `Active`, `Revoked` or `Expired`. */
export type CredentialStatus = 'Pending' | 'Granted' | 'Denied' | 'Canceled' | 'Active' | 'Revoked' | 'Expired';

/** What a credential says. */
export interface CredentialTerms {
  readonly kind: CredentialKind;
  /** A request's data subject, or those to whom an answer is given. Empty for a templated request to anyone. */
  readonly recipients: readonly WebId[];
  /** As they were written. */
  readonly resources: readonly string[];
  /** URL templates, which a request may have in place of resources. */
  readonly templates: readonly string[];
  readonly modes: readonly GrantMode[];
  readonly purposes: readonly string[];
  readonly inherit: boolean;
  /** The URL of the request that this answers. */
  readonly request?: string | undefined;
  /** By absolute IRI. */
  readonly customFields: Readonly<Record<string, string | number | boolean>>;
}

export interface CredentialDraft extends Partial<CredentialTerms> {
  readonly kind: CredentialKind;
  readonly modes: readonly GrantMode[];
  /** ISO 8601. The tenant's longest duration caps it, and applies if it is absent. */
  readonly expiresAt?: string | undefined;
  /** Check the answer against `request` first, as `verifiedRequest` does. */
  readonly verifyRequest?: boolean;
  /**
   * A UUID for the credential. If the caller has already been issued one with it, that one is returned and nothing
   * changes, so a step that is repeated or raced issues exactly one.
   */
  readonly uuid?: string;
}

export interface CredentialSummary extends CredentialTerms {
  /** Its URL. */
  readonly id: string;
  /** The last segment of `id`. */
  readonly uuid: string;
  readonly creator: WebId;
  readonly status: CredentialStatus;
  /** ISO 8601, like the next two. */
  readonly issuedAt: string;
  readonly expiresAt: string;
  readonly revokedAt?: string | undefined;
}

export interface IssuedCredential extends CredentialSummary {
  /** The signed JSON-LD document. */
  readonly credential: Readonly<Record<string, unknown>>;
}

export type RecentPeriod = 'P1D' | 'P7D' | 'P1M' | 'P3M';

/** The filters of `GET /query`. They combine with AND, over the credentials to which the caller is a party. */
export interface CredentialFilter {
  readonly kind?: CredentialKind | undefined;
  readonly status?: CredentialStatus | undefined;
  readonly fromAgent?: string | undefined;
  readonly toAgent?: string | undefined;
  readonly resource?: string | undefined;
  readonly purpose?: string | undefined;
  readonly issuedWithin?: RecentPeriod | undefined;
  /** Counts only with the status `Revoked` or `Canceled`. */
  readonly revokedWithin?: RecentPeriod | undefined;
}

export interface CredentialListing extends CredentialFilter {
  /** Keeps only the caller's own grants that open this resource, by naming it or a container above it. */
  readonly opens?: string | undefined;
  /** UUIDs to leave out. */
  readonly except?: readonly string[] | undefined;
  /** The `next` of the page before. */
  readonly cursor?: string | undefined;
  /** At most 50,000. */
  readonly limit: number;
}

export interface CredentialList {
  /** Newest first. */
  readonly items: readonly CredentialSummary[];
  readonly next?: string | undefined;
  /** How many match, on all pages. */
  readonly total: number;
}

export interface RecipientListing {
  /** A part of the WebID, in any letter case. */
  readonly search: string;
  readonly cursor?: string | undefined;
  readonly limit: number;
  readonly grantsEach: number;
}

export interface RecipientList {
  /** In the order of their WebIDs. */
  readonly items: readonly { readonly webId: WebId; readonly grants: CredentialList }[];
  readonly next?: string | undefined;
}

export interface Verification {
  readonly checks: readonly string[];
  readonly warnings: readonly string[];
  /** Empty if the credential is sound and in force. */
  readonly errors: readonly string[];
}

export interface CredentialSelection {
  /** At most 1,000. */
  readonly ids: readonly string[];
  /** If given, a credential of another kind counts as unknown. */
  readonly kind?: CredentialKind;
}

/** Credentials are named by UUIDs in lower case. */
export const isCredentialUuid = (text: string): boolean => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text);

/** Refuses an app that the tenant does not let issue and revoke this kind of credential. */
export function requireGrantClient({ tenant, agent }: AgentCaller, kind: CredentialKind = 'grant'): void {
  const { requestClientAllowList, grantClientAllowList, credentialClientAllowList } = tenant.settings;
  const allowed = (kind === 'request' ? requestClientAllowList : grantClientAllowList) ?? credentialClientAllowList;
  if (allowed === 'any' || (agent.clientId !== undefined && allowed.includes(agent.clientId))) return;
  const app = agent.clientId === undefined ? 'An app with no client ID' : `The app ${agent.clientId}`;
  throw new Problem('forbidden', `${app} is not on this site's allow list for access ${kind}s.`);
}

/**
 * The calls that take an `AgentCaller` follow the rules of the HTTP routes, the client allow lists included.
 * They name a credential by its URL or by its UUID.
 */
export abstract class AccessGrantApi extends ErasingApi {
  /** Those of the grants that are in force at this moment. It is asked at every use, and never answers from a cache. */
  abstract activeGrants(caller: Caller, query: { ids: readonly string[] }): Promise<ActiveGrant[]>;

  /** The stored terms of a presented credential. Refuses with `forbidden`, and the reason, if it is edited or not in force. */
  abstract acceptPresented(caller: Caller, query: { credential: unknown }): Promise<ActiveGrant>;

  abstract issueCredential(caller: AgentCaller, draft: CredentialDraft): Promise<IssuedCredential>;

  /** Refuses with `not-found` unless the caller is a party to it, or it is a request to anyone. */
  abstract readCredential(caller: AgentCaller, query: { id: string }): Promise<IssuedCredential>;

  /** Counting stops at 1,000. */
  abstract listCredentials(caller: AgentCaller, listing: CredentialListing): Promise<CredentialList>;

  /** Those who hold the caller's grants in force, each with the newest of them. */
  abstract listRecipients(caller: AgentCaller, listing: RecipientListing): Promise<RecipientList>;

  abstract verifyCredential(caller: Caller, query: { credential: unknown }): Promise<Verification>;

  /**
   * Gives their URLs, each once. If any is unknown or was not created by the caller, nothing changes: the refusal is
   * `not-found`, and its extension `unknown` lists them as they were given.
   */
  abstract revokeCredentials(caller: AgentCaller, change: CredentialSelection): Promise<string[]>;

  /** Revokes as `revokeCredentials` does, then removes the credentials. Status lists go on showing them as revoked. */
  abstract deleteCredentials(caller: AgentCaller, change: CredentialSelection): Promise<void>;
}
