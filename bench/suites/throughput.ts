import { issueGrant, memoryOf, startCommunityServer, type UserCredentials } from '@podstead/testing';
import { inTurns, warmedUp, type Load, type Measurement, type Trial } from '../measuring/load.js';
import { describe, figure, printTable, progress, verdict, type Bar } from '../reporting/report.js';
import { startFloor } from '../targets/floor.js';
import { startJavascriptSolidServer } from '../targets/javascript-solid-server.js';
import { EmbeddedPodstead, startSeparateServices } from '../targets/podstead.js';
import { signingAlone } from '../targets/signing-library.js';
import { using } from '../targets/target.js';
import { issuing, readingUnderGrant } from '../workloads/grant-workloads.js';
import { reading, WORKLOADS, writeDocuments } from '../workloads/pod-workloads.js';
import { loggedIn } from '../workloads/user.js';

type Work = keyof typeof WORKLOADS;
type Row = readonly string[];

/** A server that takes every kind of work. */
interface Contender {
  readonly owner: UserCredentials;
  readonly server: { readonly pid: number | undefined; halt(): Promise<void>; launch(): Promise<void> };
  /** The most that it held at the end of any run. */
  memory: number;
}

type Contenders = Record<'css' | 'wac' | 'acp', Contender>;
type Rates = Record<keyof Contenders, Measurement> & Partial<Record<'jss' | 'floor', Measurement>>;

const CSS = 'Community Solid Server';
const JSS = 'javascript-solid-server';
const GOALS: readonly [Work, string, number][] = [
  ['get', 'Authenticated GET', 40],
  ['put', 'PUT over a document', 15],
  ['patch', 'N3 Patch, one insert', 15],
  ['post', 'POST into one container', 20],
  ['list', 'List 1,000 members', 50],
];

function comparison(work: string, ours: Measurement, peer: string, theirs: { rate: number }, goal: number): Row {
  const ratio = ours.rate / theirs.rate;
  const written = (value: number): string => (goal > 1 ? `${figure(value)}×` : `${Math.round(value * 100)}%`);
  const outcome =
    theirs.rate > 0
      ? [written(ratio), `${written(goal)}, ${verdict(ratio >= goal)}`]
      : ['none', `${written(goal)}, not measured`];
  const row = [work, describe(ours), peer, describe(theirs), ...outcome];
  progress(row.join(' | '));
  return row;
}

async function trialOf(contender: Contender, work: Work, seconds: number): Promise<Trial> {
  const owner = await loggedIn(contender.owner);
  const trial = await warmedUp(await WORKLOADS[work](owner), seconds);
  return () => trial().finally(() => (contender.memory = Math.max(contender.memory, memoryOf(contender.server.pid))));
}

async function ratesOf({ css, wac, acp }: Contenders, work: Work, seconds: number): Promise<Rates> {
  const trials = {
    css: await trialOf(css, work, seconds),
    acp: await trialOf(acp, work, seconds),
    wac: await trialOf(wac, work, seconds),
  };
  if (work !== 'get') return inTurns(trials);
  return using(startJavascriptSolidServer(), (jss) =>
    using(startFloor(), async (floor) =>
      inTurns({
        ...trials,
        jss: await warmedUp(reading(jss.owner), seconds),
        floor: await warmedUp(reading(floor.owner), seconds),
      }),
    ),
  );
}

async function againstPeers(contenders: Contenders, seconds: number): Promise<{ rows: Row[]; bars: Bar[] }> {
  const rows: Row[] = [];
  const bars: Bar[] = [];
  for (const [work, label, goal] of GOALS) {
    const { css, wac, acp, jss, floor } = await ratesOf(contenders, work, seconds);
    for (const [name, ours] of [
      [`${label}, WAC`, wac],
      [`${label}, ACP`, acp],
    ] as const) {
      rows.push(comparison(name, ours, CSS, css, goal));
      if (jss && floor) rows.push(comparison(name, ours, JSS, jss, 4), comparison(name, ours, 'the floor', floor, 0.4));
    }
    bars.push({ work: label, server: 'Podstead', rate: wac.rate });
    if (jss) bars.push({ work: label, server: JSS, rate: jss.rate });
    bars.push({ work: label, server: CSS, rate: css.rate });
  }
  return { rows, bars };
}

async function withGrants(server: EmbeddedPodstead, seconds: number): Promise<Row[]> {
  const [owner, grantee] = [await loggedIn(server.owner), await server.addUser()];
  const { plain, granted, issued, signed } = await inTurns({
    plain: await warmedUp(reading(owner), seconds),
    granted: await warmedUp(await readingUnderGrant(owner, grantee), seconds),
    issued: await warmedUp(issuing(owner, grantee), seconds),
    signed: await signingAlone(await issueGrant(owner, grantee, owner.pod), seconds),
  });
  return [
    comparison('GET under a grant', granted, 'our plain GET', plain, 1),
    comparison('Issue a grant', issued, 'the signing library alone', signed, 0.7),
  ];
}

function asSeparateServices(server: EmbeddedPodstead, seconds: number): Promise<Row> {
  return using(startSeparateServices(), async ({ owner, storageOrigin }) => {
    const { host } = new URL(owner.pod);
    const requests: Load['requests'] = async (count) =>
      (await reading(owner).requests(count)).map((request) => ({ ...request, headers: { ...request.headers, host } }));
    const { separate, embedded } = await inTurns({
      // Nine processes and Kafka have more to compile than one process.
      separate: await warmedUp({ ...reading(owner), origin: storageOrigin, requests }, seconds * 2),
      embedded: await warmedUp(reading(await loggedIn(server.owner)), seconds),
    });
    return comparison('GET, separate services', separate, 'our embedded GET', embedded, 0.5);
  });
}

async function secondsToStart({ server }: Contender): Promise<number> {
  await server.halt();
  const startedAt = performance.now();
  await server.launch();
  return (performance.now() - startedAt) / 1000;
}

async function footprint({ wac, css }: Contenders): Promise<Row[]> {
  const share = (label: string, ours: number, theirs: number, unit: string, goal: number): Row => [
    label,
    `${figure(ours)} ${unit}`,
    `${figure(theirs)} ${unit}`,
    `${Math.round((ours / theirs) * 100)}%`,
    `${goal * 100}%, ${verdict(ours / theirs <= goal)}`,
  ];
  return [
    share('Warm start', await secondsToStart(wac), await secondsToStart(css), 's', 0.25),
    share('Node process after the load', wac.memory, css.memory, 'MB', 0.5),
  ];
}

/** One server is under load at a time. */
export function throughput(seconds: number): Promise<Bar[]> {
  return using(EmbeddedPodstead.start('acp'), async (acp) => {
    const { rows, bars, sizes } = await using(EmbeddedPodstead.start('wac'), (wac) =>
      using(startCommunityServer(), async (css) => {
        const owner = await css.addUser('owner');
        await writeDocuments(await loggedIn(owner));
        const contenders = {
          css: { server: css, owner, memory: 0 },
          wac: { server: wac, owner: wac.owner, memory: 0 },
          acp: { server: acp, owner: acp.owner, memory: 0 },
        };
        return { ...(await againstPeers(contenders, seconds)), sizes: await footprint(contenders) };
      }),
    );
    rows.push(...(await withGrants(acp, seconds)), await asSeparateServices(acp, seconds));
    printTable('Throughput', ['Work', 'Podstead', 'Compared with', 'Theirs', 'Ratio', 'Goal'], rows);
    printTable('Footprint', ['', 'Podstead', CSS, 'Ratio', 'Goal'], sizes);
    return bars;
  });
}
