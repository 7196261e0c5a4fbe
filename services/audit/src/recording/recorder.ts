import { Injectable } from '@nestjs/common';
import type { AnyEvent } from '@podstead/events';
import type { TenantId } from '@podstead/identifiers';
import type { PlatformEvent } from '@podstead/service-contracts';
import { Tenants } from '@podstead/service-runtime';
import { boundedEntry, isRefusal, keyOf, NO_FEED, type Entry } from '../model/entry.js';
import { pack, sealOf, summaryOf, textOf, type Batch } from '../model/record.js';
import type { TrailKey } from '../model/trail-key.js';
import { Chains, type Head, type Query } from '../trail/chains.js';
import { AuditKeys } from '../trail/keys.js';
import { addToTallies } from '../trail/tallies.js';
import { withoutErased } from '../trail/tombstones.js';
import { EventStream } from './event-stream.js';
import { refusalsOverLimit } from './refusal-limit.js';
import { withoutRepeats } from './repeats.js';

// The events come apart from the other columns, a record to a line, which spares both sides from escaping them.
const APPEND = `
  with moved as (update chains set position = $4, hash = $5 where tenant = $1)
  insert into records
    (tenant, position, feed, first_at, last_at, ids, mentions, key_id, salt, digest, previous, hash, events)
  select $1, position, feed, first_at, last_at, string_to_array(ids, ',')::uuid[],
         string_to_array(mentions, ',')::uuid[], key_id, salt, digest, previous, hash, events
  from rows from (
    json_to_recordset($2) as (
      position bigint, feed uuid, "firstAt" timestamptz, "lastAt" timestamptz, ids text, mentions text,
      "keyId" text, salt uuid, digest text, previous text, hash text
    ),
    unnest(string_to_array($3, E'\\n'))
  ) as added (position, feed, first_at, last_at, ids, mentions, key_id, salt, digest, previous, hash, events)`;

async function append(query: Query, head: Head, batches: readonly Batch[], key: TrailKey): Promise<void> {
  let { position, hash } = head;
  const texts: string[] = [];
  const rows = batches.map(({ feed, entries }) => {
    const events = textOf(entries);
    const seal = sealOf({ feed, events }, hash, key);
    texts.push(events);
    hash = seal.hash;
    const summary = summaryOf(
      entries.map(({ event }) => event),
      events,
    );
    return { position: ++position, feed, ...summary, ...seal };
  });
  await query(APPEND, JSON.stringify(rows), texts.join('\n'), position, hash);
}

/** Hashes each owner of a delivery once. */
function feedFinder(): (entry: Entry) => string {
  const feeds = new Map<string, string>();
  return ({ event: { owner } }) => {
    if (owner === undefined) return NO_FEED;
    let feed = feeds.get(owner);
    if (feed === undefined) feeds.set(owner, (feed = keyOf(owner)));
    return feed;
  };
}

/** Adds events to the trail, in one transaction for each tenant of a delivery. */
@Injectable()
export class Recorder {
  constructor(
    private readonly chains: Chains,
    private readonly keys: AuditKeys,
    private readonly tenants: Tenants,
    private readonly stream: EventStream,
  ) {}

  async record(events: readonly AnyEvent[]): Promise<void> {
    const byTenant = new Map<TenantId, Entry[]>();
    for (const event of events) {
      const entries = byTenant.get(event.tenant) ?? [];
      entries.push(boundedEntry(event as PlatformEvent));
      byTenant.set(event.tenant, entries);
    }
    for (const [tenant, entries] of byTenant) await this.recordFor(tenant, entries);
  }

  private async recordFor(tenantId: TenantId, delivered: readonly Entry[]): Promise<void> {
    // Most deliveries need nothing from the identity service, and so do not wait for it.
    const needsTenant = this.stream.isOn || delivered.some(({ event }) => isRefusal(event));
    const tenant = needsTenant ? await this.tenants.byId(tenantId) : undefined;
    const feedOf = feedFinder();

    await this.chains.change(tenantId, async (query, head) => {
      const entries = await withoutErased(query, await withoutRepeats(query, delivered, feedOf));
      if (entries.length === 0) return;
      const unlisted = tenant && (await refusalsOverLimit(query, entries, tenant.settings.activityRefusalsPerDay));
      const batches = pack(entries, (entry) => (unlisted?.has(entry) ? NO_FEED : feedOf(entry)));
      await append(query, head, batches, this.keys.of(tenantId).current);
      await addToTallies(query, batches);
      // Before the commit: a crash then repeats a line, where afterwards it would lose one.
      if (tenant) this.stream.write(tenant, entries);
    });
  }
}
