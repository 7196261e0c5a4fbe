import { hash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createDatabase, query } from './databases.js';
import { startProgram } from './outside-program.js';
import { freePort } from './scratch.js';
import { cachedTool, runIn } from './tool-cache.js';

const MONGODB_IMAGE = 'mongo:8.0';
const MONGODB_PORT = 27_017;
const LAUNCHER = fileURLToPath(new URL('../ferretdb/', import.meta.url));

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

/** Gives the path of the program. The first build takes minutes. */
async function buildFerretDb(): Promise<string> {
  const sources = ['go.mod', 'main.go'].map((file) => readFileSync(join(LAUNCHER, file), 'utf8'));
  const directory = await cachedTool(`ferretdb-${hash('sha256', sources.join('')).slice(0, 12)}`, (draft) =>
    runIn(LAUNCHER, 'env', [
      'CGO_ENABLED=0',
      'go',
      'build',
      '-buildvcs=false',
      '-tags=ferretdb_no_sqlite',
      '-o',
      join(draft, 'ferretdb'),
    ]),
  );
  return join(directory, 'ferretdb');
}

async function startFerretDb(): Promise<MongoServer> {
  const command = await buildFerretDb();
  const storage = await createDatabase();
  await query(storage, readFileSync(join(LAUNCHER, 'indexes.sql'), 'utf8'));
  const port = await freePort();
  const program = await startProgram(
    command,
    [String(port), `${storage}?plan_cache_mode=force_custom_plan&enable_seqscan=off&jit=off`],
    port,
  );
  return { url: `mongodb://127.0.0.1:${port}/`, stop: () => program.kill() };
}

/** MongoDB itself where Docker runs, and otherwise FerretDB, which is built with Go on first use. */
export async function startMongoServer(): Promise<MongoServer> {
  return (await dockerRuns()) ? startContainer() : startFerretDb();
}

/** For a `beforeAll` that starts the server. */
export const MONGO_START_TIMEOUT_MS = 900_000;
