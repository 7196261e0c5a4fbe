import { Injectable } from '@nestjs/common';
import { canonicalResourceUrl } from '@podstead/identifiers';
import { parseInput, Problem } from '@podstead/problems';
import { StorageApi } from '@podstead/service-contracts';
import { z } from 'zod';
import type { Space } from '../spaces/space.js';

const targetSchema = z.object({ url: z.string() });

/** Writing rules as a file would give an organization's administrators a way around its policies. */
export function requireOrdinary(url: string): string {
  if (!/\.ac[lr]$/i.test(url)) return url;
  throw new Problem('bad-request', 'Names that end in .acl or .acr are kept for access rules.');
}

@Injectable()
export class OwnResources {
  constructor(private readonly storage: StorageApi) {}

  /** The resource that the query's `url` names. It must lie in one of the space's own pods. */
  async open(space: Space, query: unknown): Promise<Space & { url: string }> {
    const url = canonicalResourceUrl(parseInput(targetSchema, query, 'query').url);
    const pods = await this.storage.podsOf(space.owner, { owner: space.owner.agent.webId });
    if (url && pods.some((pod) => url.startsWith(pod.url))) return { ...space, url: requireOrdinary(url) };
    throw new Problem('not-found', "That URL is not in one of this wallet's pods.");
  }
}
