import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { openDatabase } from '@podstead/testing';
import type { PoolClient } from 'pg';
import type { Database } from './database.js';
import { namedStatement } from './named-statement.js';

let database: Database;
let client: PoolClient;
beforeAll(async () => {
  database = await openDatabase([]);
  client = await database.pool.connect();
});
afterAll(async () => {
  client.release();
  await database.close();
});

it('gives each parameter its value by name, wherever it stands', async () => {
  const select = namedStatement('echo', 'select $podId::text as id, $pod::text as pod, $podId::text as again');
  expect(await select(client, { pod: null, podId: "$pod'" })).toEqual([{ id: "$pod'", pod: null, again: "$pod'" }]);
});

it('is prepared once, and sends a repeated parameter once', async () => {
  const double = namedStatement('double', 'select $n::int + $n::int as sum');
  expect([await double(client, { n: 1 }), await double(client, { n: 2 })]).toEqual([[{ sum: 2 }], [{ sum: 4 }]]);
  const { rows } = await client.query(`
    select cardinality(parameter_types) as parameters, generic_plans + custom_plans as runs
    from pg_prepared_statements where name = 'double'`);
  expect(rows).toEqual([{ parameters: 1, runs: 2 }]);
});

it('refuses to run without a value, and names it', async () => {
  const select = namedStatement('quota', 'select $quota::int');
  await expect(select(client, { quote: 1 })).rejects.toMatchObject({
    message: 'The statement quota has no value for $quota.',
  });
});
