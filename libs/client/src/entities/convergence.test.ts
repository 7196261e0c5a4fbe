import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import type { EntityStore } from './entity-store.js';
import { MemoryPod, sync } from './memory-pod.fixture.js';

const edit = fc.record({
  action: fc.constantFrom('put', 'put array', 'patch', 'delete value', 'delete key', 'delete'),
  id: fc.constantFrom('a', 'b'),
  key: fc.constantFrom('x', 'y'),
});
const exchange = fc.record({ action: fc.constantFrom('sync', 'sync with all at once', 'sync and lose the answer') });
const steps = (devices: number, step: fc.Arbitrary<object>) =>
  fc.array(fc.tuple(fc.nat(devices - 1), step), { maxLength: 30, size: 'max' });

const tokensIn = (anything: unknown): string[] => JSON.stringify(anything).match(/token-\d+/g) ?? [];
const everything = async (db: EntityStore) => ({ entities: await db.getAll(), conflicts: await db.conflicts() });

/** Each edit writes values that occur nowhere else, so that each can be traced. */
async function play(count: number, script: [number, { action?: string; id?: string; key?: string }][]) {
  const pod = new MemoryPod();
  const devices = await Promise.all(Array.from({ length: count }, () => pod.open()));
  const [written, replaced, entityDeleted] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const token = () => {
    const value = `token-${written.size}`;
    written.add(value);
    return value;
  };
  await devices[0].post({ '@id': 'a', x: token(), y: [token(), token()] });
  await sync(...devices);

  for (const [device, { action = '', id = '', key = '' }] of script) {
    const db = devices[device];
    if (action.startsWith('sync')) {
      pod.losing = action.includes('lose') ? 'answers' : undefined;
      await Promise.all((action.includes('all') ? devices : [db]).map((each) => each.sync()));
      pod.losing = undefined;
      continue;
    }
    const before = await everything(db);
    const entity = await db.get(id);
    if (!entity) await db.post({ '@id': id, [key]: token() });
    else if (action === 'put') await db.put(id, { [key]: token() });
    else if (action === 'put array') await db.put(id, { [key]: [token(), token()] });
    else if (action === 'patch') await db.patch(id, { [key]: token() });
    else if (action === 'delete value') await db.delete(id, { [key]: tokensIn(entity[key] ?? null)[0] });
    else if (action === 'delete key') await db.delete(id, [key]);
    else await db.delete(id);
    const after = tokensIn(await everything(db));
    const removed = tokensIn(before).filter((each) => !after.includes(each));
    for (const each of removed) (action === 'delete' ? entityDeleted : replaced).add(each);
  }

  await sync(...devices, ...devices, ...devices);
  const newcomer = await pod.open();
  await sync(newcomer);
  const outcome = await everything(newcomer);
  for (const db of devices) expect(await everything(db)).toEqual(outcome);

  // No edit is dropped: a value is gone only if a device that showed it removed it.
  const kept = tokensIn(outcome);
  expect(
    [...written].filter((each) => !kept.includes(each) && !replaced.has(each) && !entityDeleted.has(each)),
  ).toEqual([]);
  // Removals hold. Only an entity that an edit saved from deletion brings back what it had.
  if (entityDeleted.size === 0 && !script.some(([, { action }]) => action === 'delete')) {
    expect(kept.filter((each) => replaced.has(each))).toEqual([]);
  }
  for (const entity of outcome.entities) expect(tokensIn(entity)).toEqual([...new Set(tokensIn(entity))]);
}

it('two replicas that edit offline converge, and drop no edit', async () => {
  await fc.assert(
    fc.asyncProperty(steps(2, edit), (script) => play(2, script)),
    { numRuns: 80 },
  );
});

it('three replicas converge whenever they sync, through races and lost answers', async () => {
  const step = fc.oneof({ arbitrary: edit, weight: 2 }, exchange);
  await fc.assert(
    fc.asyncProperty(steps(3, step), (script) => play(3, script)),
    { numRuns: 40 },
  );
});

it('any values come back from the pod as they went in', async () => {
  const single = fc.oneof(
    fc.jsonValue({ stringUnit: 'binary' }).map((json) => JSON.parse(JSON.stringify(json))),
    fc.double(),
    fc.date({ noInvalidDate: true }),
  );
  const fields = fc.dictionary(fc.string({ unit: 'binary' }), fc.oneof(single, fc.array(single)), { maxKeys: 4 });
  const property = fc.asyncProperty(fields, async (given) => {
    const pod = new MemoryPod();
    const [phone, laptop] = [await pod.open(), await pod.open()];
    await phone.post({ ...given, '@id': 'it' });
    await sync(phone, laptop);
    expect(await laptop.get('it')).toEqual({ ...given, '@id': 'it' });
  });
  await fc.assert(property, { numRuns: 60 });
});
