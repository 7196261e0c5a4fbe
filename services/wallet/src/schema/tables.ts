import type { AccountName, TenantId, WebId } from '@podstead/identifiers';
import type { JSONColumnType } from 'kysely';
import type { PolicyRules } from '../model/policy.js';
import type { Decision } from '../model/review.js';
import type { Role } from '../model/roles.js';
import type { Narrowing } from '../model/terms.js';

interface OfOrganization {
  tenant: TenantId;
  organization: AccountName;
}

export interface WalletTables {
  sessions: { tenant: TenantId; secret_hash: string; web_id: WebId; login: string; expires_at: Date };
  discarded_requests: { tenant: TenantId; owner: WebId; request: string; expires_at: Date };
  organizations: {
    tenant: TenantId;
    name: AccountName;
    web_id: WebId;
    pod: string;
    display_name: string;
    created_by: WebId | null;
  };
  members: OfOrganization & { web_id: WebId; roles: Role[] };
  policies: OfOrganization & { container: string; rules: JSONColumnType<PolicyRules> };
  reviews: OfOrganization & {
    request: string;
    requester: WebId;
    received_at: Date;
    decision: JSONColumnType<Decision | null, string | null, string | null>;
    decided_at: Date | null;
    /** The URL of the grant or denial, once it is issued. */
    answer: string | null;
    /** When the background job next looks at it. Null once nothing is left to do. */
    due_at: Date | null;
  };
  votes: OfOrganization & {
    request: string;
    member: WebId;
    verdict: 'approve' | 'deny';
    narrowing: JSONColumnType<Narrowing>;
    comment: string | null;
    cast_at: Date;
    /** False once the member has stopped being an approver, even if they become one again. */
    counts: boolean;
  };
}
