import { afterEach, describe, expect, it } from '@jest/globals';
import { Problem } from '@podstead/problems';
import { eventually } from '@podstead/testing';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { buildFixtures } from './built.fixture.js';
import { LaneFull, Overrun, WorkLane, type LaneOptions } from './index.js';
import type { tasks } from './tasks.fixture.js';

const built = buildFixtures();
const turn = { tenant: 'clinic' };
const MEMORY = { heapMb: 64, totalMb: 256 };
const lanes: WorkLane<typeof tasks>[] = [];

function aLane(options: Partial<LaneOptions> = {}) {
  const script = pathToFileURL(join(built, 'tasks.fixture.js'));
  const limits = { memory: MEMORY, timeoutMs: 100_000, idleMs: 100_000, maxWaiting: 10 };
  lanes.push(new WorkLane({ script, ...limits, sendAhead: true, ...options }));
  return lanes.at(-1)!;
}
afterEach(() => Promise.all(lanes.splice(0).map((lane) => lane.close())));

const errorOf = (work: Promise<unknown>) =>
  work.then(
    () => 'no error',
    (error) => error,
  );

/** Runs a task behind one whose reply fills the pipe, and before one that is sent ahead and one that waits. */
async function errorAmongOthers(lane: WorkLane<typeof tasks>, name: keyof typeof tasks, input?: unknown) {
  const large = 'x'.repeat(2_000_000);
  const [before, error, ...after] = await Promise.all([
    lane.run(turn, 'echo', large),
    errorOf(lane.run(turn, name, input as never)),
    lane.run(turn, 'echo', 'sent ahead'),
    lane.run(turn, 'echo', 'waiting'),
  ]);
  expect([before === large, ...after]).toEqual([true, 'sent ahead', 'waiting']);
  return error;
}

describe.each([
  { kind: 'process', memory: MEMORY },
  { kind: 'thread', memory: 'fixed-cost' as const },
])('a lane with a $kind', ({ memory }) => {
  it('carries data of any size both ways', async () => {
    const lane = aLane({ memory });
    const sent = [0, 1, 65_536, 5_000_000, 3].map((size) => randomBytes(size));
    const received = await Promise.all(sent.map((bytes) => lane.run(turn, 'echo', bytes)));
    expect(received.map((bytes, index) => sent[index]!.equals(bytes as Uint8Array))).toEqual(sent.map(() => true));
    const value = { at: new Date(5), names: new Map([['é', '\ud800']]), none: undefined };
    const copy = (await lane.run(turn, 'echo', value)) as typeof value;
    expect([copy.at.getTime(), [...copy.names], 'none' in copy]).toEqual([5, [['é', '\ud800']], true]);
  });

  it('passes on a refusal with all its fields, and another error as no refusal', async () => {
    const lane = aLane({ memory });
    const worker = await lane.run(turn, 'identify', undefined);
    const refusal = await errorAmongOthers(lane, 'refuse');
    expect(refusal).toBeInstanceOf(Problem);
    expect(refusal).toMatchObject({ status: 409, message: 'It is elsewhere.', shelf: 'top' });
    expect(refusal).toMatchObject({ headers: { allow: 'GET' }, extensions: { count: 2 } });
    const fault = await errorAmongOthers(lane, 'fail');
    expect(fault).toMatchObject({ name: 'Error', message: 'It broke.', stack: expect.stringContaining('tasks.fix') });
    expect(await lane.run(turn, 'identify', undefined)).toBe(worker);
  });

  it('ends a task that spins, and no other', async () => {
    const error = await errorAmongOthers(aLane({ memory, timeoutMs: 6000 }), 'spin');
    expect(error).toBeInstanceOf(Overrun);
    expect(error.limit).toBe('time');
  });

  it.each([
    ['exit', /ended/],
    ['throwLater', /Nobody caught it/],
    ['uncopyable', /could not be cloned/],
  ] as const)('fails the task %s alone, and not as an overrun', async (name, message) => {
    const error = await errorAmongOthers(aLane({ memory }), name);
    expect(error).toMatchObject({ name: 'Error', message: expect.stringMatching(message) });
  });

  it('fails an input that cannot be made or copied alone', async () => {
    const lane = aLane({ memory });
    const gone = new Problem('not-found', 'It is gone.');
    expect(await errorAmongOthers(lane, 'echo', () => Promise.reject(gone))).toBe(gone);
    expect((await errorAmongOthers(lane, 'echo', { act() {} })).message).toMatch(/could not be cloned/);
  });

  it('fails each task if its script is missing', async () => {
    const lane = aLane({ memory, script: pathToFileURL(join(built, 'missing.js')) });
    const errors = await Promise.all([1, 2, 3].map((input) => errorOf(lane.run(turn, 'echo', input))));
    for (const { message } of errors) expect(message).toContain('Cannot find module');
  });

  it('takes a new worker after an idle time', async () => {
    const lane = aLane({ memory, idleMs: 1 });
    const first = await lane.run(turn, 'identify', undefined);
    // Timers fire in order, so the lane's has fired before this one.
    await sleep(20);
    expect(await lane.run(turn, 'identify', undefined)).not.toBe(first);
  });

  it('refuses what is not done when it closes, and what comes later', async () => {
    const lane = aLane({ memory });
    const unfinished = [1, 2, 3].map(() => errorOf(lane.run(turn, 'spin', undefined)));
    await lane.close();
    const errors = await Promise.all([...unfinished, errorOf(lane.run(turn, 'echo', 1))]);
    expect(errors.map(({ status }) => status)).toEqual([503, 503, 503, 503]);
  });
});

describe('the memory of a process', () => {
  it.each([
    // Each limit is tried with the other out of reach.
    ['fillHeap', { heapMb: 64, totalMb: 100_000 }],
    ['burstHeap', { heapMb: 64, totalMb: 100_000 }],
    ['fillBuffers', { heapMb: 4096, totalMb: 256 }],
  ] as const)('ends the task %s, and no other', async (name, memory) => {
    const error = await errorAmongOthers(aLane({ memory }), name);
    expect(error).toBeInstanceOf(Overrun);
    expect(error.limit).toBe('memory');
  });

  it.each([
    ['the server to read', 8000],
    ['the worker to write', 200_000],
  ])('counts a result that is too deep for %s as an overrun', async (_, depth) => {
    expect(await errorAmongOthers(aLane(), 'nested', depth)).toMatchObject({ name: 'Overrun', limit: 'memory' });
  });

  it('is not blamed for a kill that its own limits did not cause', async () => {
    const error = await errorAmongOthers(aLane(), 'beKilled');
    expect(error).toMatchObject({ status: 503, headers: { 'retry-after': '1' } });
    expect(error.cause.message).toBe('The worker process ended with SIGKILL.');
  });

  it('is given back when the lane is idle, and when a task overruns', async () => {
    const [idle, spinning] = [aLane({ idleMs: 1 }), aLane({ timeoutMs: 6000 })];
    const pids = await Promise.all([idle, spinning].map((lane) => lane.run(turn, 'pid', undefined)));
    expect(await errorOf(spinning.run(turn, 'spin', undefined))).toMatchObject({ limit: 'time' });
    for (const pid of pids) await eventually(async () => expect(() => process.kill(pid, 0)).toThrow('ESRCH'));
  });
});

describe('turns', () => {
  it('go by tenant and then by agent, and an input is made only in its turn', async () => {
    const lane = aLane({ sendAhead: false });
    const steps: string[] = [];
    const callers = ['clinic a', 'clinic a', 'clinic a', 'clinic b', 'library a'];
    await Promise.all(
      callers.map(async (caller) => {
        const [tenant, agent] = caller.split(' ');
        await lane.run({ tenant: tenant!, agent }, 'echo', async () => steps.push(caller));
        steps.push('done');
      }),
    );
    const order = ['clinic a', 'clinic a', 'library a', 'clinic b', 'clinic a'];
    expect(steps).toEqual(order.flatMap((caller) => [caller, 'done']));
  });

  it('are refused when too many wait', async () => {
    const lane = aLane({ sendAhead: false, maxWaiting: 2 });
    const outcomes = await Promise.all([1, 2, 3, 4].map((input) => lane.run(turn, 'echo', input).catch((e) => e)));
    expect(outcomes).toEqual([1, 2, 3, expect.any(LaneFull)]);
  });
});
