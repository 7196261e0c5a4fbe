import { authorizationFor, grantTerms, issueGrant, logIn, startCommunityServer } from '@podstead/testing';
import { measure, type Load, type Measurement } from './load.js';
import { memoryOf } from './process-memory.js';
import { describe, figure, printTable, progress, verdict, type Bar } from './report.js';
import { startFloor } from './targets/floor.js';
import { startJavascriptSolidServer } from './targets/javascript-solid-server.js';
import { EmbeddedPodstead, startSeparateServices, type User } from './targets/podstead.js';
import { signingRate } from './targets/signing-library.js';
import { using } from './targets/target.js';
import { FOLDER, loadOf, reading, WORKLOADS, writeDocuments, type Pod } from './workloads.js';

type Work = keyof typeof WORKLOADS;

interface ServerFigures {
  readonly rates: Record<Work, Measurement>;
  readonly memory: number;
  readonly startSeconds: number;
}

const CSS = 'Community Solid Server';
const JSS = 'javascript-solid-server';
const GOALS: readonly [Work, string, number][] = [
  ['get', 'Authenticated GET', 40],
  ['put', 'PUT over a document', 15],
  ['patch', 'N3 Patch, one insert', 15],
  ['post', 'POST into one container', 20],
  ['list', 'List 1,000 members', 50],
];

async function measured(label: string, load: Load, seconds: number): Promise<Measurement> {
  const measurement = await measure(load, seconds);
  progress(`${label}: ${describe(measurement)}`);
  return measurement;
}

interface Restartable {
  readonly pid: number | undefined;
  halt(): Promise<void>;
  launch(): Promise<void>;
}

async function figuresOf(name: string, server: Restartable, owner: Pod, seconds: number): Promise<ServerFigures> {
  const rates = {} as Record<Work, Measurement>;
  for (const [work, label] of GOALS)
    rates[work] = await measured(`${name}, ${label}`, await WORKLOADS[work](owner), seconds);
  const memory = memoryOf(server.pid);
  await server.halt();
  const startedAt = performance.now();
  await server.launch();
  return { rates, memory, startSeconds: (performance.now() - startedAt) / 1000 };
}

/** The grantee sends the Bearer token that the UMA server gave them, as Inrupt's clients do. */
async function readingUnderGrant(owner: User, grantee: User): Promise<Load> {
  const folder = owner.pod + FOLDER;
  const authorization = await authorizationFor(grantee, await issueGrant(owner, grantee, folder), folder);
  const load = reading({ ...owner, proof: () => Promise.resolve('') });
  const requests: Load['requests'] = async (count) =>
    (await load.requests(count)).map((request) => ({ ...request, headers: { authorization, accept: 'text/turtle' } }));
  return { ...load, requests };
}

export function issuing(owner: User, grantee: User, connections?: number): Load {
  const body = (index: number): string => JSON.stringify(grantTerms(grantee.webId, `${owner.pod}granted/${index}`));
  const url = `${owner.issuer}/issue`;
  return loadOf(
    owner,
    (index) => ({ method: 'POST', url, contentType: 'application/json', body: body(index) }),
    connections,
  );
}

async function grantFigures(
  server: EmbeddedPodstead,
  seconds: number,
): Promise<Record<'plain' | 'granted' | 'issued', Measurement> & { signed: number }> {
  const [{ owner }, grantee] = [server, await server.addUser()];
  return {
    plain: await measured('Podstead, plain GET', reading(owner), seconds),
    granted: await measured('Podstead, GET under a grant', await readingUnderGrant(owner, grantee), seconds),
    issued: await measured('Podstead, issue a grant', issuing(owner, grantee), seconds),
    signed: await signingRate(await issueGrant(owner, grantee, owner.pod), seconds),
  };
}

function comparison(work: string, ours: Measurement, peer: string, theirs: { rate: number }, goal: number): string[] {
  const ratio = ours.rate / theirs.rate;
  const written = (value: number): string => (goal > 1 ? `${figure(value)}×` : `${Math.round(value * 100)}%`);
  return [work, describe(ours), peer, describe(theirs), written(ratio), `${written(goal)}, ${verdict(ratio >= goal)}`];
}

/** One server runs at a time. */
export async function throughput(seconds: number): Promise<Bar[]> {
  const floor = await using(startFloor(), ({ owner }) => measured('The floor', reading(owner), seconds));
  const jss = await using(startJavascriptSolidServer(), ({ owner }) => measured(JSS, reading(owner), seconds));
  const css = await using(startCommunityServer(), async (server) => {
    const user = await server.addUser('owner');
    const owner = { ...user, ...(await logIn(user)) };
    await writeDocuments(owner);
    return figuresOf(CSS, server, owner, seconds);
  });
  const embedded = (kind: 'wac' | 'acp'): Promise<ServerFigures> =>
    using(EmbeddedPodstead.start(kind), (server) => figuresOf(`Podstead with ${kind}`, server, server.owner, seconds));
  const [wac, acp] = [await embedded('wac'), await embedded('acp')];
  const grants = await using(EmbeddedPodstead.start('acp'), (server) => grantFigures(server, seconds));
  const separate = await using(startSeparateServices(), async ({ owner, storageOrigin }) => {
    const { host } = new URL(owner.pod);
    const requests: Load['requests'] = async (count) =>
      (await reading(owner).requests(count)).map((request) => ({ ...request, headers: { ...request.headers, host } }));
    return measured('Podstead as separate services', { ...reading(owner), origin: storageOrigin, requests }, seconds);
  });

  printTable(
    'Throughput',
    ['Work', 'Podstead', 'Compared with', 'Theirs', 'Ratio', 'Goal'],
    [
      ...GOALS.flatMap(([work, label, goal]) => [
        comparison(`${label}, WAC`, wac.rates[work], CSS, css.rates[work], goal),
        comparison(`${label}, ACP`, acp.rates[work], CSS, css.rates[work], goal),
      ]),
      comparison('Authenticated GET, WAC', wac.rates.get, JSS, jss, 4),
      comparison('Authenticated GET, WAC', wac.rates.get, 'the floor', floor, 0.4),
      comparison('GET under a grant', grants.granted, 'our plain GET', grants.plain, 1),
      comparison('Issue a grant', grants.issued, 'the signing library alone', { rate: grants.signed }, 0.7),
      comparison('GET, separate services', separate, 'our embedded GET', grants.plain, 0.5),
    ],
  );
  const share = (label: string, key: 'memory' | 'startSeconds', unit: string, goal: number): string[] => {
    const ratio = wac[key] / css[key];
    return [
      label,
      `${figure(wac[key])} ${unit}`,
      `${figure(css[key])} ${unit}`,
      `${Math.round(ratio * 100)}%`,
      `${goal * 100}%, ${verdict(ratio <= goal)}`,
    ];
  };
  printTable(
    'Footprint',
    ['', 'Podstead', CSS, 'Ratio', 'Goal'],
    [share('Warm start', 'startSeconds', 's', 0.25), share('Node process after the load', 'memory', 'MB', 0.5)],
  );

  return GOALS.flatMap(([key, work]) => [
    { work, server: 'Podstead', rate: wac.rates[key].rate },
    ...(key === 'get' ? [{ work, server: JSS, rate: jss.rate }] : []),
    { work, server: CSS, rate: css.rates[key].rate },
  ]);
}
