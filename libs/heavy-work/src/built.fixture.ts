import { afterAll } from '@jest/globals';
import { temporaryDirectory } from '@podstead/testing';
import { buildSync } from 'esbuild';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Bundles the fixtures as the build bundles the product, into a folder whose name needs escaping in a URL. */
export function buildFixtures() {
  const scratch = temporaryDirectory();
  const outdir = join(scratch, 'my 100% café');
  const entryPoints = ['tasks.fixture.ts', 'server.fixture.ts', 'guard.worker.ts'].map((name) =>
    fileURLToPath(new URL(name, import.meta.url)),
  );
  buildSync({ entryPoints, outdir, bundle: true, splitting: true, format: 'esm', platform: 'node' });
  writeFileSync(join(outdir, 'package.json'), '{"type":"module"}');
  afterAll(() => rmSync(scratch, { recursive: true }));
  return outdir;
}
