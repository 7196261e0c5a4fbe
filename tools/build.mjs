// Builds dist/: the command, its worker threads, and whatever a workspace's own build.mjs adds.
import { transformFile } from '@swc/core';
import { build } from 'esbuild';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './workspace.mjs';

const outdir = join(root, 'dist');
const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const workspaces = ['libs', 'services'].flatMap((group) =>
  readdirSync(join(root, group)).map((name) => join(root, group, name)),
);

// esbuild does not write the decorator metadata from which NestJS learns what to inject.
const decoratorMetadata = {
  name: 'decorator-metadata',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      if (!/^\s*@[A-Z]\w*\(/m.test(readFileSync(path, 'utf8'))) return undefined;
      const { code } = await transformFile(path, { configFile: join(root, '.swcrc'), swcrc: false });
      return { contents: code, loader: 'js' };
    });
  },
};

/** `name.worker.ts` anywhere in a workspace becomes `dist/name.worker.js`. */
const workers = workspaces
  .map((workspace) => join(workspace, 'src'))
  .filter(existsSync)
  .flatMap((source) => readdirSync(source, { recursive: true }).map((file) => join(source, file)))
  .filter((file) => file.endsWith('.worker.ts'))
  .map((file) => ({ in: file, out: basename(file, '.ts') }));

rmSync(outdir, { recursive: true, force: true });
for (const script of workspaces.map((workspace) => join(workspace, 'build.mjs')).filter(existsSync)) {
  const { default: buildWorkspace } = await import(pathToFileURL(script).href);
  await buildWorkspace(outdir);
}
await build({
  entryPoints: [{ in: join(root, 'cli/src/main.ts'), out: 'podstead' }, ...workers],
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  keepNames: true,
  external: Object.keys(dependencies),
  plugins: [decoratorMetadata],
  logLevel: 'warning',
});
