import { canonicalResourceUrl, type WebId } from '@podstead/identifiers';
import { milliseconds, type AutomaticRule, type Policy } from './policy.js';
import { givesNothing, narrow, type Narrowing, type Terms } from './terms.js';

interface AskedTerms extends Terms {
  readonly requester: WebId;
}

export interface Vote {
  readonly member: WebId;
  readonly verdict: 'approve' | 'deny';
  readonly narrowing: Narrowing;
}

export interface Case {
  readonly request: AskedTerms;
  readonly receivedAt: Date;
  readonly votes: readonly Vote[];
  readonly pod: string;
  readonly policies: readonly Policy[];
  /** The members who hold the approver role now. */
  readonly approvers: readonly WebId[];
  readonly now: Date;
}

/** What one policy still wants. */
interface Requirement {
  readonly container: string;
  /** 0 if the policy approves this request automatically. */
  readonly needed: number;
  readonly eligible: readonly WebId[];
  readonly approvedBy: readonly WebId[];
}

export type DenialReason =
  'outside-pod' | 'purpose-not-allowed' | 'mode-not-allowed' | 'refused-by-rule' | 'refused-by-approver' | 'lapsed';

type Outcome =
  | { readonly state: 'pending' }
  | { readonly state: 'approved' }
  | { readonly state: 'denied'; readonly reason: DenialReason };

export interface Assessment {
  readonly outcome: Outcome;
  readonly requirements: readonly Requirement[];
  /** What a grant issued now would give. */
  readonly terms: Terms;
  readonly lapsesAt: Date | undefined;
}

/**
 * Every policy above a resource applies, so a folder cannot undo its parent's policy. A container that is asked for
 * with its contents also meets every policy below it. Where there is none above, one approval is needed.
 */
function policiesFor({ request, pod, policies }: Pick<Case, 'request' | 'pod' | 'policies'>): Policy[] {
  const urls = request.resources.map((resource) => canonicalResourceUrl(resource) ?? resource);
  const isAbove = ({ container }: Policy, url: string): boolean => url.startsWith(container);
  const isBelow = ({ container }: Policy, url: string): boolean =>
    request.inherit && url.endsWith('/') && container.startsWith(url);
  const applying = policies.filter((policy) => urls.some((url) => isAbove(policy, url) || isBelow(policy, url)));
  const allCovered = urls.every((url) => policies.some((policy) => isAbove(policy, url)));
  return allCovered ? applying : [{ container: pod, approvals: 1, autoApprove: [], autoRefuse: [] }, ...applying];
}

/** Stating nothing does not get a request past a list. */
const allWithin = <T>(values: readonly T[], list: readonly T[] | undefined): boolean =>
  list === undefined || (values.length > 0 && values.every((value) => list.includes(value)));

const anyWithin = <T>(values: readonly T[], list: readonly T[] | undefined): boolean =>
  list === undefined || values.some((value) => list.includes(value));

function approves(rule: AutomaticRule, { requester, purposes, modes }: AskedTerms): boolean {
  return allWithin([requester], rule.requesters) && allWithin(purposes, rule.purposes) && allWithin(modes, rule.modes);
}

function refuses(rule: AutomaticRule, { requester, purposes, modes }: AskedTerms): boolean {
  const implied = modes.includes('write') ? [...modes, 'append' as const] : modes;
  return (
    anyWithin([requester], rule.requesters) && anyWithin(purposes, rule.purposes) && anyWithin(implied, rule.modes)
  );
}

function automaticRefusal({ request, pod }: Case, policies: readonly Policy[]): DenialReason | undefined {
  const { resources, purposes, modes } = request;
  if (resources.length === 0 || !resources.every((url) => canonicalResourceUrl(url)?.startsWith(pod))) {
    return 'outside-pod';
  }
  if (!policies.every((policy) => allWithin(purposes, policy.purposes))) return 'purpose-not-allowed';
  if (!policies.every((policy) => allWithin(modes, policy.modes))) return 'mode-not-allowed';
  const isRefused = policies.some(({ autoRefuse }) => autoRefuse.some((rule) => refuses(rule, request)));
  return isRefused ? 'refused-by-rule' : undefined;
}

function requirementOf(policy: Policy, { request, approvers, votes }: Case): Requirement {
  const eligible = approvers.filter(
    (member) => member !== request.requester && (policy.approvers?.includes(member) ?? true),
  );
  return {
    container: policy.container,
    needed: policy.autoApprove.some((rule) => approves(rule, request)) ? 0 : policy.approvals,
    eligible,
    approvedBy: eligible.filter((each) =>
      votes.some(({ member, verdict }) => member === each && verdict === 'approve'),
    ),
  };
}

export function hasSay(member: WebId, requirements: readonly Requirement[]): boolean {
  return requirements.some(({ eligible }) => eligible.includes(member));
}

function earliest(start: Date, periods: readonly (string | undefined)[]): Date | undefined {
  const lengths = periods.flatMap((period) => (period === undefined ? [] : milliseconds(period)));
  return lengths.length === 0 ? undefined : new Date(start.getTime() + Math.min(...lengths));
}

/** Where a request stands. Any ground for refusal outweighs every approval. */
export function assess(facts: Case): Assessment {
  const { request, receivedAt, now } = facts;
  const policies = policiesFor(facts);
  const requirements = policies.map((policy) => requirementOf(policy, facts));
  const votes = facts.votes.filter(({ member }) => hasSay(member, requirements));
  const lapses = policies.map((policy) => policy.lapseAfter);
  const durations = policies.map((policy) => policy.maxDuration);
  const lapsesAt = earliest(receivedAt, lapses);
  const terms = narrow(request, [
    ...votes.map((vote) => vote.narrowing),
    { expiresAt: earliest(now, durations)?.toISOString() },
  ]);

  const reason =
    automaticRefusal(facts, policies) ??
    (givesNothing(terms, now) || (lapsesAt && lapsesAt <= now) ? 'lapsed' : undefined) ??
    (votes.some(({ verdict }) => verdict === 'deny') ? 'refused-by-approver' : undefined);
  const isMet = requirements.every(({ needed, approvedBy }) => approvedBy.length >= needed);
  const outcome: Outcome = reason ? { state: 'denied', reason } : { state: isMet ? 'approved' : 'pending' };
  return { outcome, requirements, terms, lapsesAt };
}
