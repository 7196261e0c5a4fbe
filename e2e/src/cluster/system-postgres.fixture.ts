import { eventually, freePort, query, runIn, startProgram, temporaryDirectory } from '@podstead/testing';
import { chownSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** The machine's own PostgreSQL, since the embedded one comes without pg_dump. It also stands for an older version. */
export async function startSystemPostgres() {
  const directory = temporaryDirectory();
  const bin = (await runIn(directory, 'pg_config', ['--bindir'])).trim();
  const port = await freePort();
  const isRoot = process.getuid() === 0;
  if (isRoot) chownSync(directory, 65534, 65534);
  const asOwner = (program, ...args) => {
    const command = [join(bin, program), '-D', join(directory, 'data'), ...args];
    return isRoot
      ? ['setpriv', ['--reuid=65534', '--regid=65534', '--clear-groups', ...command]]
      : [command[0], command.slice(1)];
  };
  const urlOf = (name) => `postgres://podstead@127.0.0.1:${port}/${name}`;
  const launch = async () => {
    const options = ['-p', String(port), '-h', '127.0.0.1', '-k', '', '-N', '200'];
    const program = await startProgram(...asOwner('postgres', ...options), port, directory);
    await eventually(() => query(urlOf('postgres'), 'select'));
    return program;
  };
  await runIn(directory, ...asOwner('initdb', '-U', 'podstead', '-E', 'UTF8', '--locale=C', '--no-sync'));
  let server = await launch();
  // SIGQUIT ends every backend at once, with no checkpoint. The next start recovers from the log.
  const crash = () => server.kill('SIGQUIT');

  return {
    crash,
    async createDatabase(name) {
      await query(urlOf('postgres'), `create database ${name}`);
      return urlOf(name);
    },
    tool: (program, ...args) => runIn(directory, join(bin, program), args),
    async restart() {
      server = await launch();
    },
    async stop() {
      await crash();
      rmSync(directory, { recursive: true });
    },
  };
}
