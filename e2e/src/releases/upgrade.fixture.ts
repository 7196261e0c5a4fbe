import { startEmbeddedDatabase } from '@podstead/embedded-database';
import { createDatabase, freePort, query, temporaryDirectory } from '@podstead/testing';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { Build } from './build.fixture.js';
import { schemaOf, shiftDatabaseClock } from './database.fixture.js';
import type { Installation } from './installation.fixture.js';
import { shiftClock } from './shifted-clock.cjs';

/** Short enough for a recorded access token to hold, and long enough for a webhook's retry to be due. */
const DOWNTIME_MS = 10 * 60_000;

/**
 * Starts today's build on a release's data, ten minutes after it was recorded. The server, its database and this test
 * all have that time, so nothing in a recording ever expires. Gives the function that ends this test's shift.
 */
export async function upgrade(installation: Installation, { path, read }) {
  const shiftMs = Date.parse(read('story.json').recordedAt) + DOWNTIME_MS - Date.now();
  cpSync(path('data-directory'), installation.dataDir, { recursive: true });
  const database = await startEmbeddedDatabase({ directory: installation.dataDir, onCrash: console.error });
  try {
    await shiftDatabaseClock(database.url, shiftMs);
    await query(database.url, readFileSync(path('database.sql'), 'utf8'));
  } finally {
    await database.stop();
  }
  await installation.start(shiftMs);
  return shiftClock(shiftMs);
}

/** What today's migrations make from nothing. */
export async function newSchema() {
  const [url, port, dataDir] = [await createDatabase(), await freePort(), temporaryDirectory()];
  try {
    const environment = { PODSTEAD_DATABASE_URL: url, PODSTEAD_PORT: String(port), PODSTEAD_DATA_DIR: dataDir };
    await (await new Build().serve(environment)).stop();
    return await schemaOf(url);
  } finally {
    rmSync(dataDir, { recursive: true, force: true });
  }
}
