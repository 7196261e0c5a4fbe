import type { Migration } from '@podstead/database';

/** Applied in every service's schema. */
export const EVENT_MIGRATIONS: readonly Migration[] = [
  {
    name: 'events-001-outbox',
    sql: `
      -- A row holds a JSON array of events, as text because jsonb refuses U+0000.
      create table outbox (
        position bigint generated always as identity primary key,
        tenant text not null,
        events text not null
      ) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000);
      -- A row lives for a moment, so compressing it would be wasted work.
      alter table outbox alter events set storage external;

      create table dead_letters (
        tenant text not null,
        topic text not null,
        event_id uuid not null,
        event text not null,
        failed_at timestamptz not null default now(),
        primary key (tenant, topic, event_id)
      );`,
  },
];
