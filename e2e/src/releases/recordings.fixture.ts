import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { HERE } from './build.fixture.js';

export const RECORDINGS = join(HERE, 'recorded');

/** For `describe.each`, which fails if there is none. */
export function recordedReleases() {
  return readdirSync(RECORDINGS)
    .filter((name) => /^\d/.test(name))
    .map((name) => {
      const path = (file) => join(RECORDINGS, name, file);
      return { name, path, read: (file) => JSON.parse(readFileSync(path(file), 'utf8')) };
    });
}
