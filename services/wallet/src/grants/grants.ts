import { Injectable } from '@nestjs/common';
import { Problem } from '@podstead/problems';
import {
  AccessGrantApi,
  AuditApi,
  type AgentCaller,
  type CredentialList,
  type CredentialListing,
  type CredentialSummary,
  type IssuedCredential,
} from '@podstead/service-contracts';
import type { GrantView, Page, RecipientView } from '../api/api-types.js';
import { PAGE_SIZE } from '../api/paging.js';
import { Parties } from '../parties/parties.js';
import { findCredential } from '../requests/credentials.js';
import { credentialView } from '../requests/request-view.js';

export const MAX_BATCH = 1000;

const GRANTS_PER_PAGE = 100;
const SHOWN_PER_RECIPIENT = 5;

/** The grants that the caller has given and that are in force. */
@Injectable()
export class Grants {
  constructor(
    private readonly credentials: AccessGrantApi,
    private readonly audit: AuditApi,
    private readonly parties: Parties,
  ) {}

  list(owner: AgentCaller, listing: CredentialListing): Promise<CredentialList> {
    const given = { kind: 'grant', status: 'Active', fromAgent: owner.agent.webId } as const;
    return this.credentials.listCredentials(owner, { ...listing, ...given });
  }

  async read(owner: AgentCaller, uuid: string): Promise<IssuedCredential> {
    const grant = await findCredential(this.credentials, owner, uuid);
    if (grant?.kind === 'grant' && grant.creator === owner.agent.webId && grant.status !== 'Revoked') return grant;
    throw new Problem('not-found', `The wallet holds no access grant "${uuid}".`);
  }

  async page(owner: AgentCaller, recipient: string | undefined, cursor: string | undefined): Promise<Page<GrantView>> {
    const page = await this.list(owner, { toAgent: recipient, cursor, limit: GRANTS_PER_PAGE });
    return { ...page, items: page.items.map(await this.viewer(owner, page.items)) };
  }

  async recipients(owner: AgentCaller, search: string, cursor: string | undefined): Promise<Page<RecipientView>> {
    const listing = { search, cursor, limit: PAGE_SIZE, grantsEach: SHOWN_PER_RECIPIENT };
    const { items, next } = await this.credentials.listRecipients(owner, listing);
    const webIds = items.map(({ webId }) => webId);
    const shown = items.flatMap(({ grants }) => grants.items);
    const [partyOf, viewOf] = await Promise.all([this.parties.lookUp(owner, webIds), this.viewer(owner, shown)]);
    return {
      items: items.map(({ webId, grants }) => ({
        ...partyOf(webId),
        grants: { ...grants, items: grants.items.map(viewOf) },
      })),
      next,
    };
  }

  /** Gives their URLs. All or none: a refusal lists, as `unknown`, those that are not the owner's grants. */
  revoke(owner: AgentCaller, uuids: readonly string[]): Promise<string[]> {
    return this.credentials.revokeCredentials(owner, { ids: uuids, kind: 'grant' });
  }

  /** Yields the URLs of each batch once it is revoked. */
  async *revokeAllTo(owner: AgentCaller, recipient: string): AsyncGenerator<string[]> {
    let cursor: string | undefined;
    do {
      const page = await this.list(owner, { toAgent: recipient, cursor, limit: MAX_BATCH });
      const uuids = page.items.map(({ uuid }) => uuid);
      yield await this.revoke(owner, uuids);
      cursor = page.next;
    } while (cursor !== undefined);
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
