// Builds the web app into dist/app/. The result is kept, and used again while its inputs stay the same.
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

function digestOfInputs() {
  const app = readdirSync(here('web'), { recursive: true }).map((file) => join(here('web'), file));
  const imported = ['src/model/roles.ts', '../../libs/http-headers/src/content-type.ts'];
  const inputs = [...app.sort(), ...['build.mjs', ...imported, '../../package.json'].map(here)];
  const digest = createHash('sha256');
  for (const file of inputs.filter((path) => statSync(path).isFile())) digest.update(readFileSync(file));
  return digest.digest('hex').slice(0, 16);
}

async function buildInto(directory) {
  const { build } = await import('vite');
  const draft = `${directory}-${process.pid}`;
  const { output } = await build({
    configFile: false,
    root: here('web'),
    base: '/app/',
    logLevel: 'error',
    // Whatever NODE_ENV says here, browsers get React's production build.
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { development: false } },
    build: { outDir: join(draft, 'app'), emptyOutDir: true, modulePreload: false, reportCompressedSize: false },
  });
  const modules = output.flatMap(({ moduleIds = [] }) => moduleIds).filter((id) => existsSync(id));
  writeFileSync(join(draft, 'modules.json'), JSON.stringify(modules.map((file) => relative(here('../..'), file))));
  if (existsSync(directory)) rmSync(draft, { recursive: true });
  else renameSync(draft, directory);
}

/** Gives the files that went into the bundle, relative to the repository. */
export default async function buildWebApp(dist) {
  const cached = here(`../../node_modules/.cache/wallet-app-${digestOfInputs()}`);
  if (!existsSync(cached)) await buildInto(cached);
  cpSync(join(cached, 'app'), join(dist, 'app'), { recursive: true });
  return JSON.parse(readFileSync(join(cached, 'modules.json'), 'utf8'));
}
