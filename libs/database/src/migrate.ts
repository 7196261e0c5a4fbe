import { OperatorError } from '@podstead/problems';
import { sql } from 'kysely';
import type { Database } from './database.js';

/** Once released, a migration is never edited or renamed: add another. */
export interface Migration {
  readonly name: string;
  readonly sql: string;
}

/** Applies what is missing, all or nothing. Replicas that start together take turns. */
export async function migrate(database: Database, migrations: readonly Migration[]): Promise<void> {
  const schema = database.schemaName;
  await database.transaction().execute(async (transaction) => {
    await sql`select pg_advisory_xact_lock(hashtext(${`podstead migrations ${schema}`}))`.execute(transaction);
    // An operator may have made the schema for a role that cannot create one.
    const existing = await sql`select from pg_namespace where nspname = ${schema}`.execute(transaction);
    if (existing.rows.length === 0) await sql`create schema ${sql.id(schema)}`.execute(transaction);
    await sql`
      create table if not exists migrations (name text primary key, applied_at timestamptz not null default now())
    `.execute(transaction);

    const { rows } = await sql<{ name: string }>`select name from migrations`.execute(transaction);
    const applied = new Set(rows.map(({ name }) => name));
    const unknown = [...applied].find((name) => !migrations.some((migration) => migration.name === name));
    if (unknown !== undefined) {
      throw new OperatorError(
        `The database was written by a newer Podstead (${schema} has the migration ${unknown}), so run that version.`,
      );
    }
    for (const migration of migrations.filter(({ name }) => !applied.has(name))) {
      await sql.raw(migration.sql).execute(transaction);
      await sql`insert into migrations (name) values (${migration.name})`.execute(transaction);
    }
  });
}
