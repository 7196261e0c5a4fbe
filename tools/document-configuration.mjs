// Writes docs/configuration.md from the settings' schema.
import { build } from 'esbuild';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './workspace.mjs';

const outfile = join(root, 'node_modules/.cache/reference-page.mjs');
await build({
  entryPoints: [join(root, 'libs/config/src/reference-page.ts')],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  banner: { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" },
});
const { referencePage } = await import(pathToFileURL(outfile).href);
writeFileSync(join(root, 'docs/configuration.md'), referencePage());
