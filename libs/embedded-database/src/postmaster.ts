import { OperatorError } from '@podstead/problems';
import { spawn } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Cluster } from './cluster.js';
import { isPostgresRunning } from './processes.js';

const PREDECESSOR_WAIT_MS = 60_000;
// The shell becomes PostgreSQL, and leaves a watcher that shuts it down once our end of the pipe closes. That also
// happens when this process is killed.
const WATCHED = 'exec 3<&0; (read _ <&3; kill -INT $$) 2>/dev/null & exec "$@" 3<&-';

const SERVER_SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  max_connections: '300',
  max_wal_size: '2GB',
  log_line_prefix: '',
  log_checkpoints: 'off',
};

export interface Postmaster {
  /** Resolves with the last complaint in the log. */
  readonly ended: Promise<string>;
  stop(): Promise<void>;
}

/** After a kill, the last server may still be shutting down, or may have left its lock file behind. */
async function awaitPredecessor({ path }: Cluster): Promise<void> {
  const lockFile = join(path, 'postmaster.pid');
  const deadline = Date.now() + PREDECESSOR_WAIT_MS;
  const readPid = (): number => {
    try {
      return Math.abs(Number.parseInt(readFileSync(lockFile, 'utf8'), 10));
    } catch {
      return Number.NaN;
    }
  };
  for (let pid = readPid(); pid > 0 && isPostgresRunning(pid); pid = readPid()) {
    if (Date.now() > deadline) throw new OperatorError(`Another PostgreSQL (process ${pid}) is using ${path}.`);
    await sleep(50);
  }
  if (existsSync(lockFile)) rmSync(lockFile, { force: true });
}

export async function startPostmaster(cluster: Cluster, port: number): Promise<Postmaster> {
  await awaitPredecessor(cluster);
  const settings = Object.entries(SERVER_SETTINGS).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
  const command = [join(cluster.bin, 'postgres'), '-D', cluster.dataArgument, '-p', String(port), ...settings];
  // Detached, so that Ctrl-C reaches only us and running requests can still finish.
  const child = spawn('/bin/sh', ['-c', WATCHED, 'sh', ...command], {
    ...cluster.spawnOptions,
    detached: true,
    stdio: ['pipe', 'ignore', 'pipe'],
  });

  let complaint = 'it gave no reason';
  const ended = new Promise<string>((resolve) => {
    child.once('error', (error) => resolve(error.message));
    child.once('exit', () => {
      child.stdin.destroy();
      void sleep(20).then(() => resolve(complaint)); // Its last words may still be in the pipe.
    });
  });
  const ready = new Promise<undefined>((resolve) => {
    createInterface({ input: child.stderr }).on('line', (line) => {
      if (line.includes('ready to accept connections')) resolve(undefined);
      else if (/^(FATAL|PANIC|postgres):|error while loading/.test(line)) complaint = line.replace(/^\w+:\s+/, '');
    });
  });
  const failure = await Promise.race([ready, ended]);
  if (failure !== undefined)
    throw new OperatorError(`The embedded PostgreSQL in ${cluster.path} did not start: ${failure}`);

  return {
    ended,
    async stop() {
      child.stdin.end();
      await ended;
    },
  };
}
