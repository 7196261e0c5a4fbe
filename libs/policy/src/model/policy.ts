import type { Modes } from './modes.js';

// The compiled form of both languages. A WAC authorization is a policy that denies nothing.

/** The values of one attribute of a matcher. It matches when any of them does. */
export interface Audience {
  readonly everyone: boolean;
  /** Whoever has the attribute at all. */
  readonly authenticated: boolean;
  readonly owner: boolean;
  readonly creator: boolean;
  readonly ids: ReadonlySet<string>;
  readonly groups: readonly string[];
}

export interface Matcher {
  readonly agent?: Audience | undefined;
  readonly client?: Audience | undefined;
  readonly issuer?: Audience | undefined;
  /** Access Grants are the only credentials that can be presented, so `other` never matches. */
  readonly credential?: 'grant' | 'other' | undefined;
}

export interface Policy {
  readonly allow: Modes;
  readonly deny: Modes;
  readonly allOf: readonly Matcher[];
  readonly anyOf: readonly Matcher[];
  readonly noneOf: readonly Matcher[];
}

/** One ACL or ACR. */
export interface Rules {
  readonly own: readonly Policy[];
  readonly members: readonly Policy[];
}

/** Whether a policy is for the resource itself or for what lies below it. */
export type Reach = keyof Rules;

export const REACHES: readonly Reach[] = ['own', 'members'];

export interface Requester {
  readonly webId?: string | undefined;
  readonly clientId?: string | undefined;
  readonly issuer?: string | undefined;
}

/** The members of each group, by the group's IRI. A group that is missing has none. */
export type Groups = ReadonlyMap<string, ReadonlySet<string>>;

export const NO_GROUPS: Groups = new Map();

export interface Context {
  readonly requester: Requester;
  readonly owner: string;
  readonly creator: string | undefined;
  readonly groups: Groups;
  readonly withGrant: boolean;
}

function admits(audience: Audience | undefined, id: string | undefined, context: Context): boolean {
  if (!audience || audience.everyone) return true;
  if (id === undefined) return false;
  return (
    audience.authenticated ||
    audience.ids.has(id) ||
    (audience.owner && id === context.owner) ||
    (audience.creator && id === context.creator) ||
    audience.groups.some((group) => context.groups.get(group)?.has(id))
  );
}

/** ACP §6.5: it has an attribute, and each of its attributes matches. */
function matches({ agent, client, issuer, credential }: Matcher, context: Context): boolean {
  if (!agent && !client && !issuer && !credential) return false;
  return (
    admits(agent, context.requester.webId, context) &&
    admits(client, context.requester.clientId, context) &&
    admits(issuer, context.requester.issuer, context) &&
    (credential === undefined || (credential === 'grant' && context.withGrant))
  );
}

/** ACP §6.4. */
export function isSatisfied({ allOf, anyOf, noneOf }: Policy, context: Context): boolean {
  const holds = (matcher: Matcher): boolean => matches(matcher, context);
  return (anyOf.length > 0 ? anyOf.some(holds) : allOf.length > 0) && allOf.every(holds) && !noneOf.some(holds);
}

/** The matchers that speak for a policy, not against it. */
export function positiveMatchers({ allOf, anyOf }: Policy): Matcher[] {
  return [...allOf, ...anyOf];
}

export function groupsOf(policy: Policy): string[] {
  return positiveMatchers(policy).flatMap(({ agent, client, issuer }) =>
    [agent, client, issuer].flatMap((audience) => audience?.groups ?? []),
  );
}

export function isForGrants(policy: Policy): boolean {
  return positiveMatchers(policy).some(({ credential }) => credential === 'grant');
}
