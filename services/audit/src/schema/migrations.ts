import type { Migration } from '@podstead/database';

export const MIGRATIONS: readonly Migration[] = [
  {
    name: '001-trail',
    sql: `
      -- The end of each tenant's trail. Whoever changes the trail locks this row.
      create table chains (
        tenant text primary key,
        position bigint not null default 0,
        hash text not null default '',
        checkpoint bigint not null default 0,
        checkpoint_position bigint not null default 0
      ) with (fillfactor = 20);

      -- A record holds events of one feed and one second, as a JSON array.
      create table records (
        tenant text not null,
        position bigint not null,
        feed uuid not null,
        first_at timestamptz not null,
        last_at timestamptz not null,
        ids uuid[] not null,
        mentions uuid[] not null,
        key_id text not null,
        salt uuid,
        digest text not null,
        previous text not null,
        hash text not null,
        amendment text,
        events text not null,
        primary key (tenant, position)
      );
      create index records_by_feed on records (tenant, feed, last_at, position);
      create index records_by_mention on records using gin (mentions);
      alter table records alter ids set storage external;
      do $$ begin
        alter table records alter events set compression lz4;
      exception when feature_not_supported then null; -- The default method is only slower.
      end $$;

      create table checkpoints (
        tenant text not null,
        number bigint not null,
        position bigint not null,
        hash text not null,
        at timestamptz not null,
        key_id text not null,
        signature text not null,
        -- Signed leave for everything up to here to be gone.
        opening text,
        primary key (tenant, number)
      );

      -- Hashes of the WebIDs and pod URLs of erased people.
      create table tombstones (
        tenant text not null,
        subject uuid not null,
        primary key (tenant, subject)
      );`,
  },
  {
    name: '002-tallies',
    sql: `
      -- How often each kind of event was in a feed on a day. Charts read it, and filters learn from it where to look.
      create table tallies (
        tenant text not null,
        feed uuid not null,
        day date not null,
        kind uuid not null,
        name text not null,
        actor text,
        client text,
        grant_url text,
        purposes jsonb not null,
        is_use boolean not null,
        count bigint not null,
        first_at timestamptz not null,
        last_at timestamptz not null,
        primary key (tenant, feed, day, kind)
      ) with (fillfactor = 80);
      create index tallies_by_grant on tallies (tenant, feed, grant_url) where grant_url is not null;`,
  },
];
