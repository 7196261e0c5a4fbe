import { Injectable } from '@nestjs/common';
import { Problem } from '@podstead/problems';
import {
  AccessGrantApi,
  AuditApi,
  type AgentCaller,
  type IssuedCredential,
  type CredentialSummary,
} from '@podstead/service-contracts';
import type { GrantView, Page, RecipientView } from '../api-types.js';
import { chunksOf, pageOf } from '../paging.js';
import { Parties } from '../parties/parties.js';
import { findCredential } from '../requests/credentials.js';
import { credentialView } from '../requests/request-view.js';

export const MAX_BATCH = 1000;

const SHOWN_PER_RECIPIENT = 5;

/** The grants that the caller has given and that are in force. */
@Injectable()
export class Grants {
  constructor(
    private readonly credentials: AccessGrantApi,
    private readonly audit: AuditApi,
    private readonly parties: Parties,
  ) {}

  active(owner: AgentCaller, recipient?: string): Promise<CredentialSummary[]> {
    const query = { kind: 'grant', status: 'Active', fromAgent: owner.agent.webId, toAgent: recipient } as const;
    return this.credentials.listCredentials(owner, query);
  }

  async read(owner: AgentCaller, uuid: string): Promise<IssuedCredential> {
    const grant = await findCredential(this.credentials, owner, uuid);
    if (grant?.kind === 'grant' && grant.creator === owner.agent.webId && grant.status !== 'Revoked') return grant;
    throw new Problem('not-found', `The wallet holds no access grant "${uuid}".`);
  }

  async page(owner: AgentCaller, recipient: string | undefined, cursor: number): Promise<Page<GrantView>> {
    const page = pageOf(await this.active(owner, recipient), cursor, 100);
    return { ...page, items: page.items.map(await this.viewer(owner, page.items)) };
  }

  /** Those with the newest grants come first. */
  async recipients(owner: AgentCaller, search: string, cursor: number): Promise<Page<RecipientView>> {
    const groups = new Map<string, CredentialSummary[]>();
    for (const grant of await this.active(owner)) {
      for (const webId of grant.recipients.filter((each) => each.toLowerCase().includes(search.toLowerCase()))) {
        const group = groups.get(webId);
        if (group) group.push(grant);
        else groups.set(webId, [grant]);
      }
    }
    const page = pageOf([...groups], cursor);
    const shown = page.items.map(([webId, grants]) => ({ webId, grants: pageOf(grants, 0, SHOWN_PER_RECIPIENT) }));
    const [partyOf, viewOf] = await Promise.all([
      this.parties.lookUp(
        owner,
        shown.map(({ webId }) => webId),
      ),
      this.viewer(
        owner,
        shown.flatMap(({ grants }) => grants.items),
      ),
    ]);
    const items = shown.map(({ webId, grants }) => ({
      ...partyOf(webId),
      grants: { ...grants, items: grants.items.map(viewOf) },
    }));
    return { ...page, items };
  }

  /** All or none: a refusal lists, as `unknown`, those that are not the owner's grants. */
  revoke(owner: AgentCaller, uuids: readonly string[]): Promise<void> {
    return this.credentials.revokeCredentials(owner, { ids: uuids, kind: 'grant' });
  }

  /** Gives the UUIDs of the grants that it revoked. */
  async revokeAllTo(owner: AgentCaller, recipient: string): Promise<string[]> {
    const uuids = (await this.active(owner, recipient)).map(({ uuid }) => uuid);
    for (const batch of chunksOf(uuids, MAX_BATCH)) await this.revoke(owner, batch);
    return uuids;
  }

  /** It is revoked first, so that no grant in force is hidden from its owner. */
  delete(owner: AgentCaller, uuid: string): Promise<void> {
    return this.credentials.deleteCredentials(owner, { ids: [uuid], kind: 'grant' });
  }

  private async viewer(
    owner: AgentCaller,
    grants: readonly CredentialSummary[],
  ): Promise<(grant: CredentialSummary) => GrantView> {
    const uses = await this.audit.grantUses(owner, { grants: grants.map(({ id }) => id) });
    return (grant) => {
      const use = uses.find((each) => each.grant === grant.id);
      const { recipients } = grant;
      return { ...credentialView(grant), recipients, lastUsedAt: use?.lastUsedAt, uses: use?.uses ?? 0 };
    };
  }
}
