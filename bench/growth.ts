import { issueGrant, logIn, succeeded } from '@podstead/testing';
import { randomInt } from 'node:crypto';
import { measure } from './load.js';
import { watchingMemory } from './process-memory.js';
import { figure, printTable, progress, verdict } from './report.js';
import { seedContainers, seedGrants, settle } from './seeding.js';
import { EmbeddedPodstead } from './targets/podstead.js';
import { using } from './targets/target.js';
import { loadOf, write, type Step } from './workloads.js';

const SIZES = [10_000, 100_000, 1_000_000];
const CONTAINER_SIZE = 1000;

async function medians(server: EmbeddedPodstead, size: number, seconds: number): Promise<Record<string, number>> {
  const owner = { ...server.owner, ...(await logIn(server.owner)) };
  const container = (): string => `${owner.pod}grown/${randomInt(size / CONTAINER_SIZE)}/`;
  const document = (): string => `${container()}${randomInt(CONTAINER_SIZE)}.ttl`;
  const steps: Record<string, () => Step> = {
    GET: () => ({ method: 'GET', url: document() }),
    PUT: () => write('PUT', document()),
    POST: () => write('POST', container()),
    'A page of `/query`': () => ({ method: 'GET', url: `${owner.issuer}/query?type=SolidAccessGrant&status=Active` }),
  };
  const found: Record<string, number> = {};
  // One connection, so that the time is the request's own and not that of a queue.
  for (const [name, step] of Object.entries(steps))
    found[name] = (await measure(loadOf(owner, step, 1), seconds / 2)).medianMs;
  progress(`At ${figure(size)}: ${JSON.stringify(found)}`);
  return found;
}

export async function growth(seconds: number): Promise<void> {
  const columns = await using(
    EmbeddedPodstead.start('acp', { PODSTEAD_MAX_RESOURCES_PER_POD: '2000000' }),
    async (server) => {
      const model = await issueGrant(server.owner, await server.addUser(), server.owner.pod);
      const found: Record<string, number>[] = [];
      for (const [index, size] of SIZES.entries()) {
        const before = SIZES[index - 1] ?? 0;
        const added = Array.from(
          { length: (size - before) / CONTAINER_SIZE },
          (_, each) => `grown/${before / CONTAINER_SIZE + each}/`,
        );
        await Promise.all([seedContainers(server, added, CONTAINER_SIZE), seedGrants(server, model.id, before, size)]);
        await settle(server);
        found.push(await medians(server, size, seconds));
      }
      return found;
    },
  );
  printTable(
    'Growth',
    ['Median time', ...SIZES.map(figure), 'Rise', 'Goal'],
    Object.keys(columns[0] ?? {}).map((name) => {
      const times = columns.map((column) => column[name] ?? Number.NaN);
      const rise = (times.at(-1) ?? Number.NaN) / (times[0] ?? Number.NaN) - 1;
      return [
        name,
        ...times.map((time) => `${figure(time)} ms`),
        `${Math.round(rise * 100)}%`,
        `under 50%, ${verdict(rise < 0.5)}`,
      ];
    }),
  );
}

export async function longListing(): Promise<void> {
  const members = 100_000;
  const row = await using(EmbeddedPodstead.start('acp'), async (server) => {
    await seedContainers(server, ['grown/large/'], members);
    const startedAt = performance.now();
    const { result, before, peak } = await watchingMemory(server.pid, async () => {
      const listing = server.owner.fetch(`${server.owner.pod}grown/large/`, { headers: { accept: 'text/turtle' } });
      return (await succeeded(listing)).text();
    });
    const elapsed = (performance.now() - startedAt) / 1000;
    const listed = new Set(result.match(/\d+\.ttl>/g)).size;
    return [
      figure(listed),
      `${figure(elapsed)} s`,
      `${figure(peak - before)} MB`,
      `under 100 MB, ${verdict(listed === members && peak - before < 100)}`,
    ];
  });
  printTable('One large container', ['Members listed', 'Time', 'Extra memory', 'Goal'], [row]);
}
