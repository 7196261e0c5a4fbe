import { expect, it } from '@jest/globals';
import { FairQueue } from './fair-queue.js';

const drain = (queue: FairQueue<string>, count: number) => Array.from({ length: count }, () => queue.take());

it('lets agents take turns, and refuses beyond its limits', () => {
  const queue = new FairQueue<string>({ maxWaiting: 5, maxWaitingPerAgent: 3 });
  const add = (item: string) => queue.add({ tenant: 'clinic', agent: item[0] }, item);
  ['a1', 'a2', 'a3'].forEach(add);
  expect(() => add('a4')).toThrow(expect.objectContaining({ status: 503 }));
  ['b1', 'c1'].forEach(add);
  expect(() => add('d1')).toThrow(expect.objectContaining({ status: 503, headers: { 'retry-after': '1' } }));
  expect(drain(queue, 6)).toEqual(['a1', 'b1', 'c1', 'a2', 'a3', undefined]);
  add('d1');
  expect(queue.take()).toBe('d1');
});

it('gives a tenant no more turns for having more agents', () => {
  const queue = new FairQueue<string>({ maxWaiting: 10 });
  for (const item of ['a1', 'a2', 'b1', 'c1']) queue.add({ tenant: 'clinic', agent: item[0] }, item);
  for (const item of ['x1', 'x2']) queue.add({ tenant: 'library' }, item);
  expect(drain(queue, 7)).toEqual(['a1', 'x1', 'b1', 'x2', 'c1', 'a2', undefined]);
});

it('counts the same agent apart in each tenant', () => {
  const queue = new FairQueue<string>({ maxWaiting: 10, maxWaitingPerAgent: 1 });
  for (const tenant of ['clinic', 'library']) queue.add({ tenant, agent: 'a' }, tenant);
  expect(drain(queue, 2)).toEqual(['clinic', 'library']);
});
