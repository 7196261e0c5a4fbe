import { buildSync } from 'esbuild';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './workspace.mjs';

/** Imports a TypeScript module of the workspace, given by its path from the root. */
export async function loadSource(path) {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  // Three folders deep, like the sources that find the repository from their own URL.
  const outfile = join(root, `node_modules/.cache/sources/${process.pid}.mjs`);
  const external = Object.keys({ ...dependencies, ...devDependencies });
  buildSync({ entryPoints: [join(root, path)], outfile, bundle: true, format: 'esm', platform: 'node', external });
  try {
    return await import(pathToFileURL(outfile).href);
  } finally {
    rmSync(outfile);
  }
}
