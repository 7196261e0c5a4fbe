import { afterEach, beforeEach, expect, it } from '@jest/globals';
import { createDatabase, eventually, openDatabase, query } from '@podstead/testing';
import { Notices } from './notices.js';

const CHANNEL = 'Mixed "case" channel';
const LISTENING = `from pg_stat_activity where datname = current_database() and query like 'listen %'`;

let url, database, notices, heard;

beforeEach(async () => {
  url = await createDatabase();
  database = await openDatabase([], url);
  heard = [];
  notices = new Notices(database, CHANNEL, {
    onNotice: (payload) => heard.push(payload),
    onInterrupted: () => heard.push('(interrupted)'),
  });
});
afterEach(async () => {
  await notices.close();
  await database.close();
});

const notify = (payload, channel = CHANNEL) => database.pool.query('select pg_notify($1, $2)', [channel, payload]);
const backends = async () => (await database.pool.query(`select ${LISTENING}`)).rowCount;
const terminate = () => database.pool.query(`select pg_terminate_backend(pid, 10000) ${LISTENING}`);
const hasHeard = (...all) => eventually(async () => expect(heard).toEqual(all));

it('hears its own channel, on one connection however many ask at once', async () => {
  await Promise.all([1, 2, 3].map((caller) => notices.listen().then(() => caller === 3 && notify('first'))));
  await notify('not ours', 'other');
  await notify('');
  await hasHeard('first', '');
  expect(await backends()).toBe(1);
});

it('tells once of each terminated backend, and hears again after the next listen', async () => {
  await notices.listen();
  await terminate();
  await hasHeard('(interrupted)');
  await notify('missed');

  await notices.listen();
  await notify('back');
  await hasHeard('(interrupted)', 'back');
  expect(await backends()).toBe(1);

  await terminate();
  await hasHeard('(interrupted)', 'back', '(interrupted)');
});

it('passes on why it cannot connect, and connects once it can', async () => {
  const elsewhere = await createDatabase();
  const allow = (allowed) =>
    query(elsewhere, `alter database "${new URL(url).pathname.slice(1)}" allow_connections ${allowed}`);
  await allow(false);
  await expect(notices.listen()).rejects.toMatchObject({ code: '55000' });

  await allow(true);
  await notices.listen();
  await notify('at last');
  await hasHeard('at last');
});

it.each([
  ['is open', (listening) => listening],
  ['is still being made', () => undefined],
])('closes a connection that %s, and calls that no interruption', async (_state, wait) => {
  const listening = notices.listen();
  await wait(listening);
  await notices.close();
  await listening;
  await eventually(async () => expect(await backends()).toBe(0));
  expect(heard).toEqual([]);
});
