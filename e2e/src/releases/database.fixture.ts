import { query } from '@podstead/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The running embedded database of a data directory, found where release 1 put it. A recording holds SQL in place of
 * that folder, so this and `clusterOf` are what notices if an old folder would no longer open.
 */
export function embeddedUrl(dataDir: string) {
  const read = (name) => readFileSync(join(dataDir, 'postgres', name), 'utf8');
  return `postgres://podstead:${read('podstead-password')}@127.0.0.1:${read('postmaster.pid').split('\n')[3]}/postgres`;
}

/** PostgreSQL opens only the folders of its own major version, and text is ordered by the locale. */
export async function clusterOf(dataDir: string) {
  const [locale] = await query(
    embeddedUrl(dataDir),
    `select pg_encoding_to_char(encoding) as encoding, datlocprovider as provider, datlocale as locale
     from pg_database where datname = current_database()`,
  );
  return { major: readFileSync(join(dataDir, 'postgres/PG_VERSION'), 'utf8').trim(), ...locale };
}

/** Does to one database what `shifted-clock.cjs` does to a process. Run it before a column's default names these. */
export async function shiftDatabaseClock(url: string, shiftMs: number) {
  for (const [name, volatility] of Object.entries({ now: 'stable', clock_timestamp: 'volatile' })) {
    await query(
      url,
      `alter function pg_catalog.${name}() rename to real_${name};
       create function pg_catalog.${name}() returns timestamptz language sql ${volatility}
         return pg_catalog.real_${name}() + interval '${shiftMs} milliseconds'`,
    );
  }
}

const SCHEMA = `
  with ours as (select oid from pg_namespace where nspname !~ '^(pg_|information_schema$)'),
  relations as (select *, oid::regclass as name from pg_class where relnamespace in (table ours))
  select concat_ws(' ', 'relation', name, relkind, relpersistence, reloptions, pg_get_viewdef(oid),
      case when relrowsecurity then 'with row security' end) as line
    from relations where relkind <> 'i'
  union all select concat_ws(' ', 'column', name, attname, format_type(atttypid, atttypmod),
      'collate ' || nullif(attcollation, 0)::regcollation, case when attnotnull then 'not null' end,
      'default ' || pg_get_expr(adbin, adrelid), 'identity ' || nullif(attidentity::text, ''),
      'storage ' || attstorage::text)
    from relations join pg_attribute on attrelid = relations.oid
    left join pg_attrdef on (adrelid, adnum) = (attrelid, attnum)
    where relkind <> 'i' and attnum > 0 and not attisdropped
  union all select pg_get_indexdef(oid) from relations where relkind = 'i'
  union all select concat_ws(' ', 'constraint', conrelid::regclass, conname, pg_get_constraintdef(oid))
    from pg_constraint where connamespace in (table ours)
  union all select concat_ws(' ', 'sequence', seqrelid::regclass, seqstart, seqincrement, seqmax) from pg_sequence
  union all select concat_ws(' ', 'enum', enumtypid::regtype, enumlabel) from pg_enum
  union all select concat_ws(' ', 'policy', schemaname, tablename, policyname, cmd, qual, with_check) from pg_policies
  union all select pg_get_triggerdef(oid) from pg_trigger where not tgisinternal
  union all select pg_get_functiondef(oid) from pg_proc where pronamespace in (table ours) and prokind <> 'a'`;

/** Each service's table of that name. */
export async function tablesNamed(url: string, name: string) {
  const text = `select format('%I.%I', schemaname, tablename) as name from pg_tables where tablename = $1`;
  return (await query(url, text, [name])).map((row) => row.name);
}

/** One line for each table, column, index, constraint and so on, and for each migration that has been applied. */
export async function schemaOf(url: string) {
  const applied = (await tablesNamed(url, 'migrations')).map((table) => `select 'in ${table}: ' || name from ${table}`);
  return (await query(url, [SCHEMA, ...applied].join(' union all '))).map(({ line }) => line).sort();
}

/** How many rows wait in all outboxes. */
export async function outboxRows(url: string) {
  const counts = (await tablesNamed(url, 'outbox')).map((table) => `(select count(*) from ${table})`);
  return (await query(url, `select (${counts.join(' + ')})::int as rows`))[0].rows;
}
