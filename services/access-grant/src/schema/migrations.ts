import type { Migration } from '@podstead/database';

export const MIGRATIONS: readonly Migration[] = [
  {
    name: '001-signing-keys',
    sql: `
      -- The highest generation signs. The others stay public, for what they signed.
      create table signing_keys (
        tenant text not null,
        generation integer not null,
        uuid uuid not null,
        private_key text not null,
        public_key_multibase text not null,
        created_at timestamptz not null default now(),
        primary key (tenant, generation)
      );`,
  },
  {
    name: '002-credentials',
    sql: `
      -- Times are milliseconds since 1970. The terms are json because jsonb refuses U+0000.
      create table credentials (
        tenant text not null,
        uuid uuid not null,
        position text collate "C" not null,
        issued_at bigint not null,
        expires_at bigint not null,
        revoked_at bigint,
        state text not null,
        answer_position text collate "C",
        status_list text not null,
        status_index integer not null,
        facets text[] not null,
        creator text not null,
        created_with json not null,
        mentions text[] not null,
        terms json not null,
        document text not null,
        primary key (tenant, uuid)
      );
      create index credentials_to_expire on credentials (expires_at) where state in ('Pending', 'Active');

      create table credential_keys (
        tenant text collate "C" not null,
        key text collate "C" not null,
        position text collate "C" not null,
        uuid uuid not null,
        primary key (tenant, key, position) include (uuid)
      );`,
  },
  {
    name: '003-status-lists',
    sql: `
      create table status_lists (
        tenant text not null,
        name text not null,
        reserved integer not null default 0,
        primary key (tenant, name)
      );

      -- These outlive their credentials.
      create table revocations (
        tenant text not null,
        uuid uuid not null,
        status_list text not null,
        status_index integer not null,
        primary key (tenant, uuid)
      );
      create index revocations_by_list on revocations (tenant, status_list, status_index);`,
  },
  {
    name: '004-credentials-by-position',
    sql: `
      -- Without the tenant, or a plan made while the table was small could use it to look for a UUID.
      create index credentials_by_position on credentials (position);`,
  },
];
