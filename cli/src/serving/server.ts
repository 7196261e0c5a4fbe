import { dataDirectoryOf, type Settings } from '@podstead/config';
import { startEmbeddedDatabase } from '@podstead/embedded-database';
import { createLogger, type Logger } from '@podstead/logging';
import { SERVICE_NAMES } from '@podstead/service-contracts';
import { FrontServer, Host } from '@podstead/service-runtime';
import { randomBytes } from 'node:crypto';
import type { AddressInfo } from 'node:net';
import { claimDataDirectory, type ServerAddress } from './data-directory.js';
import { SERVICES } from './services.js';

export interface RunningServer extends ServerAddress {
  readonly baseUrl: string;
  stop(): Promise<void>;
}

type CleanUp = () => Promise<void> | void;

function localUrl({ address, port }: AddressInfo): string {
  const host = { '0.0.0.0': '127.0.0.1', '::': '::1' }[address] ?? address;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

async function embeddedDatabaseUrl(directory: string, logger: Logger, cleanUps: CleanUp[]): Promise<string> {
  const onCrash = (reason: string): void =>
    logger.error({ reason }, 'The embedded PostgreSQL ended. Starting it again.');
  const database = await startEmbeddedDatabase({ directory, onCrash });
  cleanUps.push(() => database.stop());
  return database.url;
}

/** Starts everything, or leaves nothing running. */
export async function startServer(settings: Settings): Promise<RunningServer> {
  const cleanUps: CleanUp[] = [];
  const stop = async (): Promise<void> => {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  };
  try {
    const logger = createLogger(settings);
    const front = await FrontServer.listen(settings);
    cleanUps.push(() => front.close());

    const baseUrl = settings.baseUrl ?? new URL(`http://localhost:${front.address.port}`).origin;
    const address = {
      url: localUrl(front.address),
      adminToken: settings.adminToken ?? randomBytes(32).toString('base64url'),
    };
    const dataDirectory = dataDirectoryOf(settings);
    // Separate services keep nothing there that they cannot share, and are administered by URL.
    if (SERVICE_NAMES.every((name) => settings.services.includes(name)))
      cleanUps.push(claimDataDirectory(dataDirectory, address));

    const [databaseUrl, modules] = await Promise.all([
      settings.databaseUrl ?? embeddedDatabaseUrl(dataDirectory, logger, cleanUps),
      Promise.all(SERVICE_NAMES.filter((name) => settings.services.includes(name)).map((name) => SERVICES[name]())),
    ]);
    const installation = { baseUrl, dataDirectory, databaseUrl, adminToken: address.adminToken };
    const host = new Host({
      definitions: modules.map(({ service }) => service),
      settings,
      installation,
      logger,
      front,
    });
    cleanUps.push(() => host.stop());
    await host.start();
    return { ...address, baseUrl, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
