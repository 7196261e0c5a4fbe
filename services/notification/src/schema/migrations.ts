import type { Migration } from '@podstead/database';

// URLs and WebIDs can be too long for a B-tree, so they have hash indexes.
export const MIGRATIONS: readonly Migration[] = [
  {
    name: '001-subscriptions',
    sql: `
      create table subscriptions (
        id uuid primary key,
        tenant text not null,
        kind text not null,
        holder text not null,
        topic text,
        send_to text,
        subscriber jsonb not null,
        terms jsonb not null,
        starts_at timestamptz not null,
        ends_at timestamptz,
        created_at timestamptz not null default now(),
        due_at timestamptz
      );
      create index on subscriptions using hash (holder);
      create index on subscriptions using hash (topic) where send_to is not null;
      create index on subscriptions (tenant) where kind = 'system-webhook';
      create index on subscriptions (ends_at);
      create index on subscriptions (due_at) where due_at is not null;`,
  },
  {
    name: '002-listeners',
    sql: `
      create table listeners (
        id uuid primary key,
        tenant text not null,
        replica text not null,
        holder text not null,
        topic text not null,
        subscription uuid references subscriptions on delete cascade,
        renewed_at timestamptz not null default now()
      );
      create index on listeners using hash (topic);
      create index on listeners (subscription);
      create table replica_mail (
        position bigint generated always as identity,
        tenant text not null,
        replica text not null,
        content text not null,
        sent_at timestamptz not null default now(),
        primary key (replica, position)
      );`,
  },
  {
    name: '003-webhooks',
    sql: `
      create table deliveries (
        position bigint generated always as identity,
        tenant text not null,
        subscription uuid not null references subscriptions on delete cascade,
        id uuid not null,
        body text not null,
        resource text,
        attempts integer not null default 0,
        failed_at timestamptz,
        failure text,
        replay uuid,
        primary key (subscription, id)
      );
      create index on deliveries (subscription, position) where failed_at is null;
      create index on deliveries (subscription, position) where failed_at is not null;
      create table replays (
        id uuid primary key,
        tenant text not null,
        subscription uuid not null references subscriptions on delete cascade,
        agent text,
        started_at timestamptz not null default now(),
        updated_at timestamptz not null default now()
      );
      create index on replays (subscription);
      create table signing_keys (
        tenant text not null,
        generation integer not null,
        private_jwk jsonb not null,
        created_at timestamptz not null default now(),
        primary key (tenant, generation)
      );`,
  },
];
