import { canonicalResourceUrl } from '@podstead/identifiers';
import type { Agent } from '@podstead/service-contracts';
import { z } from 'zod';

/** The `typ` header of the tokens that the UMA server signs. */
export const UMA_TOKEN_TYPE = 'uma+jwt';

/** What a UMA token says, in its `uma` claim. It names grants, but what they allow is decided at each use. */
export interface UmaClaims {
  /** The URL of the ticket, in canonical form. */
  readonly resource: string;
  readonly agent?: Agent;
  readonly grants: readonly string[];
}

const CONTAINER_IN_POD = /^https?:\/\/[^/]+\/pods\/.+\/$/;

const umaClaims = z.object({
  resource: z.string(),
  agent: z.object({ webId: z.string(), issuer: z.string(), clientId: z.string().optional() }).optional(),
  grants: z.array(z.string()),
});

export function parseUmaClaims(claim: unknown): UmaClaims {
  return umaClaims.parse(claim) as UmaClaims;
}

/**
 * A UMA token is a Bearer token, even when it was bought with a bound one. So it stands for its agent only at the
 * ticket's URL and, for a container in a pod, below it.
 */
export function standsForAgentAt({ resource }: UmaClaims, url: string): boolean {
  const target = url === resource ? url : canonicalResourceUrl(url);
  return target === resource || (CONTAINER_IN_POD.test(resource) && !!target?.startsWith(resource));
}
