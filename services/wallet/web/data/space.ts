import type { Me, OrganizationView } from '../../src/api/api-types.js';
import { RIGHTS, type Right } from '../../src/model/roles.js';
import { API } from './api.js';

/** The person's own data, or an organization's. */
export interface Space {
  readonly me: Me;
  readonly organization: OrganizationView | undefined;
  readonly pods: readonly string[];
  /** Where its API and its pages are. */
  readonly api: string;
  readonly pages: string;
  readonly may: (right: Right) => boolean;
}

export interface InSpace {
  readonly space: Space;
}

export function spaceOf(me: Me, organization?: OrganizationView): Space {
  if (!organization) return { me, organization, pods: me.pods, api: `${API}/me`, pages: '/app', may: () => true };
  const path = `/organizations/${organization.name}`;
  const may = (right: Right): boolean => RIGHTS[right].some((role) => organization.roles.includes(role));
  return { me, organization, pods: [organization.pod], api: API + path, pages: `/app${path}`, may };
}

/** People type a neighbour's user name more readily than their WebID. */
export function webIdFrom({ me }: Space, typed: string): string {
  return /^[a-z\d-]+$/i.test(typed) ? new URL(`/id/${typed.toLowerCase()}`, me.accountUrl).href : typed;
}
