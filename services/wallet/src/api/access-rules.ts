import type { AccessRule } from '@podstead/service-runtime';
import { RIGHTS, ROLES, type Right } from '../model/roles.js';

export const SIGNED_IN: AccessRule = { who: 'agent', by: 'token-or-session' };

export const ADMINISTRATOR: AccessRule = { ...SIGNED_IN, who: 'administrator' };

export const WITH_GRANT_CLIENT: AccessRule = { ...SIGNED_IN, grantClient: true };

/** What a member needs in the organization that the path names. In their own space, people may do everything. */
export function withRight(right: Right): AccessRule {
  // An app that may not issue grants may not steer them either, nor take the data without one.
  const grantClient = right !== 'view' && right !== 'audit';
  return { ...SIGNED_IN, organization: { roles: RIGHTS[right], grantClient } };
}

/** Any member may leave, and the site's administrators may rescue an organization. `Members` judges the change. */
export const MEMBER_OR_ADMINISTRATOR: AccessRule = {
  ...SIGNED_IN,
  organization: { roles: ROLES, grantClient: true, orAdministrator: true },
};
