import { describe, expect, it } from '@jest/globals';
import { eventually } from '@podstead/testing';
import { Listener } from './listener.js';

const change = (id, at = '2031-01-02T00:00:00Z') => ({ id, type: 'Update', topic: 't', object: 't', at });

function listen({ mayRead = async () => true, take = async () => undefined, rateMs = undefined } = {}) {
  const log = [];
  const interest = { startsAt: new Date('2031-01-01'), endsAt: new Date('2031-02-01'), rateMs };
  const listener = new Listener(interest, { maxPending: 3, mayRead, onEnd: () => undefined });
  const send = ({ id }) => (log.push(id), take());
  listener.start({ send, end: (reason) => log.push(reason) });
  return { listener, until: (expected) => eventually(() => expect(log).toEqual(expected)) };
}

describe('a listener', () => {
  it('ignores changes from before it began and after it ends, however late they arrive', async () => {
    const { listener, until } = listen();
    [change('early', '2030-12-31T23:59:59.999Z'), change('late', '2031-02-01'), change('a')].forEach((each) =>
      listener.offer(each),
    );
    await until(['a']);
  });

  it('is ended when its connection falls too far behind', async () => {
    const { listener, until } = listen({ take: () => new Promise(() => undefined) });
    for (const id of 'abcd') listener.offer(change(id));
    await until(['a']);
    listener.offer(change('e'));
    await until(['a', 'overrun']);
  });

  it('never lets an access check cover a change that came after the check began', async () => {
    const answers = [true, false];
    const { listener, until } = listen({ mayRead: async () => answers.shift() });
    for (const id of 'ab') listener.offer(change(id));
    await until(['a', 'refused']);
  });

  it('sends nothing while access cannot be checked, and loses nothing', async () => {
    let checks = 0;
    const { listener, until } = listen({
      mayRead: () => (checks++ === 0 ? Promise.reject(new Error()) : Promise.resolve(true)),
    });
    listener.offer(change('a'));
    await until(['a']);
    expect(checks).toBe(2);
  });

  it('sends only the latest change under a rate', async () => {
    const { listener, until } = listen({ rateMs: 20 });
    for (const id of 'abcdef') listener.offer(change(id));
    await until(['a', 'f']);
  });
});
