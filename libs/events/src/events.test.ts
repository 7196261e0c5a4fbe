import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { Problem } from '@podstead/problems';
import { backgroundCaller } from '@podstead/service-contracts';
import { aTenant, eventually, openDatabase } from '@podstead/testing';
import fc from 'fast-check';
import { sql } from 'kysely';
import { pino } from 'pino';
import { DeadLetters } from './bus/dead-letters.js';
import { Envelopes } from './kafka/envelope.js';
import { LocalBus } from './local/local-bus.js';
import { Outbox } from './outbox/outbox.js';
import { EVENT_MIGRATIONS } from './schema/migrations.js';

const logger = pino({ level: 'silent' });
const caller = backgroundCaller(aTenant());
const change = (object) => ({ name: 'resource-updated', object });
const objects = (events) => events.map(({ object }) => object);

let database;
const outboxTo = (publish) => new Outbox({ service: 'storage', database, publish, now: () => new Date(), logger });
const anEvent = (object, name = 'resource-updated') => outboxTo(undefined).event(caller, { name, object });

async function drained(outbox) {
  const events = [];
  await outbox.drain(async (batch) => void events.push(...batch));
  return objects(events);
}

beforeAll(async () => {
  database = await openDatabase(EVENT_MIGRATIONS);
});
afterAll(() => database.close());

describe('the outbox', () => {
  it('announces nothing that was rolled back', async () => {
    const outbox = outboxTo(undefined);
    const failing = database.transaction().execute(async (transaction) => {
      await outbox.add(transaction, [anEvent('undone')]);
      throw new Error('refused');
    });
    await expect(failing).rejects.toThrow('refused');
    await outbox.transaction(database, async (_transaction, emit) => emit(caller, change('done')));
    expect(await drained(outbox)).toEqual(['done']);
  });

  it('finds an event whose transaction commits after a later one was published', async () => {
    const outbox = outboxTo(undefined);
    await database.transaction().execute(async (slow) => {
      await outbox.add(slow, [anEvent('slow')]);
      await outbox.add(database, [anEvent('quick')]);
      expect(await drained(outbox)).toEqual(['quick']);
    });
    expect(await drained(outbox)).toEqual(['slow']);
  });

  it('lets one replica publish at a time', async () => {
    const [one, other] = [outboxTo(undefined), outboxTo(undefined)];
    await one.add(database, [anEvent('once')]);
    let seenByOther;
    await one.drain(async () => void (seenByOther = await drained(other)));
    expect(seenByOther).toEqual([]);
  });

  it('keeps events in order through an outage of the bus, and tells how many wait', async () => {
    const published = [];
    let refusals = 0;
    const outbox = outboxTo(async (events) => {
      if (refusals++ < 2) throw new Error('The bus is away.');
      published.push(...events);
    });
    const sent = Array.from({ length: 250 }, (_, index) => `item\u0000${index}`);
    await outbox.transaction(database, async (_transaction, emit) =>
      sent.forEach((object) => emit(caller, change(object))),
    );
    expect(await outbox.backlog()).toMatchObject({ batches: 3 });
    outbox.start();
    await eventually(() => expect(objects(published)).toEqual(sent));
    await outbox.stop();
    expect(await outbox.backlog()).toEqual({ batches: 0, oldestSeconds: 0 });
  });

  it('publishes noted reads before it stops', async () => {
    const published = [];
    const outbox = outboxTo(async (events) => void published.push(...events));
    outbox.start();
    outbox.note(caller, { name: 'resource-read', object: 'read' });
    await outbox.stop();
    expect(objects(published)).toEqual(['read']);
  });
});

describe('the local bus', () => {
  const busWith = (topic, handle) => {
    const bus = new LocalBus(logger);
    bus.subscribe({ service: 'audit', topic, handle, deadLetters: new DeadLetters(database) });
    return bus;
  };

  it('keeps reads off the resource topic', async () => {
    const seen = [];
    await busWith('resource', async (events) => seen.push(...events)).publish([
      anEvent('a', 'resource-read'),
      anEvent('b'),
    ]);
    expect(objects(seen)).toEqual(['b']);
  });

  it('sets aside only the event that fails, and offers it again at the next start', async () => {
    const seen = [];
    const picky = async (events) =>
      objects(events).includes('c') ? Promise.reject(new Error('No.')) : seen.push(...events);
    await busWith('audit', picky).publish([...'abcde'].map((object) => anEvent(object)));
    expect(objects(seen)).toEqual([...'abde']);

    const mended = busWith('audit', async (events) => seen.push(...events));
    await mended.start();
    await mended.stop();
    expect(objects(seen)).toEqual([...'abdec']);
    expect((await sql`select from dead_letters`.execute(database)).rows).toHaveLength(0);
  });

  it('does not blame an event for an outage', async () => {
    const bus = busWith('audit', () => Promise.reject(new Problem('unavailable', 'Away.')));
    await expect(bus.publish([anEvent('a')])).rejects.toThrow('Away.');
    expect((await sql`select from dead_letters`.execute(database)).rows).toHaveLength(0);
  });
});

describe('sealed events', () => {
  const before = new Envelopes(new Map([['old', 'first password']]), 'old');
  const after = new Envelopes(new Map(Object.entries({ old: 'first password', new: 'second password' })), 'new');

  it('hide their content, and open after the key is replaced', () => {
    const event = anEvent('https://pods.example/diary');
    const { key, value } = before.seal('audit', event);
    expect(`${key}${value.toString('latin1')}`).not.toMatch(/diary|clinic/);
    expect(after.open('audit', value)).toEqual(event);
    expect(after.seal('audit', anEvent(event.object)).key).toBe(key);
    expect(() => before.open('audit', after.seal('audit', event).value)).toThrow('"new" is not configured');
  });

  it('do not open on another topic, or with any bit changed', () => {
    const { value } = before.seal('audit', anEvent('a'));
    expect(() => before.open('resource', value)).toThrow('unable to authenticate data');
    fc.assert(
      fc.property(fc.nat(value.length * 8 - 1), (bit) => {
        const changed = Buffer.from(value);
        changed[bit >> 3] ^= 1 << (bit & 7);
        expect(() => before.open('audit', changed)).toThrow(
          /not a Podstead event|is not configured|unable to authenticate data/,
        );
      }),
    );
  });
});
