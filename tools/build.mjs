// Builds dist/: the command, its workers, and whatever a workspace's own build.mjs adds.
import { transformFile } from '@swc/core';
import { build, transform } from 'esbuild';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { licenceNotices } from './licence-notices.mjs';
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

// These read the names of their classes, which bundling may change. For all code, keeping them would slow every closure.
const classNames = {
  name: 'class-names',
  setup(bundler) {
    bundler.onLoad({ filter: /node_modules[\\/](oidc-provider|jose)[\\/].*\.js$/ }, async ({ path }) => {
      const source = readFileSync(path, 'utf8');
      return /\bclass /.test(source) ? { contents: (await transform(source, { keepNames: true })).code } : undefined;
    });
  },
};

// Loading the frameworks file by file would take most of a start. So they are devDependencies, which go into the bundle
// with all that they import. These two go there as well, and are installed only for the SDK.
const ALSO_BUNDLED = new Set(['jose', 'n3']);
// What those packages load only if it is installed.
const OPTIONAL =
  /^(@nestjs\/(microservices|websockets|platform-express)|@fastify\/(multipart|static|view)|class-(transformer|validator)|pg-native)/;

const externalPackages = {
  name: 'external-packages',
  setup(bundler) {
    bundler.onResolve({ filter: /^[@a-z]/ }, ({ path, importer }) => {
      const [name] = /^(@[^/]+\/)?[^/]+/.exec(path);
      const isOurs = !relative(root, importer).includes('node_modules');
      const external = isOurs ? name in dependencies && !ALSO_BUNDLED.has(name) : OPTIONAL.test(path);
      return external ? { path, external } : undefined;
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
const bundled = [];
for (const script of workspaces.map((workspace) => join(workspace, 'build.mjs')).filter(existsSync)) {
  const { default: buildWorkspace } = await import(pathToFileURL(script).href);
  bundled.push(...((await buildWorkspace(outdir)) ?? []));
}
const { metafile } = await build({
  entryPoints: [{ in: join(root, 'cli/src/main.ts'), out: 'podstead' }, ...workers],
  absWorkingDir: root,
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  metafile: true,
  // The CommonJS packages among them require Node's own modules.
  banner: { js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);" },
  plugins: [decoratorMetadata, classNames, externalPackages],
  logLevel: 'warning',
});
writeFileSync(join(outdir, 'LICENSES.txt'), licenceNotices([...bundled, ...Object.keys(metafile.inputs)]));
