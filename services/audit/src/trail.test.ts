import { afterAll, describe, expect, it } from '@jest/globals';
import { ERASED } from '@podstead/service-contracts';
import { rmSync } from 'node:fs';
import { keyOf } from './model/entry.js';
import { at, DAY, openTrails, pod, START, webId } from './trail.fixture.js';
import { RECORDS_PER_STRETCH } from './verification/verifier.js';

const { aTrail, close } = await openTrails();
afterAll(close);

/** Six records, with a checkpoint after every second one. */
async function aUsedTrail(options?) {
  const trail = aTrail(options);
  for (let index = 1; index <= 6; index++) {
    await trail.record(trail.event({ at: at(index) }));
    if (index % 2 === 0) await trail.checkpoint();
  }
  return trail;
}

const CUT_BACK_TO_4 = `
  with a as (delete from records where tenant = $1 and position > 4),
       b as (delete from checkpoints where tenant = $1 and number > 2)
  update chains set position = 4, checkpoint = 2, checkpoint_position = 4,
                    hash = (select hash from records where tenant = $1 and position = 4)
  where tenant = $1`;

describe('recording', () => {
  it('stores each event once, however deliveries repeat, regroup and race', async () => {
    const trail = aTrail();
    const owners = [webId('mira'), webId('noor'), undefined];
    const events = Array.from({ length: 900 }, (_, n) =>
      trail.event({ at: at((n * 37) % 2500), owner: owners[n % 3] }),
    );
    const deliveries = [0, 100, 250, 400, 0].map((from) => events.slice(from, from + 500));
    await Promise.all(deliveries.map((delivery) => trail.record(...delivery, delivery[0])));
    await trail.record(...events.toReversed());
    expect(await trail.verify()).toEqual({ events: 900, amended: 0, faults: [] });
  });

  it("keeps tenants apart, and does not take one tenant's records for another's", async () => {
    const [clinic, library] = [aTrail(), aTrail()];
    await clinic.record(clinic.event());
    expect(await library.feed('mira')).toEqual([]);
    for (const table of ['records', 'chains'])
      await clinic.sql(`update ${table} set tenant = $2 where tenant = $1`, library.id);
    expect((await library.verify()).faults).toEqual([expect.stringMatching(/from 1 on name a key/)]);
  });
});

describe('verification', () => {
  const where = 'where tenant = $1 and';
  it.each([
    [
      'an edit',
      `update records set events = replace(events, 'notes', 'other') ${where} position = 3`,
      /^Record 3 .* edited/,
    ],
    [
      'a move to another feed',
      `update records set feed = gen_random_uuid() ${where} position = 3`,
      /^Record 3 .* edited/,
    ],
    ['a changed index column', `update records set last_at = 'infinity' ${where} position = 3`, /^Record 3 .* edited/],
    ['a feigned erasure', `update records set salt = null, events = '[]' ${where} position = 3`, /^Record 3 .* edited/],
    [
      'an edit with a new digest',
      `update records set events = '[]', digest = translate(encode(sha256((salt || replace(feed::text, '-', '') || '[]')::bytea), 'base64'), '+/=', '-_') ${where} position = 3`,
      /^Record 3 .* edited/,
    ],
    ['a removal', `delete from records ${where} position = 3`, /^Record 3 was removed/],
    ['a removal of the oldest', `delete from records ${where} position < 3`, /Records 1 to 2 were removed/],
    [
      'a removal of the newest',
      `delete from records ${where} position > 4`,
      /Records 5 to 6 were removed from the end/,
    ],
    ['a removed checkpoint', `delete from checkpoints ${where} number = 2`, /^Checkpoint 2 was removed/],
    ['no checkpoints', `delete from checkpoints ${where} true`, /^Checkpoints 1 to 3 were removed/],
    [
      'a backdated checkpoint',
      `update checkpoints set at = '2001-01-01' ${where} number = 2`,
      /^Checkpoint 2 was edited/,
    ],
    ['a forged early record', `update records set position = 0 ${where} position = 1`, /^Record 0 was put before/],
    [
      'feigned retention',
      `with gone as (delete from records ${where} position < 3) update checkpoints set opening = signature ${where} number = 1`,
      /Records 1 to 2 were removed/,
    ],
    ['a tidy cut of the end', CUT_BACK_TO_4, /lost checkpoint 3 .* cut back from record 6/],
  ])('names the place of %s', async (_, tampering, message) => {
    const trail = await aUsedTrail();
    expect((await trail.verify()).faults).toEqual([]);
    await trail.sql(tampering);
    expect((await trail.verify()).faults).toContainEqual(expect.stringMatching(message));
  });

  it('names the place of a reordering', async () => {
    const trail = await aUsedTrail();
    for (const [from, to] of [
      [3, 99],
      [4, 3],
      [99, 4],
    ]) {
      await trail.sql('update records set position = $3 where tenant = $1 and position = $2', from, to);
    }
    expect((await trail.verify()).faults[0]).toMatch(/^Record 3 .* reordered/);
  });

  it('does not let new checkpoints cover up a cut', async () => {
    const trail = await aUsedTrail();
    await trail.sql(CUT_BACK_TO_4);
    for (const time of [10, 11, 12]) {
      await trail.record(trail.event({ at: at(time) }));
      await trail.checkpoint();
    }
    expect((await trail.verify()).faults).toEqual([expect.stringMatching(/lost checkpoint 3/)]);
    expect(trail.errors[0]).toMatch(/lost its anchored checkpoint/);
  });

  it('finds a cut by a checkpoint that the operator kept, when the anchor is gone too', async () => {
    const trail = await aUsedTrail();
    const kept = await trail.anchors.read(trail.id);
    await trail.sql(CUT_BACK_TO_4);
    rmSync(trail.anchors.fileOf(trail.id));
    expect((await trail.verify()).faults).toEqual([]);
    expect((await trail.verify(kept)).faults).toEqual([expect.stringMatching(/in the given file/)]);
    await expect(aTrail().verify(kept)).rejects.toMatchObject({ status: 400 });
  });

  it('carries on from one stretch to the next', async () => {
    const trail = aTrail();
    for (const round of [0, 1]) {
      const times = Array.from({ length: RECORDS_PER_STRETCH }, (_, n) => at(round * DAY + n * 1000));
      await trail.record(...times.map((time) => trail.event({ at: time })));
      await trail.checkpoint();
    }
    expect(await trail.verify()).toMatchObject({ events: 2 * RECORDS_PER_STRETCH, faults: [] });
    await trail.sql('delete from records where tenant = $1 and position = $2', RECORDS_PER_STRETCH + 1);
    expect((await trail.verify()).faults).toEqual([`Record ${RECORDS_PER_STRETCH + 1} was removed.`]);
  });

  it('needs a replaced key among the retired ones', async () => {
    const [old, PODSTEAD_AUDIT_SIGNING_KEY] = ['a'.repeat(32), 'b'.repeat(32)];
    const { id } = await aUsedTrail({ environment: { PODSTEAD_AUDIT_SIGNING_KEY: old } });
    const forgetful = aTrail({ id, environment: { PODSTEAD_AUDIT_SIGNING_KEY } });
    expect((await forgetful.verify()).faults).toEqual([expect.stringMatching(/PODSTEAD_AUDIT_RETIRED_KEYS/)]);
    const rotated = await aUsedTrail({
      id,
      environment: { PODSTEAD_AUDIT_SIGNING_KEY, PODSTEAD_AUDIT_RETIRED_KEYS: old },
    });
    expect(await rotated.verify()).toMatchObject({ events: 12, faults: [] });
  });
});

describe('retention', () => {
  async function anAgedTrail(options) {
    const trail = aTrail(options);
    for (let day = 0; day < 60; day += 2) {
      trail.clock.time = START + day * DAY;
      await trail.record(trail.event({ at: at(day * DAY) }));
      await trail.checkpoint();
    }
    return trail;
  }

  it('removes old events and their counts, and leaves a trail that verifies, even an empty one', async () => {
    const trail = await anAgedTrail({ overrides: { auditRetention: 'P32D' } });
    await trail.retain();
    expect(await trail.verify()).toMatchObject({ events: 17, faults: [] });
    const [first] = await trail.api.activityCounts(trail.as('mira'), { firstDay: '2031-01-01', lastDay: '2031-12-31' });
    expect(first.day).toBe(at(26 * DAY).slice(0, 10));

    trail.clock.time += 100 * DAY;
    await trail.retain();
    expect(await trail.verify()).toMatchObject({ events: 0, faults: [] });
    await trail.record(trail.event());
    await trail.checkpoint();
    expect([await trail.verify(), trail.errors]).toMatchObject([{ events: 1, faults: [] }, []]);
  });

  it('cannot be hastened from the database, by a short setting or by backdating', async () => {
    const trail = await anAgedTrail({ overrides: { auditRetention: 'PT1S' } });
    await trail.sql(`update checkpoints set at = '2001-01-01' where tenant = $1 and number > 25`);
    await trail.retain();
    expect((await trail.verify()).events).toBe(16);
  });
});

describe('erasure', () => {
  const grant = { id: 'https://pods.example/vc/1', purposes: ['https://purpose.example/care'] };
  const eventsAboutNoor = (trail) =>
    [
      {
        actor: webId('noor'),
        owner: webId('noor'),
        pod: pod('noor'),
        object: `${pod('noor')}secret`,
        client: 'secret',
      },
      { owner: webId('noor'), name: 'account-created', object: webId('noor'), detail: { email: 'secret' } },
      { actor: webId('noor'), grant, client: 'secret', trace: { requestId: '1', metadata: { user: 'secret' } } },
      { name: 'access-grant-created', object: grant.id, detail: { recipient: webId('noor'), note: 'secret' } },
      { actor: webId('noor'), owner: undefined, pod: undefined, object: 'https://secret.example/hook' },
      { actor: undefined, owner: undefined, pod: undefined, object: `${pod('noor')}secret` },
      { actor: webId('noor2') },
    ].map((facts, index) => trail.event({ at: at(index * 400), ...facts }));

  async function everythingStored(trail) {
    const tables = ['records', 'tallies', 'checkpoints', 'chains', 'dead_letters'];
    const rows = await Promise.all(
      tables.map((table) => trail.sql(`select t::text from ${table} t where tenant = $1`)),
    );
    return JSON.stringify(rows).replaceAll('-', '');
  }
  const anyTrace = new RegExp(`noor(?!2)|secret|${keyOf(webId('noor'))}`);

  it('leaves no trace of the person, a trail that verifies, and what others may still see', async () => {
    const trail = aTrail();
    const events = eventsAboutNoor(trail);
    await trail.record(...events);
    await trail.checkpoint();
    await trail.sql(`insert into dead_letters values ($1, 'audit', $2, $3)`, events[0].id, JSON.stringify(events[0]));
    expect(await everythingStored(trail)).toMatch(anyTrace);

    await trail.erase('noor');
    expect(await everythingStored(trail)).not.toMatch(anyTrace);
    expect(await trail.verify()).toEqual({ events: 7, amended: 5, faults: [] });
    expect((await trail.feed('mira')).map(({ actor }) => actor)).toEqual([webId('noor2'), webId('mira'), ERASED]);
    expect(await trail.feed('mira', { actor: ERASED })).toMatchObject([{ object: `${pod('mira')}notes`, grant }]);
    expect(await trail.api.grantUses(trail.as('mira'), { grants: [grant.id] })).toMatchObject([{ uses: 1 }]);

    await trail.record(...events, ...eventsAboutNoor(trail));
    expect(await everythingStored(trail)).not.toMatch(anyTrace);
    await trail.erase('mira');
    expect(await everythingStored(trail)).not.toMatch(/mira|noor(?!2)/);
    expect(await trail.verify()).toMatchObject({ events: 14, faults: [] });
  });

  it('does not put a good seal on a record that was edited', async () => {
    const trail = await aUsedTrail();
    await trail.sql(
      `update records set events = replace(events, '-read', '-deleted') where tenant = $1 and position = 3`,
    );
    await trail.erase('mira');
    expect((await trail.verify()).faults).toEqual([expect.stringMatching(/^Record 3 .* edited/)]);
  });
});
