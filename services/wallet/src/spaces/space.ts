import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { AgentCaller } from '@podstead/service-contracts';
import { admissionOf, rawRequestOf } from '@podstead/service-runtime';
import type { Membership } from '../model/organization.js';
import type { Role } from '../model/roles.js';
import type { Step } from '../records/organization.store.js';

/** Routes under these work alike for the caller's own data and for an organization's. */
export const SPACE_PATHS = ['datawallet/me', 'datawallet/organizations/:organization'];

export interface Space {
  /** Whose grants, files and activity they are. */
  readonly owner: AgentCaller;
  /** Audits which member took a step in an organization's name. */
  readonly attribute: (step: Step) => void;
}

export interface OrganizationSpace extends Space {
  readonly organization: Membership;
  readonly roles: readonly Role[];
}

export const ownSpace = (caller: AgentCaller): Space => ({ owner: caller, attribute: () => undefined });

/** The `Space` that the gate let the caller into. */
export const CurrentSpace = createParamDecorator((_data: unknown, execution: ExecutionContext) => {
  const { caller, membership } = admissionOf(rawRequestOf(execution));
  return membership ?? ownSpace(caller as AgentCaller);
});

/** The caller's `Membership` of the organization in the path. */
export const CurrentOrganization = createParamDecorator(
  (_data: unknown, execution: ExecutionContext) =>
    (admissionOf(rawRequestOf(execution)).membership as OrganizationSpace).organization,
);
