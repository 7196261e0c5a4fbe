import { Problem } from '@podstead/problems';

export type TenantId = string & { readonly brand: 'TenantId' };
/** The name of a person or an organization, and of their first pod. */
export type AccountName = string & { readonly brand: 'AccountName' };

const DNS_LABEL = /^[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?$/;
const LABEL_RULE = '1 to 63 lower-case letters, digits and hyphens, with no hyphen at either end';

// Our own routes and hosts, and names that would look official.
const RESERVED_NAMES = new Set(
  `abuse account activity admin administrator api app authorization credentials datawallet derive health id identity
   issue key login mail notification notifications oidc openid pods podstead postmaster provision query root security
   status storage support system uma vc verify views wallet webmaster websocket www`.split(/\s+/),
);

/** The tenant that `podstead serve` creates for its base URL. */
export const FIRST_TENANT = 'default' as TenantId;

export function parseTenantId(text: string): TenantId {
  if (!DNS_LABEL.test(text)) throw new Problem('bad-request', `A tenant id has ${LABEL_RULE}.`);
  return text as TenantId;
}

export function isAccountName(text: string): text is AccountName {
  return DNS_LABEL.test(text) && !RESERVED_NAMES.has(text);
}

export function parseAccountName(text: string): AccountName {
  if (isAccountName(text)) return text;
  const rule = RESERVED_NAMES.has(text) ? `The name "${text}" is reserved.` : `A name has ${LABEL_RULE}.`;
  throw new Problem('bad-request', rule);
}
