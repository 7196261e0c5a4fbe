// Lets `npm start` and `npm test` work in a fresh clone: installs and builds whatever is missing or outdated.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './workspace.mjs';

const SOURCES = ['libs', 'services', 'cli', 'tools', 'package.json', 'package-lock.json'];

function changedAt(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  if (!stats.isDirectory()) return stats.mtimeMs;
  const entries = readdirSync(path).filter((name) => name !== 'node_modules' && !name.endsWith('.test.ts'));
  return Math.max(0, ...entries.map((name) => changedAt(join(path, name))));
}

const isOlder = (product, sources) =>
  sources.some((source) => changedAt(join(root, source)) > changedAt(join(root, product)));

if (isOlder('node_modules/.package-lock.json', ['package-lock.json'])) {
  console.error('Installing dependencies…');
  run('npm', ['ci', '--include=dev', '--no-audit', '--loglevel=error']);
}
if (isOlder('dist/podstead.js', SOURCES)) run(process.execPath, ['tools/build.mjs']);
