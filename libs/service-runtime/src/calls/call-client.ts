import type { Settings } from '@podstead/config';
import type { Logger } from '@podstead/logging';
import { errorMessage, Problem } from '@podstead/problems';
import type { ServiceName } from '@podstead/service-contracts';
import { Readable } from 'node:stream';
import { Pool } from 'undici';
import { internalTls } from './mutual-tls.js';
import type { Call } from './service-directory.js';
import type { ServiceKeys } from './service-keys.js';
import {
  decodeProblem,
  encodeCall,
  line,
  LineReader,
  withBody,
  type WireAnswer,
  type WireCall,
} from './wire-format.js';

interface Pending {
  readonly call: WireCall;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
}

/** These are on the path of every read and carry no stream, so those that wait together travel together. */
const SHARED_TRIP = new Set(['decide', 'activeGrants']);
const MAX_CALLS_PER_TRIP = 128;

/** Calls services in other processes. Whatever goes wrong on the way becomes a 503. */
export class CallClient {
  private readonly pools: ReadonlyMap<string, Pool>;
  private readonly gathering = new Map<string, Pending[]>();

  constructor(
    private readonly settings: Settings,
    private readonly keys: ServiceKeys,
    private readonly logger: Logger,
  ) {
    const timeout = settings.serviceCallTimeout;
    const options = {
      connect: { ...internalTls(settings), timeout },
      headersTimeout: timeout,
      // Connections are renewed now and then, so that a new replica gets its share.
      clientTtl: 60_000,
    };
    this.pools = new Map(settings.serviceUrls.map(([service, url]) => [service, new Pool(url, options)]));
  }

  call({ from, to, method, args }: Call): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const { call, body } = encodeCall(method, args);
      const pending = { call, resolve, reject };
      if (!SHARED_TRIP.has(method)) return void this.send(from, to, [pending], body);

      const route = `${from} ${to}`;
      const trip = this.gathering.get(route);
      if (trip && trip.length < MAX_CALLS_PER_TRIP) return void trip.push(pending);
      const next = [pending];
      this.gathering.set(route, next);
      setImmediate(() => {
        if (this.gathering.get(route) === next) this.gathering.delete(route);
        void this.send(from, to, next);
      });
    });
  }

  async close(): Promise<void> {
    await Promise.all([...this.pools.values()].map((pool) => pool.destroy()));
  }

  private async send(from: ServiceName, to: ServiceName, trip: readonly Pending[], body?: Readable): Promise<void> {
    // A refusal from the sender's own stream, such as a body that is too large, is no fault of the other service.
    let bodyFailure: unknown;
    body?.once('error', (error) => (bodyFailure = error));
    try {
      const pool = this.pools.get(to);
      if (!pool) throw new Error('PODSTEAD_SERVICE_URLS does not name it');
      const calls = trip.map(({ call }) => call);
      const response = await pool.request({
        method: 'POST',
        path: `/calls/${to}`,
        headers: { authorization: `Bearer ${await this.keys.tokenFor(from, to)}` },
        body: body ? Readable.from(withBody(calls, body), { objectMode: false }) : line(calls),
        ...(trip.length > 1 && { bodyTimeout: this.settings.serviceCallTimeout }),
      });
      if (response.statusCode !== 200) throw new Error(await response.body.text());
      await settle(trip, new LineReader(response.body));
    } catch (cause) {
      if (!bodyFailure) this.logger.warn({ from, to, err: errorMessage(cause) }, 'A call to another service failed.');
      const options = { headers: { 'retry-after': '1' }, cause };
      const problem =
        bodyFailure ?? new Problem('unavailable', `The ${to} service is not available. Try again shortly.`, options);
      for (const { reject } of trip) reject(problem);
    }
  }
}

async function settle(trip: readonly Pending[], reader: LineReader): Promise<void> {
  for (let open = trip.length; open > 0; open--) {
    const answer = (await reader.next()) as WireAnswer | undefined;
    const pending = answer && trip[answer.index];
    if (!pending) throw new Error('its answer was cut short');
    if (answer.hasBody) return pending.resolve({ ...(answer.result as object), body: reader.rest() });
    if (answer.problem) pending.reject(decodeProblem(answer.problem));
    else pending.resolve(answer.result);
  }
  await reader.next(); // Reading to the end frees the connection for the next call.
}
