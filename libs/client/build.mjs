// Builds dist/client/: one module for Node and browsers, and its type declarations.
import { build } from 'esbuild';
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default async function buildClient(dist) {
  const outdir = join(dist, 'client');
  const compiler = here('../../node_modules/typescript7/bin/tsc');
  await Promise.all([
    build({
      entryPoints: [here('src/index.ts')],
      outdir,
      bundle: true,
      format: 'esm',
      platform: 'neutral',
      target: 'es2022',
      packages: 'external',
      logLevel: 'warning',
    }),
    promisify(execFile)(process.execPath, [compiler, '--project', here('tsconfig.build.json'), '--outDir', outdir]),
  ]);
}
