import { namedStatement } from '@podstead/database';
import type { PodRef, Tenant } from '@podstead/service-contracts';
import type { PoolClient } from 'pg';
import { depthOf } from '../model/resource.js';
import type { Draft, Usage } from './draft.js';

// The parts of one statement, so that a whole draft costs one round trip. No part sees the changes of another, except
// in the rows that the other returns. An insert without a list of columns follows the order of its table.

const SAVE_RESOURCES = `
  insert into resources
  select $tenant, $podId, r.* from json_to_recordset($savedResources) as r(
    depth smallint, path text, id uuid, creator text, revision text, "modifiedAt" timestamptz, "contentType" text,
    content text, size bigint, description text, "descriptionSize" integer, "memberCount" bigint, "viewId" uuid)
  on conflict (tenant, pod_id, depth, path) do update set
    id = excluded.id, creator = excluded.creator, revision = excluded.revision, modified_at = excluded.modified_at,
    content_type = excluded.content_type, content = excluded.content, size = excluded.size,
    description = excluded.description, description_size = excluded.description_size,
    member_count = excluded.member_count, view_id = excluded.view_id`;

/** Going by `ctid` keeps it to one lookup by key for each path. */
const REMOVE_RESOURCES = `
  delete from resources where ctid = any(array(
    select (select ctid from resources where tenant = $tenant and pod_id = $podId and depth = k.depth and path = k.path)
    from unnest($removedDepths::smallint[], $removedPaths::text[]) as k(depth, path)))`;

/** Content that the pod already has only gains uses. `xmax` is 0 in a row that was inserted, not updated. */
const ADD_CONTENTS = `
  insert into contents (tenant, pod_id, hash, body, blob, uses)
  select $tenant, $podId, c.*
  from unnest($contentHashes::text[], $contentBodies::bytea[], $contentBlobs::uuid[], $contentUses::integer[]) as c
  on conflict (tenant, pod_id, hash) do update set uses = contents.uses + excluded.uses
  returning blob, xmax = 0 as is_new`;

/** The blob of new content is loose no longer. One that has fallen due may be gone already, and cannot be claimed. */
const CLAIM_BLOBS = `
  delete from loose_blobs
  where tenant = $tenant and blob = any(array(select blob from added_contents where is_new and blob is not null))
    and due_at > now()
  returning blob`;

const RETIRE_VERSIONS = `
  insert into versions
  select $tenant, $podId, v.* from json_to_recordset($retiredVersions) as v(
    path text, revision text, "resourceId" uuid, "contentType" text, content text, size bigint,
    "modifiedAt" timestamptz, "retiredAt" timestamptz, deleted boolean)
  returning size, retired_at`;

/** History that outweighs the quota is dated to the epoch, so that the next pruning takes the pod up. */
const COUNT_USAGE = `
  update pods set used_bytes = $usedBytes, resource_count = $resourceCount,
    history_bytes = history_bytes + history.bytes,
    history_since =
      case when history_bytes + history.bytes > $quota then 'epoch' else least(history_since, history.since) end
  from (select coalesce(sum(size), 0) as bytes, min(retired_at) as since from retired_versions) history
  where tenant = $tenant and id = $podId`;

const ANNOUNCE_EVENTS = `
  insert into outbox (tenant, events) select $tenant, unnest($outboxRows::text[])`;

/** For each changed path, in order, and each active binding whose source is that path or a container above it. */
const QUEUE_VIEW_REFRESHES = `
  insert into view_refreshes (tenant, binding_id, path)
  select $tenant, b.id, k.path from view_bindings b, unnest($changedPaths::text[]) with ordinality as k(path, place)
  where b.tenant = $tenant and b.source_pod_id = $podId and b.state = 'active'
    and (k.path = b.source_path or (b.source_path like '%/' and starts_with(k.path, b.source_path)))
  order by k.place
  returning path`;

interface WriteOutcome {
  /** It has changed the source of a view. */
  readonly feedsViews: boolean;
  /** A blob could not be claimed, so the transaction must not commit. */
  readonly isLate: boolean;
}

const write = namedStatement<WriteOutcome>(
  'write-draft',
  `with saved_resources as (${SAVE_RESOURCES}),
     removed_resources as (${REMOVE_RESOURCES}),
     added_contents as (${ADD_CONTENTS}),
     claimed_blobs as (${CLAIM_BLOBS}),
     retired_versions as (${RETIRE_VERSIONS}),
     counted_usage as (${COUNT_USAGE}),
     announced_events as (${ANNOUNCE_EVENTS}),
     queued_refreshes as (${QUEUE_VIEW_REFRESHES})
   select exists (select from queued_refreshes) as "feedsViews",
     (select count(*) from added_contents where is_new and blob is not null)
       > (select count(*) from claimed_blobs) as "isLate"`,
);

interface FinishedDraft {
  readonly tenant: Tenant;
  readonly pod: PodRef;
  readonly draft: Draft;
  /** With the draft's changes counted in. */
  readonly usage: Usage;
  /** The draft's events, in the form that the outbox stores. */
  readonly outboxRows: readonly string[];
}

export async function writeDraft(
  client: PoolClient,
  { tenant, pod, draft, usage, outboxRows }: FinishedDraft,
): Promise<WriteOutcome> {
  const touched = [...draft.touched];
  const saved = touched.flatMap((path) => draft.get(path) ?? []);
  const removed = touched.filter((path) => !draft.get(path));
  const contents = [...draft.added.values()];
  const [outcome] = await write(client, {
    tenant: tenant.id,
    podId: pod.id,
    savedResources: JSON.stringify(saved.map((resource) => ({ ...resource, depth: depthOf(resource.path) }))),
    removedDepths: removed.map(depthOf),
    removedPaths: removed,
    contentHashes: contents.map(({ hash }) => hash),
    contentBodies: contents.map(({ body }) => body),
    contentBlobs: contents.map(({ blob }) => blob),
    contentUses: contents.map(({ uses }) => uses),
    retiredVersions: JSON.stringify(draft.retired),
    usedBytes: usage.usedBytes,
    resourceCount: usage.resourceCount,
    quota: tenant.settings.podQuota,
    outboxRows,
    changedPaths: draft.changed,
  });
  // A select without `from` has exactly one row.
  return outcome as WriteOutcome;
}
