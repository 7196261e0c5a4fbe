import { issueGrant, succeeded, watchingMemory } from '@podstead/testing';
import { randomInt } from 'node:crypto';
import { inTurns, warmedUp, type Measurement, type Trial } from '../measuring/load.js';
import { figure, printTable, progress, verdict } from '../reporting/report.js';
import { EmbeddedPodstead } from '../targets/podstead.js';
import { using } from '../targets/target.js';
import { loadOf, write, type Step } from '../workloads/pod-workloads.js';
import { loggedIn, type User } from '../workloads/user.js';
import { seedContainers, seedGrants, settle } from './seeding.js';

const SIZES = [10_000, 100_000, 1_000_000];
const CONTAINER_SIZE = 1000;

/** A request at a random place among `size` resources. */
const STEPS = {
  GET: (owner, size) => ({ method: 'GET', url: anyDocument(owner, size) }),
  PUT: (owner, size) => write('PUT', anyDocument(owner, size)),
  POST: (owner, size) => write('POST', anyContainer(owner, size)),
  'A page of `/query`': ({ issuer }) => ({ method: 'GET', url: `${issuer}/query?type=SolidAccessGrant&status=Active` }),
} satisfies Record<string, (owner: User, size: number) => Step>;

type Work = keyof typeof STEPS;

const anyContainer = ({ pod }: User, size: number): string => `${pod}grown/${randomInt(size / CONTAINER_SIZE)}/`;
const anyDocument = (owner: User, size: number): string =>
  `${anyContainer(owner, size)}${randomInt(CONTAINER_SIZE)}.ttl`;

async function grow(server: EmbeddedPodstead, size: number): Promise<void> {
  const model = await issueGrant(server.owner, await server.addUser(), server.owner.pod);
  const containers = Array.from({ length: size / CONTAINER_SIZE }, (_, index) => `grown/${index}/`);
  await Promise.all([seedContainers(server, containers, CONTAINER_SIZE), seedGrants(server, model.id, size)]);
  await settle(server);
  progress(`A server has ${figure(size)} resources and grants.`);
}

async function rowOf(name: Work, servers: ReadonlyMap<number, EmbeddedPodstead>, seconds: number): Promise<string[]> {
  const trials: Record<number, Trial> = {};
  for (const [size, server] of servers) {
    const owner = await loggedIn(server.owner);
    // One connection, so that the time is the request's own and not that of a queue.
    trials[size] = await warmedUp(
      loadOf(owner, () => STEPS[name](owner, size), 1),
      seconds / 2,
    );
  }
  const times = Object.values(await inTurns<Record<number, Measurement>>(trials)).map(({ medianMs }) => medianMs);
  const rise = (times.at(-1) ?? Number.NaN) / (times[0] ?? Number.NaN) - 1;
  const goal = `under 50%, ${verdict(rise < 0.5)}`;
  return [name, ...times.map((time) => `${figure(time)} ms`), `${Math.round(rise * 100)}%`, goal];
}

/** Each size has a server of its own, so that they can take turns. */
export async function growth(seconds: number): Promise<void> {
  const servers = new Map<number, EmbeddedPodstead>();
  try {
    for (const size of SIZES) {
      const server = await EmbeddedPodstead.start('acp', { PODSTEAD_MAX_RESOURCES_PER_POD: '2000000' });
      servers.set(size, server);
      await grow(server, size);
    }
    const rows: string[][] = [];
    for (const name of Object.keys(STEPS) as Work[]) rows.push(await rowOf(name, servers, seconds));
    printTable('Growth', ['Median time', ...SIZES.map(figure), 'Rise', 'Goal'], rows);
  } finally {
    for (const server of servers.values()) await server.stop();
  }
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
