import 'reflect-metadata';
import { SetMetadata, type CustomDecorator } from '@nestjs/common';

/**
 * - `public`: nobody is identified. For open documents, and for routes whose input is itself the secret.
 * - `optional`: anonymous or identified; the rules of the resource decide.
 * - `grantee`: someone with a WebID, even if their token is worth only its grants here.
 * - `agent`: someone with a WebID.
 * - `administrator`: one of the tenant's administrators. Where only tokens count, the operator too.
 * - `operator`: the admin token.
 */
export type Who = 'public' | 'optional' | 'grantee' | 'agent' | 'administrator' | 'operator';

export interface OrganizationRule {
  /** The caller holds one of these. */
  readonly roles: readonly string[];
  /** As `AccessRule.grantClient`, but not on the route's paths that name no organization. */
  readonly grantClient?: boolean;
  /** The tenant's administrators pass without being members. */
  readonly orAdministrator?: boolean;
}

/** All that a route needs of its caller. It is plain data, so the gate alone decides. */
export interface AccessRule {
  readonly who: Who;
  /** What may show who is calling: a token unless given. A session is the service's own cookie. */
  readonly by?: 'token' | 'session' | 'token-or-session';
  /** The caller's app is one that the tenant lets issue and revoke grants. */
  readonly grantClient?: boolean;
  /** For the organization in the path. A path with `:organization` is closed without it. */
  readonly organization?: OrganizationRule;
}

const ACCESS_RULE = 'podstead:access';

/** Every route declares this, on its method or on its controller. One that does not is closed. */
export const Access = (rule: Who | AccessRule): CustomDecorator =>
  SetMetadata(ACCESS_RULE, typeof rule === 'string' ? { who: rule } : rule);

/** What a method or a class declares. */
export const accessRuleOf = (target: object): AccessRule | undefined =>
  Reflect.getMetadata(ACCESS_RULE, target) as AccessRule | undefined;
