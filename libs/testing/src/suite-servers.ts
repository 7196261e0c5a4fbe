import { startEmbeddedDatabase } from '@podstead/embedded-database';
import { rmSync } from 'node:fs';
import type { Environment } from './command.js';
import { startKafka } from './kafka-server.js';
import { startS3Server } from './s3-server.js';
import { temporaryDirectory } from './scratch.js';

/** Starts the servers that all test files of a suite share, runs the suite, and stops them. */
export async function withSuiteServers<Result>(
  suite: string,
  run: (environment: Environment) => Promise<Result>,
): Promise<Result> {
  const directory = temporaryDirectory();
  const started: { stop(): Promise<void> }[] = [];
  const keep = <Server extends (typeof started)[number]>(server: Server): Server => (started.push(server), server);
  try {
    const database = keep(await startEmbeddedDatabase({ directory, onCrash: console.error }));
    if (suite !== 'distributed') return await run({ TEST_DATABASE_URL: database.url });
    const settings = { ...keep(await startS3Server()).environment, ...keep(await startKafka()).environment };
    return await run({ TEST_DATABASE_URL: database.url, TEST_INFRASTRUCTURE: JSON.stringify(settings) });
  } finally {
    await Promise.all(started.map((server) => server.stop()));
    rmSync(directory, { recursive: true, force: true });
  }
}
