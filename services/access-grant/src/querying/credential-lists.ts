import { Injectable } from '@nestjs/common';
import { Problem } from '@podstead/problems';
import type {
  AgentCaller,
  CredentialList,
  CredentialListing,
  RecipientList,
  RecipientListing,
  Tenant,
} from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { summaryOf, type CredentialOutline } from '../model/credential-record.js';
import { grantorPrefix, keysThatOpen, recipientKey } from '../model/lookup-keys.js';
import { CredentialStore } from '../store/credential-store.js';
import { CredentialReader } from './credential-reader.js';

const MAX_LISTED = 50_000;
const MAX_COUNT = 1000;

const newestFirst = (a: CredentialOutline, b: CredentialOutline): number => (a.position < b.position ? 1 : -1);

function requireCursor(cursor: string, form: RegExp): void {
  if (!form.test(cursor)) throw new Problem('bad-request', 'cursor must be the "next" of an earlier page.');
}

/** Lists for the wallet, without the signed documents. Each reads little more than it shows. */
@Injectable()
export class CredentialLists {
  constructor(
    private readonly store: CredentialStore,
    private readonly reader: CredentialReader,
    private readonly clock: Clock,
  ) {}

  async credentials(caller: AgentCaller, listing: CredentialListing): Promise<CredentialList> {
    const { opens, except, cursor } = listing;
    if (cursor !== undefined) requireCursor(cursor, /^[\da-z]{17}$/);
    const limit = Math.min(listing.limit, MAX_LISTED);
    const search = { ...this.reader.beginSearch(caller, listing), except };
    const keys = opens === undefined ? [search.key] : keysThatOpen(caller.agent.webId, opens);
    const scans = await Promise.all(
      keys.map(async (key) => {
        const window = { towards: 'older', from: cursor, limit: limit + 1 } as const;
        const found = await this.store.searchOutlines({ ...search, key }, window);
        const isAll = cursor === undefined && found.length <= limit;
        return { found, count: isAll ? found.length : await this.store.count({ ...search, key }, MAX_COUNT) };
      }),
    );
    const total = scans.reduce((sum, { count }) => sum + count, 0);
    const found = scans.flatMap((scan) => scan.found).sort(newestFirst);
    return { ...this.pageOf(caller.tenant, found, limit), total: Math.min(total, MAX_COUNT) };
  }

  async recipients(caller: AgentCaller, listing: RecipientListing): Promise<RecipientList> {
    const { cursor = '', limit, grantsEach } = listing;
    requireCursor(cursor, /^[\w-]*$/);
    const grantor = caller.agent.webId;
    const prefix = grantorPrefix(grantor);
    const search = this.reader.beginSearch(caller, { kind: 'grant', status: 'Active', fromAgent: grantor });
    const counts = await this.store.countByKey({
      tenant: caller.tenant.id,
      prefix,
      containing: listing.search.toLowerCase(),
      after: Buffer.from(cursor, 'base64url').toString(),
      limit: limit + 1,
    });
    const holders = counts.slice(0, limit).map(async ({ key, count }) => {
      const found = await this.store.searchOutlines({ ...search, key }, { towards: 'older', limit: grantsEach + 1 });
      // A grant keeps its key until its expiry is recorded, a moment after it has ended.
      const total = found.length > grantsEach ? count : found.length;
      const webId = found[0]?.terms.recipients.find((recipient) => recipientKey(grantor, recipient) === key);
      return webId ? [{ webId, grants: { ...this.pageOf(caller.tenant, found, grantsEach), total } }] : [];
    });
    const last = counts.length > limit ? counts[limit - 1]?.key.slice(prefix.length + 1) : undefined;
    return { items: (await Promise.all(holders)).flat(), next: last && Buffer.from(last).toString('base64url') };
  }

  /** `found` has more than `limit` if there is a further page. */
  private pageOf(tenant: Tenant, found: CredentialOutline[], limit: number): Omit<CredentialList, 'total'> {
    const now = this.clock.now().getTime();
    const items = found.slice(0, limit).map((outline) => summaryOf(tenant, outline, now));
    return { items, next: found.length > limit ? found[limit - 1]?.position : undefined };
  }
}
