import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { accountCases } from './account-cases.fixture.js';
import { answerTo, castOf } from './answers.fixture.js';
import { Build } from './build.fixture.js';
import { clusterOf, embeddedUrl, schemaOf } from './database.fixture.js';
import { eventCases } from './event-cases.fixture.js';
import { grantCases } from './grant-cases.fixture.js';
import { Installation } from './installation.fixture.js';
import { podCases } from './pod-cases.fixture.js';
import { recordedReleases } from './recordings.fixture.js';
import { newSchema, upgrade } from './upgrade.fixture.js';

/** Today's answer may have more members and more statements than the release's, but none less and none changed. */
function expectToCover(answer, { as, url, answer: released }) {
  const statements = answer.statements?.filter((statement) => released.statements?.includes(statement));
  try {
    expect({ ...answer, statements }).toMatchObject(released);
  } catch (error) {
    throw Object.assign(error, { message: `When ${as} asks for ${url}:\n${error.message}` });
  }
}

describe.each(recordedReleases())('the data of release $name', (release) => {
  const world = { release, story: release.read('story.json'), answers: release.read('answers.json') };
  let restoreClock;

  beforeAll(async () => {
    world.installation = new Installation(new Build());
    restoreClock = await upgrade(world.installation, release);
    world.cast = await castOf(world.story.people, world.installation.dataDir);
  });
  afterAll(async () => {
    restoreClock?.();
    await world.installation.remove();
  });

  // These come first: the cases below write.
  it.each(Object.keys(world.answers))('gives the same answers about %s', async (subject) => {
    expect(world.answers[subject]).not.toHaveLength(0);
    for (const recorded of world.answers[subject]) expectToCover(await answerTo(world.cast, recorded), recorded);
  });

  it('lies in a folder that the embedded PostgreSQL can open', async () => {
    expect(await clusterOf(world.installation.dataDir)).toEqual(world.story.cluster);
  });

  it('ends with the schema of a new installation, so no released migration was edited', async () => {
    const [upgraded, fresh] = await Promise.all([schemaOf(embeddedUrl(world.installation.dataDir)), newSchema()]);
    expect(upgraded).toContain('in podstead_identity.migrations: 001-tenants');
    expect({
      onlyAfterAnUpgrade: upgraded.filter((line) => !fresh.includes(line)),
      onlyInANewInstallation: fresh.filter((line) => !upgraded.includes(line)),
    }).toEqual({ onlyAfterAnUpgrade: [], onlyInANewInstallation: [] });
  });

  eventCases(world);
  grantCases(world);
  podCases(world);
  accountCases(world);

  it('has an audit trail that still holds its last checkpoint, and has grown', async () => {
    const { installation, story } = world;
    for (const [tenant, before] of Object.entries(story.audit)) {
      const file = join(installation.scratch, 'report.json');
      writeFileSync(file, JSON.stringify(before));
      const after = await installation.command('audit', 'verify', '--tenant', tenant, '--checkpoint', file);
      expect(after).toMatchObject({ intact: true, faults: [], anchored: true, amended: before.amended });
      expect(after.events).toBeGreaterThan(before.events);
    }
    expect(story.audit.default.amended).toBeGreaterThan(0);
  });

  it('has made the server log no warning or error', () => {
    expect(world.installation.server.stdout.match(/^.*"level":"(warn|error|fatal)".*$/gim) ?? []).toEqual([]);
  });
});
