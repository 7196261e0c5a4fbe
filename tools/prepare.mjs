// npm runs this before packing, and when installing from git. A global install from git brings no build tools.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './workspace.mjs';

if (!existsSync(join(root, 'node_modules/esbuild'))) {
  run('npm', ['ci', '--global=false', '--prefix', '.', '--include=dev', '--ignore-scripts']);
}
run(process.execPath, ['tools/build.mjs']);
