// Writes docs/configuration.md from the settings' schema.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadSource } from './load-source.mjs';
import { root } from './workspace.mjs';

const { referencePage } = await loadSource('libs/config/src/reference-page.ts');
writeFileSync(join(root, 'docs/configuration.md'), referencePage());
