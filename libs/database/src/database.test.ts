import { afterAll, describe, expect, it } from '@jest/globals';
import { createDatabase, openDatabase } from '@podstead/testing';
import { sql } from 'kysely';
import { batched } from './batched.js';
import { isUnstorableText } from './failures.js';
import { migrate } from './migrate.js';

const first = { name: '001', sql: 'create table notes (tenant text, body text)' };
const second = { name: '002', sql: `alter table notes add column colour text default 'blue'` };

const opened = [];
async function open(migrations, url?) {
  const database = await openDatabase(migrations, url);
  opened.push(database);
  return database;
}
afterAll(() => Promise.all(opened.map((database) => database.close())));

describe('migrations', () => {
  it('are applied once when replicas start together', async () => {
    const url = await createDatabase();
    const [database] = await Promise.all([1, 2, 3, 4].map(() => open([first, second], url)));
    expect((await sql`select name from migrations order by name`.execute(database)).rows).toEqual([
      { name: '001' },
      { name: '002' },
    ]);
  });

  it('keep the data of an earlier version, and change nothing if one fails', async () => {
    const database = await open([first]);
    await sql`insert into notes values ('clinic', 'kept')`.execute(database);
    await expect(migrate(database, [first, second, { name: '003', sql: 'nonsense' }])).rejects.toThrow('syntax error');
    expect((await sql`select * from notes`.execute(database)).rows).toEqual([{ tenant: 'clinic', body: 'kept' }]);
    await migrate(database, [first, second]);
    expect((await sql`select * from notes`.execute(database)).rows).toEqual([
      { tenant: 'clinic', body: 'kept', colour: 'blue' },
    ]);
    await expect(migrate(database, [first])).rejects.toThrow('written by a newer Podstead');
  });
});

it('tells text that cannot be stored from other faults', async () => {
  const database = await open([]);
  const isUnstorable = (text) => sql`select ${text}::jsonb`.execute(database).catch(isUnstorableText);
  expect(await isUnstorable(JSON.stringify('a\0b'))).toBe(true);
  expect(await isUnstorable(JSON.stringify('a\ud800b'))).toBe(true);
  expect(await isUnstorable('no JSON')).toBe(false);
});

describe('shared round trips', () => {
  it('gather the calls that wait together, and never add one to a trip under way', async () => {
    const trips = [];
    let late;
    const double = batched(async (numbers: number[]) => {
      trips.push([...numbers]);
      late ??= double(4);
      return numbers.map((number) => number * 2);
    });
    expect(await Promise.all([double(1), double(2), double(3)])).toEqual([2, 4, 6]);
    expect(await late).toBe(8);
    expect(trips).toEqual([[1, 2, 3], [4]]);
  });

  it('fail together, and go on afterwards', async () => {
    const check = batched(async (words: string[]) =>
      words.includes('bad') ? Promise.reject(new Error('down')) : words,
    );
    const results = await Promise.allSettled([check('good'), check('bad')]);
    expect(results.map(({ reason }) => reason?.message)).toEqual(['down', 'down']);
    expect(await check('good')).toBe('good');
  });

  it('refuse with 503 when too many wait', async () => {
    const echo = batched(async (numbers: number[]) => numbers, { maxWaiting: 2 });
    const [one, two, three] = [echo(1), echo(2), echo(3)];
    await expect(three).rejects.toMatchObject({ status: 503, headers: { 'retry-after': '1' } });
    expect([await one, await two]).toEqual([1, 2]);
  });
});
