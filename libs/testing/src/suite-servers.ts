import { startEmbeddedDatabase } from '@podstead/embedded-database';
import { rmSync } from 'node:fs';
import { imageNode } from './image-node.js';
import { startKafka } from './kafka-server.js';
import { startS3Server } from './s3-server.js';
import { temporaryDirectory } from './scratch.js';
import { shareCluster } from './shared-cluster.js';
import { TestServer } from './test-server.js';

/** Starts the servers that a suite's test files share, names them in the environment, runs the suite, and stops them. */
export async function withSuiteServers<Result>(suite: string, run: () => Promise<Result>): Promise<Result> {
  const directory = temporaryDirectory();
  const started: { stop(): Promise<void> }[] = [];
  const keep = <Server extends (typeof started)[number]>(server: Server): Server => (started.push(server), server);
  try {
    process.env.TEST_DATABASE_URL = keep(await startEmbeddedDatabase({ directory, onCrash: console.error })).url;
    if (suite === 'distributed') {
      process.env.TEST_SERVER_NODE = await imageNode();
      const settings = { ...keep(await startS3Server()).environment, ...keep(await startKafka()).environment };
      process.env.TEST_INFRASTRUCTURE = JSON.stringify(settings);
      Object.assign(process.env, shareCluster(keep(await TestServer.start())));
    }
    return await run();
  } finally {
    for (const server of started.reverse()) await server.stop();
    rmSync(directory, { recursive: true, force: true });
  }
}
