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
      -- Being partial keeps an index from being taken for a lookup by key, as it would be while a table is small.
      create index pods_by_owner on pods (tenant, owner) where owner is not null;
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
      create index resources_by_creator on resources (tenant, creator) where creator is not null;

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
  {
    name: '003-views',
    sql: `
      create table view_definitions (
        tenant text not null,
        id uuid not null unique,
        name text not null,
        definition jsonb not null,
        creator text not null,
        created_at timestamptz not null default now(),
        primary key (tenant, name)
      );
      create index view_definitions_by_creator on view_definitions (tenant, creator);

      create table view_bindings (
        tenant text not null,
        id uuid primary key,
        definition jsonb not null, -- a copy, so that what was shared cannot change afterwards
        creator text not null,
        creator_issuer text not null,
        creator_client text,
        source_owner text not null,
        source_pod text not null,
        source_pod_id uuid not null,
        source_path text not null,
        source_id uuid not null,
        destination_owner text not null,
        destination_pod text not null,
        destination_path text not null,
        state text not null default 'active', -- then 'ending' while its views are removed, and 'ended'
        claimed_until timestamptz not null default '-infinity',
        created_at timestamptz not null default now()
      );
      create index view_bindings_by_source on view_bindings (tenant, source_pod_id);
      create index view_bindings_by_creator on view_bindings (tenant, creator);
      create index view_bindings_by_source_owner on view_bindings (tenant, source_owner);
      create index view_bindings_by_destination_owner on view_bindings (tenant, destination_owner);
      create index view_bindings_to_review on view_bindings (tenant, id)
        where state = 'ending' or (state = 'active' and creator <> source_owner);
      create index resources_of_views on resources (tenant, view_id, depth) where view_id is not null;

      -- Sources that have changed. The commit of the change adds the row.
      create table view_refreshes (
        position bigint generated always as identity primary key,
        tenant text not null,
        binding_id uuid not null,
        path text not null,
        with_members boolean not null default false
      );
      create index view_refreshes_by_binding on view_refreshes (tenant, binding_id, position);

      create table view_faults (
        tenant text not null,
        binding_id uuid not null references view_bindings on delete cascade,
        path text collate "C" not null,
        kind text not null,
        detail text not null,
        primary key (binding_id, path)
      );`,
  },
  {
    name: '004-imports',
    sql: `
      -- An archive waits here until all of it has been checked.
      create table import_entries (
        tenant text not null,
        pod_id uuid not null,
        import_id uuid not null,
        depth smallint not null,
        path text collate "C" not null,
        entry text not null,
        body bytea,
        blob uuid,
        staged_at timestamptz not null default now(),
        primary key (import_id, depth, path)
      );`,
  },
];
