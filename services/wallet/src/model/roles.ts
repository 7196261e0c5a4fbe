export const ROLES = ['administrator', 'approver', 'auditor'] as const;

export type Role = (typeof ROLES)[number];
export type Right = 'view' | 'vote' | 'revoke' | 'audit' | 'manage';

/** Who holds each right. The web app reads it too, to offer only what will work. */
export const RIGHTS: Readonly<Record<Right, readonly Role[]>> = {
  view: ROLES,
  vote: ['approver'],
  revoke: ['administrator', 'approver'],
  audit: ['administrator', 'auditor'],
  manage: ['administrator'],
};
