import type { Migration } from '@podstead/database';

export const MIGRATIONS: readonly Migration[] = [
  {
    name: '001-tenants',
    sql: `
      create table tenants (
        tenant text primary key,
        base_url text not null,
        service_origins jsonb not null default '{}',
        overrides jsonb not null default '{}',
        suspended boolean not null default false,
        created_at timestamptz not null default now()
      );
      create table tenant_hosts (
        host text primary key,
        tenant text not null references tenants
      );`,
  },
  {
    name: '002-accounts',
    sql: `
      create table accounts (
        tenant text not null references tenants,
        name text collate "C" not null,
        state text not null default 'pending' check (state in ('pending', 'active', 'erased')),
        kind text check (kind in ('person', 'organization')),
        password_hash text,
        password_changed_at timestamptz,
        upstream_subject text,
        profile text,
        created_at timestamptz,
        primary key (tenant, name),
        unique (tenant, upstream_subject)
      );
      create table client_credentials (
        tenant text not null,
        client_id text not null,
        account text collate "C" not null,
        label text not null,
        secret_hash text not null,
        created_at timestamptz not null,
        primary key (tenant, client_id),
        foreign key (tenant, account) references accounts
      );
      create index on client_credentials (tenant, account);
      create table invitations (
        tenant text not null references tenants,
        id text not null,
        code_hash text not null,
        note text not null,
        created_at timestamptz not null,
        expires_at timestamptz not null,
        primary key (tenant, id),
        unique (tenant, code_hash)
      );
      create table throttles (
        tenant text not null,
        key text not null,
        count integer not null,
        resets_at timestamptz not null,
        primary key (tenant, key)
      );`,
  },
  {
    name: '003-provider',
    sql: `
      create table signing_keys (
        tenant text not null references tenants,
        kid text not null,
        algorithm text not null,
        jwk jsonb not null,
        imported boolean not null,
        retired_at timestamptz,
        primary key (tenant, kid)
      );
      create unique index on signing_keys (tenant, algorithm) where retired_at is null;
      create table provider_records (
        tenant text not null,
        model text not null,
        id text not null,
        payload text not null,
        web_id text,
        client_id text,
        grant_id text,
        login text,
        consumed_at timestamptz,
        expires_at timestamptz not null,
        primary key (tenant, model, id)
      );
      create index on provider_records (tenant, web_id) where web_id is not null;
      create index on provider_records (tenant, grant_id) where grant_id is not null;
      create index on provider_records (tenant, login) where login is not null;
      create index on provider_records (expires_at);`,
  },
  {
    name: '004-purges',
    sql: `
      create table purges (
        tenant text not null,
        id text not null,
        account text collate "C" not null,
        pods jsonb not null default '[]',
        pass integer not null default 0,
        failure text,
        runner text,
        started_at timestamptz not null,
        due_at timestamptz not null,
        completed_at timestamptz,
        primary key (tenant, id),
        unique (tenant, account),
        foreign key (tenant, account) references accounts
      );`,
  },
];
