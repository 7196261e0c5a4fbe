import { afterAll, describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { at, DAY, openTrails, pod, webId } from './trail.fixture.js';

const { aTrail, close } = await openTrails();
afterAll(close);

const grant = { id: 'https://pods.example/vc/1', purposes: ['https://purpose.example/care'] };
const idsOf = (events) => events.map(({ id }) => id);

describe('the feed', () => {
  it('pages through exactly the matching events, newest first, in whatever order they arrived', async () => {
    const times = fc
      .tuple(fc.nat(2), fc.nat(30))
      .map(([day, step]) => at(day * DAY + 14 * 3_600_000 - 1500 + step * 100));
    const facts = fc.record({
      at: times,
      name: fc.constantFrom('resource-read', 'resource-updated'),
      owner: fc.constantFrom(webId('mira'), webId('mira'), webId('noor')),
      actor: fc.constantFrom(webId('mira'), webId('gym'), undefined),
      client: fc.constantFrom('app', undefined),
      grant: fc.constantFrom(grant, undefined),
      object: fc.constantFrom(`${pod('mira')}a/b`, `${pod('mira')}ab`),
    });
    const trail = aTrail();
    const events = fc.sample(facts, { numRuns: 300 }).map((each) => trail.event(each));
    for (let from = 0; from < events.length; from += 40) await trail.record(...events.slice(from, from + 40));

    const [from, to] = [at(DAY + 14 * 3_600_000 - 300), at(2 * DAY + 14 * 3_600_000 + 300)];
    const filters = [
      [{ names: ['resource-updated'] }, (event) => event.name === 'resource-updated'],
      [{ actor: webId('gym') }, (event) => event.actor === webId('gym')],
      [{ othersOnly: true }, (event) => event.actor !== webId('mira')],
      [{ client: 'app' }, (event) => event.client === 'app'],
      [{ grant: grant.id }, (event) => event.grant],
      [{ purpose: grant.purposes[0] }, (event) => event.grant],
      [{ resource: `${pod('mira')}a/` }, (event) => event.object.endsWith('/b')],
      [{ resource: `${pod('mira')}%61b` }, (event) => event.object.endsWith('ab')],
      [{ from }, (event) => event.at >= from],
      [{ to }, (event) => event.at < to],
    ];
    const resourceFiltersOf = (chosen) => chosen.filter(([filter]) => filter.resource).length;
    const choices = fc.subarray(filters, { maxLength: 3 }).filter((chosen) => resourceFiltersOf(chosen) < 2);
    const property = fc.asyncProperty(choices, fc.integer({ min: 3, max: 60 }), async (chosen, limit) => {
      const items = await trail.feed('mira', Object.assign({ limit }, ...chosen.map(([filter]) => filter)));
      const expected = events.filter(
        (event) => event.owner === webId('mira') && chosen.every(([, test]) => test(event)),
      );
      expect(idsOf(items).sort()).toEqual(idsOf(expected).sort());
      expect(items.map((item) => item.at)).toEqual(
        expected
          .map((event) => event.at)
          .sort()
          .reverse(),
      );
    });
    await fc.assert(property, { numRuns: 40 });
  });

  it('ends a long search early with a cursor, and finds an indexed filter at once', async () => {
    const trail = aTrail();
    const wanted = trail.event({ object: `${pod('mira')}rare`, actor: webId('gym') });
    await trail.record(wanted, ...Array.from({ length: 30_000 }, (_, n) => trail.event({ at: at(2000 + n) })));
    const page = (query) => trail.api.activity(trail.as('mira'), query);
    expect(await page({ resource: wanted.object })).toEqual({ items: [], next: expect.any(String) });
    expect(idsOf(await trail.feed('mira', { resource: wanted.object }))).toEqual([wanted.id]);
    expect(await page({ actor: wanted.actor })).toEqual({ items: [expect.objectContaining({ id: wanted.id })] });
  });

  it.each([{ limit: 1001 }, { cursor: 'x' }, { from: 'yesterday' }, { to: '0000-01-01' }, { names: [] }])(
    'refuses %j',
    async (query) => {
      const trail = aTrail();
      await expect(trail.api.activity(trail.as('mira'), query)).rejects.toMatchObject({ status: 400 });
    },
  );
});

describe('refusals', () => {
  it('shows a limited number a day, fewer of one caller, and keeps all in the trail once', async () => {
    const trail = aTrail({ overrides: { activityRefusalsPerDay: 8 } });
    const refusals = (name, count, time = 0) =>
      Array.from({ length: count }, () =>
        trail.event({ name: 'access-refused', actor: name && webId(name), at: at(time) }),
      );
    const flood = refusals(undefined, 50);
    await trail.record(...flood.slice(0, 1));
    await trail.record(...flood);
    await trail.record(trail.event({ name: 'account-sign-in-refused', actor: undefined }));
    expect(await trail.feed('mira')).toHaveLength(2 + 1);
    await trail.record(...flood, ...['a', 'b', 'c', 'd'].flatMap((name) => refusals(name, 3)), trail.event());
    await trail.record(...refusals('d', 1, DAY));
    expect(await trail.feed('mira', { names: ['access-refused'] })).toHaveLength(7 + 1);
    expect(await trail.verify()).toMatchObject({ events: 50 + 12 + 3, faults: [] });
  });

  it("cuts a stranger's text, and takes out what could mislead", async () => {
    const trail = aTrail();
    const [long, client] = ['x'.repeat(8000), 'app\u0000\u001b[2J\u202e\ud800'];
    await trail.record(
      trail.event({ name: 'access-refused', object: pod('mira') + long, client, detail: [long, long, long] }),
    );
    const [item] = await trail.feed('mira');
    expect(item.object).toMatch(/^.{299}…$/);
    expect(item).toMatchObject({ client: 'app\uFFFD\uFFFD[2J\uFFFD\uFFFD', detail: { truncated: true } });
  });
});

describe('counts', () => {
  it('counts by day, and knows the last use of a grant', async () => {
    const trail = aTrail();
    const use = (time) => trail.event({ actor: webId('gym'), grant, at: at(time) });
    await trail.record(trail.event({ name: 'access-grant-created', object: grant.id }), use(DAY + 5), use(1));
    await trail.record(use(DAY), { ...use(2 * DAY), name: 'access-refused' }, { ...use(0), owner: webId('noor') });

    const days = { firstDay: '2031-03-01', lastDay: '2031-03-02' };
    expect(await trail.api.activityCounts(trail.as('mira'), { ...days, by: 'actor' })).toEqual([
      { day: '2031-03-01', key: webId('gym'), count: 1 },
      { day: '2031-03-01', key: webId('mira'), count: 1 },
      { day: '2031-03-02', key: webId('gym'), count: 2 },
    ]);
    expect(await trail.api.activityCounts(trail.as('noor'), days)).toEqual([{ day: '2031-03-01', count: 1 }]);
    expect(await trail.api.grantUses(trail.as('mira'), { grants: [grant.id, 'https://pods.example/vc/2'] })).toEqual([
      { grant: grant.id, lastUsedAt: at(DAY + 5), uses: 3 },
    ]);
    expect(await trail.feed('mira', { grant: grant.id })).toHaveLength(5);
  });

  it('refuses too many days or grants', async () => {
    const { api, as } = aTrail();
    await expect(
      api.activityCounts(as('mira'), { firstDay: '2030-01-01', lastDay: '2031-03-02' }),
    ).rejects.toMatchObject({ status: 400, message: expect.stringContaining('366') });
    await expect(api.grantUses(as('mira'), { grants: Array(1001).fill('x') })).rejects.toMatchObject({
      status: 400,
      message: expect.stringContaining('1000'),
    });
  });
});
