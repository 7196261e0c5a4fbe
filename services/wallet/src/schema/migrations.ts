import type { Migration } from '@podstead/database';

export const MIGRATIONS: readonly Migration[] = [
  {
    name: 'sessions',
    sql: `
      create table sessions (
        tenant text not null,
        secret_hash text not null,
        web_id text not null,
        login text not null,
        expires_at timestamptz not null,
        primary key (tenant, secret_hash)
      );
      create index on sessions (tenant, web_id);
      create index on sessions (expires_at);
    `,
  },
  {
    name: 'discarded-requests',
    sql: `
      create table discarded_requests (
        tenant text not null,
        owner text not null,
        request uuid not null,
        expires_at timestamptz not null,
        primary key (tenant, owner, request)
      );
      create index on discarded_requests (expires_at);
    `,
  },
  {
    name: 'organizations',
    sql: `
      create table organizations (
        tenant text not null,
        name text not null,
        web_id text not null,
        pod text not null,
        display_name text not null,
        created_by text,
        primary key (tenant, name),
        unique (tenant, web_id)
      );
      create index on organizations (tenant, created_by);

      create table members (
        tenant text not null,
        organization text not null,
        web_id text not null,
        roles text[] not null,
        primary key (tenant, organization, web_id),
        foreign key (tenant, organization) references organizations on delete cascade
      );
      create index on members (tenant, web_id);

      create table policies (
        tenant text not null,
        organization text not null,
        container text not null,
        rules jsonb not null,
        primary key (tenant, organization, container),
        foreign key (tenant, organization) references organizations on delete cascade
      );

      create table reviews (
        tenant text not null,
        organization text not null,
        request uuid not null,
        requester text not null,
        received_at timestamptz not null,
        decision jsonb,
        decided_at timestamptz,
        answer text,
        due_at timestamptz,
        primary key (tenant, organization, request),
        foreign key (tenant, organization) references organizations on delete cascade
      );
      create index on reviews (due_at) where due_at is not null;
      create index on reviews (tenant, organization) where decision is null;
      create index on reviews (tenant, organization, decided_at, request) where decision is not null;
      create index on reviews (tenant, requester);

      create table votes (
        tenant text not null,
        organization text not null,
        request uuid not null,
        member text not null,
        verdict text not null,
        narrowing jsonb not null,
        comment text,
        cast_at timestamptz not null,
        counts boolean not null,
        primary key (tenant, organization, request, member),
        foreign key (tenant, organization, request) references reviews on delete cascade
      );
      create index on votes (tenant, member);
    `,
  },
];
