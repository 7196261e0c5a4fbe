// Runs jest with ES modules and one PostgreSQL server, in which each test makes its own database.
import { buildSync } from 'esbuild';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './workspace.mjs';

async function loadLauncher() {
  const outfile = join(root, `node_modules/.cache/embedded-database-${process.pid}.mjs`);
  buildSync({
    entryPoints: [join(root, 'libs/embedded-database/src/index.ts')],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    external: ['pg'],
  });
  const launcher = await import(pathToFileURL(outfile).href);
  rmSync(outfile);
  return launcher;
}

const args = process.argv.slice(2);
const workers = args.some((arg) => /^(-i|-w|--runInBand|--maxWorkers)/.test(arg))
  ? []
  : [`--maxWorkers=${Math.min(4, availableParallelism())}`];
const directory = mkdtempSync(join(tmpdir(), 'podstead-tests-'));
const { startEmbeddedDatabase } = await loadLauncher();
const database = await startEmbeddedDatabase({ directory, onCrash: console.error });

const jest = spawn(
  process.execPath,
  ['--experimental-vm-modules', '--no-warnings', join(root, 'node_modules/jest/bin/jest.js'), ...workers, ...args],
  { cwd: root, stdio: 'inherit', env: { ...process.env, TEST_DATABASE_URL: database.url } },
);
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => jest.kill(signal));
const [status] = await once(jest, 'exit');

await database.stop();
rmSync(directory, { recursive: true, force: true });
process.exit(status ?? 1);
