import type { WebId } from '@podstead/identifiers';
import type { Kysely, Updateable } from 'kysely';
import type { CastVote, Review } from '../model/review.js';
import type { WalletTables } from '../schema/tables.js';
import type { OrganizationKey } from './organization-records.js';

/** The reviews and votes of one organization. */
export class ReviewRecords {
  constructor(
    private readonly database: Kysely<WalletTables>,
    private readonly key: OrganizationKey,
  ) {}

  async find(request: string): Promise<Review | undefined> {
    const key = { ...this.key, request };
    const review = await this.database
      .selectFrom('reviews')
      .select(['request', 'requester', 'received_at as receivedAt', 'decision', 'decided_at as decidedAt', 'answer'])
      .where((row) => row.and(key))
      .executeTakeFirst();
    if (!review) return undefined;
    const votes = await this.database
      .selectFrom('votes')
      .select(['member', 'verdict', 'narrowing', 'comment', 'cast_at as castAt', 'counts'])
      .where((row) => row.and(key))
      .orderBy('cast_at')
      .execute();
    return { ...review, votes };
  }

  /** The UUIDs of the requests, latest decision first. */
  async decided(offset: number, limit: number): Promise<string[]> {
    const rows = await this.database
      .selectFrom('reviews')
      .select('request')
      .where((row) => row.and(this.key))
      .where('decision', 'is not', null)
      .orderBy('decided_at', 'desc')
      .orderBy('request', 'desc')
      .offset(offset)
      .limit(limit)
      .execute();
    return rows.map(({ request }) => request);
  }

  async open({ request, requester, receivedAt }: Review): Promise<void> {
    await this.database
      .insertInto('reviews')
      .values({ ...this.key, request, requester, received_at: receivedAt, due_at: receivedAt })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }

  async update(request: string, change: Updateable<WalletTables['reviews']>): Promise<void> {
    await this.database
      .updateTable('reviews')
      .set(change)
      .where((row) => row.and({ ...this.key, request }))
      .execute();
  }

  async remove(request: string): Promise<void> {
    await this.database
      .deleteFrom('reviews')
      .where((row) => row.and({ ...this.key, request }))
      .execute();
  }

  /** Has the background job judge every undecided request again. */
  async reconsider(now: Date): Promise<void> {
    await this.database
      .updateTable('reviews')
      .set({ due_at: now })
      .where((row) => row.and(this.key))
      .where('decision', 'is', null)
      .execute();
  }

  /** It replaces the member's earlier vote. */
  async putVote(request: string, { member, castAt, narrowing, ...rest }: CastVote): Promise<void> {
    const vote = { ...rest, cast_at: castAt, narrowing: JSON.stringify(narrowing) };
    await this.database
      .insertInto('votes')
      .values({ ...this.key, request, member, ...vote })
      .onConflict((conflict) => conflict.constraint('votes_pkey').doUpdateSet(vote))
      .execute();
  }

  async discountPendingVotes(member: WebId): Promise<void> {
    const undecided = this.database
      .selectFrom('reviews')
      .select('request')
      .where((row) => row.and(this.key))
      .where('decision', 'is', null);
    await this.database
      .updateTable('votes')
      .set({ counts: false })
      .where((row) => row.and({ ...this.key, member }))
      .where('request', 'in', undecided)
      .execute();
  }
}
