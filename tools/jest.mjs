// Runs one suite of jest.config.mjs, with ES modules and with the servers that its tests share.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { loadSource } from './load-source.mjs';
import { root } from './workspace.mjs';

const suite = process.env.TEST_SUITE ?? 'default';
const given = process.argv.slice(2);
const setsWorkers = given.some((arg) => /^(-i|-w|--runInBand|--maxWorkers)/.test(arg));
// Tests often wait for other programs, and one more worker fills those gaps.
const args = setsWorkers ? given : [`--maxWorkers=${Math.min(4, availableParallelism() + 1)}`, ...given];

// That suite starts servers by the dozen, which end before optimized code pays for its compilation.
if (suite === 'distributed') process.env.TEST_V8_FLAGS = '--max-opt=1 --min-semi-space-size=32';

async function runJest() {
  const jest = spawn(
    process.execPath,
    ['--experimental-vm-modules', '--no-warnings', join(root, 'node_modules/jest/bin/jest.js'), ...args],
    { cwd: root, stdio: 'inherit' },
  );
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => jest.kill(signal));
  const [status] = await once(jest, 'exit');
  return status ?? 1;
}

const { withSuiteServers } = await loadSource('libs/testing/src/suite-servers.ts');
process.exit(await withSuiteServers(suite, runJest));
