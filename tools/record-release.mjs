// Records what a built checkout stores and offers, for the tests in e2e/src/releases. See docs/releases.md.
import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { loadSource } from './load-source.mjs';
import { root } from './workspace.mjs';

const [name = '', checkout = root] = process.argv.slice(2);
if (!/^\d[\w.-]*$/.test(name) || !existsSync(join(checkout, 'dist/podstead.js'))) {
  console.error('Usage: node tools/record-release.mjs NUMBER [CHECKOUT]. The checkout must have been built.');
  process.exit(1);
}
const { recordRelease } = await loadSource('e2e/src/releases/recorder.fixture.ts');
console.log(`Recorded ${relative(root, await recordRelease(name, resolve(checkout)))}`);
