import { existsSync, rmSync } from 'node:fs';
import { condaProgram } from './conda-program.js';
import { startProgram } from './outside-program.js';
import { freePort, temporaryDirectory } from './scratch.js';
import { runIn } from './tool-cache.js';

const MONGODB = { name: 'mongodb', version: '8.0.23', command: 'mongod', versionArgument: '--version' };
const MONGODB_IMAGE = 'mongo:8.0';
const MONGODB_PORT = 27_017;

export interface MongoServer {
  readonly url: string;
  stop(): Promise<void>;
}

async function dockerRuns(): Promise<boolean> {
  if (process.env.DOCKER_HOST === undefined && !existsSync('/var/run/docker.sock')) return false;
  return runIn('.', 'docker', ['info']).then(
    () => true,
    () => false,
  );
}

async function startContainer(): Promise<MongoServer> {
  const { GenericContainer } = await import('testcontainers');
  const container = await new GenericContainer(MONGODB_IMAGE).withExposedPorts(MONGODB_PORT).start();
  return {
    url: `mongodb://${container.getHost()}:${container.getMappedPort(MONGODB_PORT)}/`,
    stop: () => container.stop().then(() => undefined),
  };
}

async function startMongod(): Promise<MongoServer> {
  const command = await condaProgram(MONGODB);
  const [directory, port] = [temporaryDirectory(), await freePort()];
  const address = ['--bind_ip', '127.0.0.1', '--port', String(port), '--nounixsocket'];
  const program = await startProgram(command, ['--dbpath', directory, ...address], port);
  return {
    url: `mongodb://127.0.0.1:${port}/`,
    async stop() {
      await program.kill();
      rmSync(directory, { recursive: true, force: true });
    },
  };
}

/** MongoDB, in a container where Docker runs, and otherwise as a program on loopback. */
export async function startMongoServer(): Promise<MongoServer> {
  return (await dockerRuns()) ? startContainer() : startMongod();
}

/** For a `beforeAll` that starts the server, and may have to fetch it. */
export const MONGO_START_TIMEOUT_MS = 900_000;
