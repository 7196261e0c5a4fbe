import { Injectable } from '@nestjs/common';
import { canonicalResourceUrl } from '@podstead/identifiers';
import { parseInput, Problem } from '@podstead/problems';
import { StorageApi, type AgentCaller } from '@podstead/service-contracts';
import { z } from 'zod';
import { Spaces, type Space } from '../spaces/spaces.js';

const targetSchema = z.object({ url: z.string() });

/** Writing rules as a file would give an organization's administrators a way around its policies. */
export function requireOrdinary(url: string): string {
  if (!/\.ac[lr]$/i.test(url)) return url;
  throw new Problem('bad-request', 'Names that end in .acl or .acr are kept for access rules.');
}

@Injectable()
export class OwnResources {
  constructor(
    private readonly spaces: Spaces,
    private readonly storage: StorageApi,
  ) {}

  /** The resource that the query's `url` names. It must lie in one of the space's own pods. */
  async open(caller: AgentCaller, organization: string | undefined, query: unknown): Promise<Space & { url: string }> {
    const space = await this.spaces.open(caller, organization, 'manage');
    const url = canonicalResourceUrl(parseInput(targetSchema, query, 'query').url);
    const pods = await this.storage.podsOf(space.owner, { owner: space.owner.agent.webId });
    if (url && pods.some((pod) => url.startsWith(pod.url))) return { ...space, url: requireOrdinary(url) };
    throw new Problem('not-found', "That URL is not in one of this wallet's pods.");
  }
}
