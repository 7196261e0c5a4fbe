// What the API sends, shared with the web app. Every text in it may have been chosen by a stranger.
import type { AccessEntry, AccountSummary, ActivityEntry, CredentialStatus } from '@podstead/service-contracts';
import type { DenialReason } from '../model/assessment.js';
import type { Role } from '../model/roles.js';
import type { Narrowing, Terms } from '../model/terms.js';

export type { Policy, AutomaticRule } from '../model/policy.js';
export type { DenialReason, Narrowing, Terms };

export interface Page<Item> {
  readonly items: readonly Item[];
  /** The `cursor` of the following page. Absent on the last. */
  readonly next?: string | undefined;
  /** On all pages. Counting stops at 1,000, but for the grants of a `RecipientView`. */
  readonly total?: number;
}

/** Only the WebID is verified. People choose their own name and logo. */
export interface Party {
  readonly webId: string;
  readonly name?: string | undefined;
  /** Always a URL of the wallet. */
  readonly logo?: string | undefined;
}

export interface OrganizationView {
  readonly name: string;
  readonly displayName: string;
  readonly webId: string;
  readonly pod: string;
  /** The caller's. */
  readonly roles: readonly Role[];
}

export interface MemberView extends Party {
  readonly roles: readonly Role[];
}

export interface Me extends Party {
  readonly pods: readonly string[];
  readonly organizations: readonly OrganizationView[];
  readonly isAdministrator: boolean;
  readonly accountUrl: string;
}

export interface CredentialView extends Terms {
  readonly uuid: string;
  readonly id: string;
  readonly issuedAt: string;
}

export interface RequestView extends CredentialView {
  readonly status: CredentialStatus;
  readonly requester: Party;
  readonly customFields: Readonly<Record<string, string | number | boolean>>;
  /** The URL of the grant or denial. A person's own request has it only in the response to the answer. */
  readonly answer?: string | undefined;
  /** Only for requests to an organization. */
  readonly review?: ReviewView;
}

export interface ReviewView {
  readonly state: 'pending' | 'approved' | 'denied' | 'withdrawn';
  readonly reason?: DenialReason | undefined;
  readonly decidedAt?: string | undefined;
  readonly lapsesAt?: string | undefined;
  /** What was granted, or what a grant issued now would give. */
  readonly terms?: Terms | undefined;
  /** Empty once it is decided. */
  readonly requirements: readonly {
    readonly container: string;
    readonly needed: number;
    readonly eligible: readonly string[];
    readonly approvedBy: readonly string[];
  }[];
  readonly votes: readonly {
    readonly member: Party;
    readonly verdict: 'approve' | 'deny';
    readonly narrowing: Narrowing;
    readonly comment: string | undefined;
    readonly at: string;
    readonly counts: boolean;
  }[];
  readonly mayVote: boolean;
}

export interface GrantView extends CredentialView {
  readonly recipients: readonly string[];
  readonly lastUsedAt?: string | undefined;
  readonly uses: number;
}

export interface RecipientView extends Party {
  /** The newest few, with the count of all. */
  readonly grants: Page<GrantView>;
}

export interface ActivityView extends Omit<ActivityEntry, 'actor'> {
  readonly actor?: Party | undefined;
}

export interface UsageChart {
  /** `YYYY-MM-DD` in UTC, oldest first. */
  readonly days: readonly string[];
  /** The busiest first. One without an actor sums up everyone else. */
  readonly series: readonly { readonly actor?: Party | undefined; readonly counts: readonly number[] }[];
}

export interface AccountView extends AccountSummary {
  readonly usedBytes: number;
}

/** What the pages know before anyone signs in. */
export interface Site {
  readonly name: string;
  readonly hasLogo: boolean;
  readonly isSignUpOpen: boolean;
}

/** Who can reach a resource: by its rules, and by grants. */
export interface AccessView {
  readonly rules: readonly (AccessEntry & { readonly person?: Party | undefined })[];
  readonly grants: Page<CredentialView & { readonly recipients: readonly Party[] }>;
}
