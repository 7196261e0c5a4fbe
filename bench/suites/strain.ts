import { eventually, freePort, memoryOf, succeeded, watchingMemory } from '@podstead/testing';
import { setTimeout as sleep } from 'node:timers/promises';
import { measure, percentile, run, type Measurement } from '../measuring/load.js';
import { describe, figure, printTable, progress, verdict } from '../reporting/report.js';
import { EmbeddedPodstead } from '../targets/podstead.js';
import { using } from '../targets/target.js';
import { issuing } from '../workloads/grant-workloads.js';
import { CONNECTIONS, documentUrl, loadOf, reading, write, type Step } from '../workloads/pod-workloads.js';
import { loggedIn, type User } from '../workloads/user.js';

function largeTurtle(bytes: number): Buffer {
  const line = (index: number): string =>
    `<#item${index}> <https://schema.org/description> "Entry ${index} of a large document." .\n`;
  return Buffer.from(
    Array.from({ length: Math.ceil(bytes / line(100_000).length) }, (_, index) => line(index)).join(''),
  );
}

/** How one client's heavy work bears on the reads of others. */
export async function interference(seconds: number): Promise<void> {
  const rows = await using(EmbeddedPodstead.start('acp'), async (server) => {
    const [load, heavy] = [reading(server.owner), await server.addUser()];
    const normal = await measure(load, seconds);
    const during = async (label: string, disturb: () => Promise<unknown>): Promise<string[]> => {
      const requests = await load.requests(Math.ceil(normal.rate * 15));
      const over = new AbortController();
      const [disturbed] = await Promise.all([run(load, requests, over.signal), disturb().finally(() => over.abort())]);
      const ratio = disturbed.p99Ms / normal.p99Ms;
      return [
        label,
        `${figure(normal.p99Ms)} ms`,
        `${figure(disturbed.p99Ms)} ms`,
        `${figure(ratio)}×`,
        `5×, ${verdict(ratio <= 5)}`,
      ];
    };
    const upload = {
      method: 'PUT',
      headers: { 'content-type': 'text/turtle' },
      body: new Blob([new Uint8Array(largeTurtle(50_000_000))]),
    };
    const flood = issuing(heavy, server.owner, CONNECTIONS * 2);
    const grants = await flood.requests(1500);
    return [
      await during('uploads 50 MB of Turtle', () => succeeded(heavy.fetch(`${heavy.pod}large.ttl`, upload))),
      await during('floods `/issue` on 64 connections', () => run(flood, grants)),
    ];
  });
  printTable('One heavy client', ['While it', "Others' normal p99", 'p99 meanwhile', 'Ratio', 'Goal'], rows);
}

async function membersOf(owner: User, container: string): Promise<number> {
  const listing = await succeeded(owner.fetch(container, { headers: { accept: 'application/n-triples' } }));
  return (await listing.text()).split('ldp#contains>').length - 1;
}

export async function overload(seconds: number): Promise<void> {
  const rows = await using(EmbeddedPodstead.start('acp'), async ({ owner, pid }) => {
    const connections = CONNECTIONS * 10;
    const reads = await watchingMemory(pid, () => measure({ ...reading(owner), connections }, seconds));
    const container = `${owner.pod}crowded/`;
    await succeeded(owner.fetch(container, { method: 'PUT', headers: { 'content-type': 'text/turtle' } }));
    const load = loadOf(owner, () => write('POST', container), connections);
    const writes = await watchingMemory(pid, async () => run(load, await load.requests(10_000)));
    const lost = writes.result.succeeded - (await membersOf(owner, container));
    const isOrderly = ({ failures }: Measurement): boolean => Object.keys(failures).every((status) => status === '503');
    return [
      ['GET', describe(reads.result), `${figure(reads.peak)} MB`, '', verdict(isOrderly(reads.result))],
      [
        'POST',
        describe(writes.result),
        `${figure(writes.peak)} MB`,
        String(lost),
        verdict(isOrderly(writes.result) && lost === 0),
      ],
    ];
  });
  printTable('320 connections', ['Work', 'Rate', 'Peak memory', 'Writes lost', 'Only 2xx or 503'], rows);
}

/** Nine reads to one write, in rounds of about ten seconds. Only the time under load counts. */
export async function endurance(minutes: number): Promise<void> {
  const internalPort = await freePort();
  const backlog = async (): Promise<number> => {
    const metrics = await (await fetch(`http://127.0.0.1:${internalPort}/metrics`)).text();
    return [...metrics.matchAll(/^podstead_outbox_batches\S+ (\d+)/gm)].reduce(
      (sum, [, count]) => sum + Number(count),
      0,
    );
  };
  const row = await using(
    EmbeddedPodstead.start('acp', { PODSTEAD_INTERNAL_PORT: String(internalPort) }),
    async (server) => {
      const step = (index: number): Step =>
        index % 10 === 0
          ? write('PUT', documentUrl(server.owner, index / 10))
          : { method: 'GET', url: documentUrl(server.owner, index) };
      const samples: number[] = [];
      let [spent, sent, answered, rate] = [0, 0, 0, 500];
      while (spent < minutes * 60) {
        const load = loadOf(await loggedIn(server.owner), step);
        const requests = await load.requests(Math.ceil(rate * 10));
        const round = await run(load, requests);
        [spent, sent, answered, rate] = [
          spent + round.succeeded / round.rate,
          sent + requests.length,
          answered + round.succeeded,
          round.rate,
        ];
        samples.push(memoryOf(server.pid));
        progress(`${figure(spent)} s: ${describe(round)}, ${figure(samples.at(-1) ?? 0)} MB`);
      }
      const endedAt = performance.now();
      await sleep(100); // The last reads reach the outbox a moment later.
      await eventually(
        async () => ((await backlog()) === 0 ? undefined : Promise.reject(new Error('The audit service is behind.'))),
        600_000,
      );
      const caughtUp = (performance.now() - endedAt) / 1000;
      const fifth = Math.ceil(samples.length / 5);
      const [early, late] = [percentile(samples.slice(fifth, fifth * 2), 0.5), percentile(samples.slice(-fifth), 0.5)];
      const isSteady = late < early * 1.1 && caughtUp < 5 && answered === sent;
      return [
        `${figure(answered)} of ${figure(sent)}`,
        `${figure(early)} MB`,
        `${figure(late)} MB`,
        `${figure(caughtUp)} s`,
        verdict(isSteady),
      ];
    },
  );
  const head = [
    'Requests that succeeded',
    'Memory in the second fifth',
    'In the last fifth',
    'Audit caught up after',
    'Flat and caught up',
  ];
  printTable(`${minutes} minutes of load`, head, [row]);
}
