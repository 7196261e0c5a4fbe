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
];
