import { Injectable } from '@nestjs/common';
import { DeadLetters } from '@podstead/events';
import type { TenantId } from '@podstead/identifiers';
import type { ErasureStep } from '@podstead/service-contracts';
import { entryOf, keyOf, NO_FEED } from './model/entry.js';
import {
  amendmentOf,
  eventsOf,
  isAuthentic,
  SELECT_RECORDS,
  summaryOf,
  textOf,
  type Batch,
  type StoredRecord,
} from './model/record.js';
import { subjectsIn } from './model/subjects.js';
import type { KeyRing } from './model/trail-key.js';
import { Chains, type Query } from './trail/chains.js';
import { AuditKeys } from './trail/keys.js';
import { addToTallies, takeFromTallies } from './trail/tallies.js';
import { addTombstones, withoutErased } from './trail/tombstones.js';

/** New events wait while a step runs. */
const MAX_RECORDS_PER_STEP = 200;

// Put so that only the index of mentions can answer it.
const RECORDS_THAT_MENTION = `
  with found as materialized (select tenant, position from records where mentions && $2::uuid[])
  ${SELECT_RECORDS} and position = any(array(select position from found where tenant = $1 limit $3))`;

/** Rewrites the content and leaves the hashes, so the chain and its checkpoints still hold. */
async function amend(query: Query, record: StoredRecord, keys: KeyRing): Promise<{ before: Batch; after: Batch }> {
  const before = { feed: record.feed, entries: eventsOf(record).map(entryOf) };
  const entries = [...(await withoutErased(query, before.entries))];
  const feed = entries.every(({ event }) => event.owner === undefined) ? NO_FEED : record.feed;
  const content = { feed, events: textOf(entries) };
  // A record that was tampered with is scrubbed too, but must not come out of it with a good seal.
  const key = keys.byId.get(record.keyId);
  const amendment = key && isAuthentic(record, key) ? amendmentOf(record, content, key) : null;
  await query(
    `update records set feed = $3, events = $4, mentions = string_to_array($5, ',')::uuid[], amendment = $6, salt = null
     where tenant = $1 and position = $2`,
    record.position,
    feed,
    content.events,
    summaryOf(eventsOf(content), content.events).mentions,
    amendment,
  );
  return { before, after: { feed, entries } };
}

@Injectable()
export class Erasure {
  constructor(
    private readonly chains: Chains,
    private readonly keys: AuditKeys,
    private readonly deadLetters: DeadLetters,
  ) {}

  async erase(tenant: TenantId, { webId, pods, batchSize }: ErasureStep): Promise<{ done: boolean }> {
    const subjects = [...subjectsIn([webId, ...pods.map(({ url }) => url)].join(' '))].map(keyOf);
    const limit = Math.min(batchSize, MAX_RECORDS_PER_STEP);
    const done = await this.chains.change(tenant, async (query) => {
      await addTombstones(query, subjects);
      const records = await query<StoredRecord>(RECORDS_THAT_MENTION, subjects, limit);
      const changes = [];
      for (const record of records) changes.push(await amend(query, record, this.keys.of(tenant)));
      await addToTallies(
        query,
        changes.map(({ after }) => after),
      );
      await takeFromTallies(
        query,
        changes.map(({ before }) => before),
      );
      return records.length < limit;
    });
    if (done) await this.deadLetters.forget(tenant, webId);
    return { done };
  }
}
