import { Problem } from '@podstead/problems';

/** Strangers learn nothing, not even that the organization exists. */
export function noSuchOrganization(name: string): Problem {
  return new Problem('not-found', `You are not a member of an organization named "${name}".`);
}

/** `held` is absent for someone who is not a member. One of the `needed` roles is enough. */
export function requireRole(
  organization: string,
  held: readonly string[] | undefined,
  needed: readonly string[],
): void {
  if (!held) throw noSuchOrganization(organization);
  if (needed.some((role) => held.includes(role))) return;
  throw new Problem('forbidden', `This needs the role ${needed.join(' or ')}.`);
}
