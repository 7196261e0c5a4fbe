import type { Migration } from '@podstead/database';

export const MIGRATIONS: readonly Migration[] = [
  {
    name: '001-pods',
    sql: `
      -- Every change to a pod's rows in any table holds the lock on its row here.
      create table pods (
        tenant text not null,
        name text not null, -- replaced by its hash at erasure, so that it is never given out again
        id uuid not null unique,
        owner text, -- null once the erasure is complete
        access_control text not null,
        used_bytes bigint not null default 0,
        resource_count bigint not null default 0,
        history_bytes bigint not null default 0,
        history_since timestamptz, -- no version was retired before this
        created_at timestamptz not null default clock_timestamp(),
        erased_at timestamptz,
        primary key (tenant, name)
      ) with (fillfactor = 50);
      create index pods_by_owner on pods (tenant, owner);
      create index pods_with_history on pods (tenant, history_since) where history_since is not null;

      -- With the depth in the key, the members of a container are one range of it.
      create table resources (
        tenant text not null,
        pod_id uuid not null,
        depth smallint not null,
        path text collate "C" not null,
        id uuid not null,
        creator text,
        revision text not null,
        modified_at timestamptz not null,
        content_type text,
        content text,
        size bigint not null,
        description text,
        description_size integer not null,
        member_count bigint not null,
        view_id uuid,
        primary key (tenant, pod_id, depth, path)
      ) with (fillfactor = 80);
      create index resources_by_creator on resources (tenant, creator);

      create table contents (
        tenant text not null,
        pod_id uuid not null,
        hash text collate "C" not null,
        body bytea,
        blob uuid,
        uses integer not null, -- by resources and versions
        primary key (tenant, pod_id, hash),
        check ((body is null) <> (blob is null))
      );

      -- Blobs that no content refers to: uploads under way, and leftovers. Each is removed when it falls due.
      create table loose_blobs (
        tenant text not null,
        blob uuid primary key,
        due_at timestamptz not null
      );
      create index loose_blobs_by_due_date on loose_blobs (due_at);

      create table json_ld_contexts (
        tenant text not null,
        pod_id uuid not null,
        url text not null,
        document text not null,
        primary key (tenant, pod_id, url)
      );`,
  },
  {
    name: '002-history',
    sql: `
      create table versions (
        tenant text not null,
        pod_id uuid not null,
        path text collate "C" not null,
        revision text collate "C" not null,
        resource_id uuid not null,
        content_type text not null,
        content text not null,
        size bigint not null,
        modified_at timestamptz not null,
        retired_at timestamptz not null,
        deleted boolean not null,
        primary key (tenant, pod_id, path, modified_at, revision)
      );
      create index versions_by_age on versions (tenant, pod_id, retired_at);
      create index versions_deleted on versions (tenant, pod_id, retired_at) where deleted;`,
  },
];
