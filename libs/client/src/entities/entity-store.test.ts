import { describe, expect, it, jest } from '@jest/globals';
import { eventually } from '@podstead/testing';
import { memoryStore } from '../stores/key-value-store.js';
import { EntityStore } from './entity-store.js';
import { MemoryPod, sync } from './memory-pod.fixture.js';

const HUMMUS = { '@id': 'hummus', '@type': 'Food', name: 'Hummus', serves: 4, ingredient: ['Chickpeas', 'Lemon'] };

async function withHummus() {
  const pod = new MemoryPod();
  const [phone, laptop] = [await pod.open(), await pod.open()];
  await phone.post(HUMMUS);
  await sync(phone, laptop);
  return { pod, phone, laptop };
}

describe('on one device', () => {
  it('posts, gets, puts, patches and deletes', async () => {
    const db = await EntityStore.open({ graph: 'food' });
    const lemon = await db.post({ name: 'Lemon' });
    expect(lemon).toEqual({ '@id': expect.stringMatching(/^uuid:[\da-f-]{36}$/), name: 'Lemon' });
    expect(await db.post(HUMMUS)).toEqual(HUMMUS);
    expect(await db.getAll()).toEqual([HUMMUS, lemon]);

    expect(await db.put('hummus', { name: 'Houmous' })).toEqual({ ...HUMMUS, name: 'Houmous' });
    expect(await db.patch('hummus', { ingredient: 'Oil', serves: 6, tag: 'new', list: ['a'] })).toMatchObject({
      ingredient: ['Chickpeas', 'Lemon', 'Oil'],
      serves: [4, 6],
      tag: 'new',
      list: ['a'],
    });
    await db.delete('hummus', { ingredient: ['Lemon', 'Salt'], serves: 4, tag: 'new', name: 'Another' });
    expect(await db.delete('hummus', ['list'])).toEqual({
      ...HUMMUS,
      name: 'Houmous',
      serves: [6],
      ingredient: ['Chickpeas', 'Oil'],
    });
    await db.delete('hummus');
    expect([await db.get('hummus'), await db.getAll()]).toEqual([undefined, [lemon]]);
  });

  it('refuses what it could not give back, and then changes nothing', async () => {
    const { phone } = await withHummus();
    await expect(phone.post(HUMMUS)).rejects.toThrow('exists already');
    await expect(phone.put('other', { a: 1 })).rejects.toThrow('no entity "other"');
    await expect(phone.put('hummus', { '@id': 'other' })).rejects.toThrow('cannot change');
    for (const bad of [() => 1, 1n, new Map(), { at: new Date() }, [undefined], { n: NaN }, new Date(NaN)]) {
      await expect(phone.put('hummus', { name: 'Changed', bad: bad as never })).rejects.toThrow('"bad"');
    }
    expect(await phone.getAll()).toEqual([HUMMUS]);
    await expect(EntityStore.open({ graph: '../other' })).rejects.toThrow('is not a path');
  });

  it('takes any key as data', async () => {
    const db = await EntityStore.open({ graph: 'food' });
    const fields = JSON.parse('{"@id":"constructor","__proto__":{"a":1},"toString":2,"":3}');
    expect(Object.entries(await db.post(fields)).sort()).toEqual(Object.entries(fields).sort());
  });

  it('shares a store between tabs and runs, and keeps users apart', async () => {
    const [pod, store] = [new MemoryPod(), memoryStore()];
    await (await EntityStore.open({ graph: 'data', store })).post({ '@id': 'before-login' });
    const [one, two] = [await pod.open({ store }), await pod.open({ store })];
    await Promise.all([one.post({ '@id': 'one' }), two.post({ '@id': 'two' })]);
    expect(await (await pod.open({ store })).getAll()).toEqual([
      { '@id': 'before-login' },
      { '@id': 'one' },
      { '@id': 'two' },
    ]);
    const stranger = await pod.open({ store, session: { webId: 'https://pod.example/other', fetch: pod.fetch } });
    expect(await stranger.getAll()).toEqual([]);
  });

  it('fails an edit that could not be saved, and will not overwrite a damaged store', async () => {
    const full = await EntityStore.open({
      graph: 'food',
      store: { ...memoryStore(), set: () => Promise.reject(new Error('full')) },
    });
    await expect(full.post(HUMMUS)).rejects.toThrow('full');
    expect(await full.getAll()).toEqual([]);
    await expect(
      EntityStore.open({ graph: 'food', store: { ...memoryStore(), get: async () => '{"vers' } }),
    ).rejects.toThrow('damaged');
  });
});

describe('on two devices', () => {
  it('merges edits of different keys and of one array', async () => {
    const { phone, laptop } = await withHummus();
    await phone.put('hummus', { ...HUMMUS, name: 'Houmous' });
    await phone.delete('hummus', { ingredient: 'Lemon' });
    await laptop.put('hummus', { ...HUMMUS, serves: 6 });
    await laptop.patch('hummus', { ingredient: 'Oil' });
    await sync(phone, laptop, phone);
    expect(await phone.getAll()).toEqual([{ ...HUMMUS, name: 'Houmous', serves: 6, ingredient: ['Chickpeas', 'Oil'] }]);
    expect(await phone.conflicts()).toEqual([]);
  });

  it('shows the later of two values, and keeps the other until it is resolved', async () => {
    const { phone, laptop } = await withHummus();
    await phone.put('hummus', { name: 'Earlier', serves: 5 });
    await laptop.patch('hummus', { tag: 'tick' });
    await laptop.put('hummus', { name: 'Later', serves: 5 });
    await sync(laptop, phone, laptop);
    const conflict = { id: 'hummus', key: 'name', value: 'Later', others: ['Earlier'] };
    expect([await phone.conflicts(), await laptop.conflicts()]).toEqual([[conflict], [conflict]]);
    await phone.resolve(conflict, 'Later');
    await sync(phone, laptop);
    expect(await laptop.conflicts()).toEqual([]);
  });

  it('lets a device with a slow clock overwrite what it has seen', async () => {
    const { phone, laptop } = await withHummus();
    const clock = jest.spyOn(Date, 'now').mockReturnValue(1000);
    await laptop.patch('hummus', { ingredient: 'Oil' });
    await laptop.put('hummus', { name: 'Houmous' });
    await laptop.patch('hummus', { ingredient: 'Salt' });
    clock.mockRestore();
    await sync(laptop, phone);
    expect(await phone.get('hummus')).toMatchObject({
      name: 'Houmous',
      ingredient: ['Chickpeas', 'Lemon', 'Oil', 'Salt'],
    });
  });

  it.each(['deletion', 'edit'])(
    'keeps an entity whole that was both edited and deleted, the %s syncing first',
    async (first) => {
      const { phone, laptop } = await withHummus();
      await phone.delete('hummus');
      await laptop.put('hummus', { serves: 6 });
      await sync(...(first === 'deletion' ? [phone, laptop, phone] : [laptop, phone, laptop]));
      for (const device of [phone, laptop]) expect(await device.getAll()).toEqual([{ ...HUMMUS, serves: 6 }]);
    },
  );

  it('fills a document again that was deleted from the pod', async () => {
    const { pod, phone, laptop } = await withHummus();
    await laptop.post({ '@id': 'tea' });
    await sync(laptop);
    pod.document = undefined;
    await sync(phone, laptop, phone);
    expect(await phone.getAll()).toEqual([HUMMUS, { '@id': 'tea' }]);
  });

  it('does not grow with the number of edits', async () => {
    const { pod, phone } = await withHummus();
    const size = pod.document?.size;
    for (let serves = 0; serves < 20; serves++) await phone.put('hummus', { serves }).then(() => sync(phone));
    expect(pod.document?.size).toBe(size);
  });

  it('works offline, reports it, and catches up by itself', async () => {
    const [pod, onSyncError] = [new MemoryPod(), jest.fn()];
    pod.losing = 'requests';
    const phone = await pod.open({ autoSync: true, onSyncError });
    await phone.post(HUMMUS);
    await eventually(() => expect(onSyncError).toHaveBeenCalled());
    expect((await phone.sync()).kind).toBe('exception');
    pod.losing = undefined;
    await eventually(() => expect(pod.document).toBeDefined());
    await phone.close();
  });
});
