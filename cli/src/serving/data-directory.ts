import { processIdentity } from '@podstead/embedded-database';
import { errorCode, errorMessage, OperatorError } from '@podstead/problems';
import { linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** How administrative commands find the server that uses a data directory. */
export interface ServerAddress {
  readonly url: string;
  readonly adminToken: string;
}

interface ServerFile extends ServerAddress {
  readonly pid: number;
  readonly process: string | undefined;
}

const serverFile = (directory: string): string => join(directory, 'server.json');

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EEXIST: 'it is a file',
  ENOTDIR: 'part of that path is a file',
  EROFS: 'its file system is read-only',
  ENOSPC: 'its disk is full',
  ENOENT: 'it cannot be created there',
};

function unusable(directory: string, error: unknown): OperatorError {
  const reason = REASONS[errorCode(error) ?? ''] ?? errorMessage(error);
  return new OperatorError(`The data directory ${directory} cannot be used: ${reason}.`);
}

/** Nothing if no server is running there. The file of one that was killed does not count. */
export function runningServer(directory: string): ServerFile | undefined {
  try {
    const file = JSON.parse(readFileSync(serverFile(directory), 'utf8')) as ServerFile;
    return file.process !== undefined && processIdentity(file.pid) === file.process ? file : undefined;
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || error instanceof SyntaxError) return undefined;
    throw unusable(directory, error);
  }
}

/** `mkdir -p`. Node's own never returns for a path under /proc. */
function createDirectory(directory: string): void {
  try {
    mkdirSync(directory, { mode: 0o700 });
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return;
    if (errorCode(error) !== 'ENOENT') throw error;
    createDirectory(join(directory, '..'));
    mkdirSync(directory, { mode: 0o700 });
  }
}

/** Takes the directory for this process, creating it if need be. Gives the function that lets go of it. */
export function claimDataDirectory(directory: string, address: ServerAddress): () => void {
  const file = serverFile(directory);
  const draft = `${file}.${process.pid}`;
  const content: ServerFile = { ...address, pid: process.pid, process: processIdentity(process.pid) };
  const other = runningServer(directory);
  if (other) throw new OperatorError(`Another Podstead (process ${other.pid}) is already using ${directory}.`);
  try {
    createDirectory(directory);
    writeFileSync(draft, JSON.stringify(content), { mode: 0o600 });
    if (!runningServer(directory)) rmSync(file, { force: true });
  } catch (error) {
    throw unusable(directory, error);
  }
  try {
    linkSync(draft, file); // Of two servers that start together, this fails for one.
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw unusable(directory, error);
    throw new OperatorError(`Another Podstead is already using ${directory}.`);
  } finally {
    rmSync(draft);
  }
  return () => rmSync(file, { force: true });
}
