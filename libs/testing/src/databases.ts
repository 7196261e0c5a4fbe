import { Database, migrate, type Migration } from '@podstead/database';
import { randomBytes } from 'node:crypto';
import pg from 'pg';

export async function query<Row extends object>(url: string, text: string, values?: unknown[]): Promise<Row[]> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query<Row>(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** Makes an empty database in the test run's PostgreSQL server, and gives its URL. */
export async function createDatabase(): Promise<string> {
  const server = process.env.TEST_DATABASE_URL;
  if (server === undefined) throw new Error('Run tests with `npm test`, which starts PostgreSQL for them.');
  const name = `test_${randomBytes(8).toString('hex')}`;
  await query(server, `create database ${name}`);
  return Object.assign(new URL(server), { pathname: name }).href;
}

/** A migrated schema in a new database, for testing a store. Close it afterwards. */
export async function openDatabase<Tables>(migrations: readonly Migration[], url?: string): Promise<Database<Tables>> {
  const options = { schema: 'test', poolSize: 8, onConnectionLost: () => undefined };
  const database = new Database<Tables>({ ...options, url: url ?? (await createDatabase()) });
  await migrate(database as Database, migrations);
  return database;
}
