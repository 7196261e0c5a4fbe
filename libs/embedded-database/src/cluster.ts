import { OperatorError } from '@podstead/problems';
import { execFile, type SpawnOptions } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import {
  existsSync,
  lchownSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { binaryDirectory } from './binaries.js';
import { HAS_PROCFS } from './processes.js';

export const DATABASE_USER = 'podstead';
const PASSWORD_FILE = 'podstead-password';
// PostgreSQL refuses to run as root, and initdb needs a user that /etc/passwd knows.
const NOBODY = { uid: 65534, gid: 65534 };

/** A PostgreSQL data directory, and how to run a program in it. */
export interface Cluster {
  readonly path: string;
  readonly password: string;
  readonly bin: string;
  readonly dataArgument: string;
  readonly spawnOptions: SpawnOptions;
}

const isRoot = (): boolean => process.getuid?.() === 0;

function access(path: string): Pick<Cluster, 'dataArgument' | 'spawnOptions'> {
  // A child enters its directory before it gives up root, and can name it afterwards through /proc. So no folder
  // above has to be opened to other users.
  const dataArgument = isRoot() && HAS_PROCFS ? '/proc/self/cwd' : path;
  const env = { PATH: process.env.PATH ?? '/usr/bin:/bin', LC_ALL: 'C' };
  return { dataArgument, spawnOptions: { cwd: path, env, ...(isRoot() ? NOBODY : {}) } };
}

/** Also mends a directory that root copied or restored. */
function handOver(path: string): void {
  if (!isRoot() || statSync(path).uid === NOBODY.uid) return;
  const entries = readdirSync(path, { recursive: true, encoding: 'utf8' }).map((entry) => join(path, entry));
  for (const entry of [...entries, path]) lchownSync(entry, NOBODY.uid, NOBODY.gid);
}

/** Works in a draft folder, so that a first start that is cut short leaves no half-made cluster. */
async function initialize(path: string, bin: string): Promise<void> {
  const draft = `${path}.new`;
  rmSync(draft, { recursive: true, force: true, maxRetries: 10 });
  mkdirSync(draft, { mode: 0o700 });
  handOver(draft);

  const password = randomBytes(24).toString('hex');
  const { dataArgument, spawnOptions } = access(draft);
  const initdb = [
    join(bin, 'initdb'),
    ...['-D', dataArgument, '-U', DATABASE_USER, '--pwfile=/dev/stdin', '--auth=scram-sha-256', '--encoding=UTF8'],
    ...['--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8', '--no-instructions'],
  ];
  // `cat` gives initdb a pipe of its own user, which it can open by name.
  const run = promisify(execFile)('/bin/sh', ['-c', 'cat | "$@"', 'sh', ...initdb], spawnOptions);
  run.child.stdin?.end(`${password}\n`);
  await run.catch((error: unknown) => {
    const [reason] = String((error as { stderr?: unknown }).stderr ?? error).split('\n');
    throw new OperatorError(`The embedded PostgreSQL could not be set up in ${path}: ${reason ?? ''}`);
  });
  const passwordFile = join(draft, PASSWORD_FILE);
  writeFileSync(passwordFile, password, { mode: 0o600, flush: true });
  if (isRoot()) lchownSync(passwordFile, NOBODY.uid, NOBODY.gid);
  renameSync(draft, path);
}

export async function openCluster(path: string): Promise<Cluster> {
  const bin = binaryDirectory(isRoot());
  if (!existsSync(path)) await initialize(path, bin);
  handOver(path);
  if (!existsSync(join(path, PASSWORD_FILE))) {
    throw new OperatorError(`${path} exists but is not a Podstead database, so choose another data directory.`);
  }
  return { path, bin, password: readFileSync(join(path, PASSWORD_FILE), 'utf8'), ...access(path) };
}
