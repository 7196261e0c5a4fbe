import { bytesOf, Connection, type PreparedRequest } from './connection.js';

/** Makes the requests of one run, proofs included, before its clock starts. */
export type RequestSource = (count: number) => Promise<PreparedRequest[]>;

export interface Load {
  readonly origin: string;
  readonly connections: number;
  readonly requests: RequestSource;
}

export interface Measurement {
  /** Of 2xx responses, per second. */
  readonly rate: number;
  readonly medianMs: number;
  readonly p99Ms: number;
  readonly succeeded: number;
  /** By status; 0 is a broken connection. */
  readonly failures: Readonly<Record<number, number>>;
}

const RUNS = 3;
/** In lengths of a run. Node compiles for some ten thousand requests before it is at its speed. */
const WARM_UP = 3;

export function percentile(values: readonly number[], share: number): number {
  return (
    values.toSorted((one, other) => one - other)[Math.min(values.length - 1, Math.floor(values.length * share))] ??
    Number.NaN
  );
}

/** Each connection sends its next request when the last is answered, until none is left or `stop` fires. */
export async function run(
  { origin, connections }: Omit<Load, 'requests'>,
  requests: readonly PreparedRequest[],
  stop?: AbortSignal,
): Promise<Measurement> {
  const url = new URL(origin);
  const queue = requests.map((request) => bytesOf(request, url.host)).values();
  const latencies: number[] = [];
  const failures: Record<number, number> = {};
  const startedAt = performance.now();
  const connection = async (): Promise<void> => {
    const client = new Connection(url);
    for (const request of queue) {
      const sentAt = performance.now();
      const status = await client.send(request);
      if (status >= 200 && status < 300) latencies.push(performance.now() - sentAt);
      else failures[status] = (failures[status] ?? 0) + 1;
      if (stop?.aborted) break;
    }
    client.close();
  };
  await Promise.all(Array.from({ length: connections }, connection));
  const rate = (latencies.length * 1000) / (performance.now() - startedAt);
  return {
    rate,
    medianMs: percentile(latencies, 0.5),
    p99Ms: percentile(latencies, 0.99),
    succeeded: latencies.length,
    failures,
  };
}

/** Does one run. */
export type Trial<Result = Measurement> = () => Promise<Result>;

/** The warm-up also finds how many requests fill a run. It starts with one, since a cold server may drop several. */
export async function warmedUp(load: Load, seconds: number): Promise<Trial> {
  let rate = 0;
  for (let spent = 0, count = 1; spent < WARM_UP * seconds; count = Math.max(Math.ceil(rate), load.connections)) {
    const requests = await load.requests(count);
    const startedAt = performance.now();
    const warmUp = await run(load, requests);
    spent += (performance.now() - startedAt) / 1000;
    if (warmUp.succeeded > 0) rate = warmUp.rate;
    else if (rate === 0) throw new Error(`${load.origin} fails a single request: ${JSON.stringify(warmUp.failures)}`);
  }
  return async () => run(load, await load.requests(Math.max(Math.ceil(rate * seconds), load.connections * 2)));
}

/** The middle one of three runs of each. They take turns, so that a slow spell of the machine hits them all. */
export async function inTurns<Results extends Record<keyof Results, { rate: number }>>(trials: {
  [Name in keyof Results]: Trial<Results[Name]>;
}): Promise<Results> {
  const entries = Object.entries<Trial<{ rate: number }>>(trials);
  const runs = entries.map((): { rate: number }[] => []);
  for (let round = 0; round < RUNS; round++) {
    for (const [index, [, trial]] of entries.entries()) runs[index]?.push(await trial());
  }
  const middleOf = (index: number): unknown => runs[index]?.sort((one, other) => one.rate - other.rate)[1];
  return Object.fromEntries(entries.map(([name], index) => [name, middleOf(index)])) as Results;
}

export async function measure(load: Load, seconds: number): Promise<Measurement> {
  return (await inTurns({ only: await warmedUp(load, seconds) })).only;
}
