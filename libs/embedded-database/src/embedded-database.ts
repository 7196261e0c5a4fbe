import { errorMessage } from '@podstead/problems';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DATABASE_USER, openCluster, type Cluster } from './cluster.js';
import { startPostmaster, type Postmaster } from './postmaster.js';

export interface EmbeddedDatabaseOptions {
  /** The cluster lives in `postgres` below it. */
  readonly directory: string;
  /** PostgreSQL ended by itself, and is being started again. */
  readonly onCrash: (reason: string) => void;
}

export interface EmbeddedDatabase {
  readonly url: string;
  stop(): Promise<void>;
}

const START_ATTEMPTS = 20;

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

async function startOnFreePort(cluster: Cluster): Promise<{ port: number; postmaster: Postmaster }> {
  for (let attempt = 1; ; attempt++) {
    const port = await freePort();
    try {
      return { port, postmaster: await startPostmaster(cluster, port) };
    } catch (error) {
      // The port was taken in between, or the backends of a killed server have not all left yet.
      const passes = /TCP\/IP sockets|shared memory block/.test(errorMessage(error));
      if (!passes || attempt === START_ATTEMPTS) throw error;
      await sleep(250);
    }
  }
}

export async function startEmbeddedDatabase({
  directory,
  onCrash,
}: EmbeddedDatabaseOptions): Promise<EmbeddedDatabase> {
  const cluster = await openCluster(join(directory, 'postgres'));
  const { port, postmaster } = await startOnFreePort(cluster);
  let current = Promise.resolve<Postmaster | undefined>(postmaster);
  const stopping = new AbortController();

  async function supervise(): Promise<void> {
    for (;;) {
      const reason = (await (await current)?.ended) ?? 'it did not start';
      if (stopping.signal.aborted) return;
      onCrash(reason);
      current = sleep(500, undefined, { signal: stopping.signal })
        .then(() => startPostmaster(cluster, port))
        .catch(() => undefined);
    }
  }
  void supervise();

  return {
    url: `postgres://${DATABASE_USER}:${cluster.password}@127.0.0.1:${port}/postgres`,
    async stop() {
      stopping.abort();
      await (await current)?.stop();
    },
  };
}
