import type { Migration } from '@podstead/database';

export const MIGRATIONS: readonly Migration[] = [
  {
    name: '001-rules',
    sql: `
      create table rules (
        tenant text not null,
        resource_id text not null,
        pod_id text not null,
        hash text not null,
        turtle text not null,
        modified_at timestamptz not null,
        primary key (tenant, resource_id)
      );
      create index rules_of_pod on rules (pod_id);`,
  },
  {
    name: '002-uma-keys',
    sql: `
      create table uma_keys (
        tenant text primary key,
        private_jwk jsonb not null,
        created_at timestamptz not null default now()
      );`,
  },
  {
    name: '003-ended-rules',
    sql: `
      alter table rules add column ended_at timestamptz;
      create index rules_ended on rules (ended_at) where ended_at is not null;`,
  },
];
