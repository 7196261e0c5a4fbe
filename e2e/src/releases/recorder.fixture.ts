import { eventually } from '@podstead/testing';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { answerTo, castOf } from './answers.fixture.js';
import { Build } from './build.fixture.js';
import { clusterOf, embeddedUrl, outboxRows, tablesNamed } from './database.fixture.js';
import { Installation } from './installation.fixture.js';
import { interfacesOf } from './interfaces.fixture.js';
import { questionsAbout } from './questions.fixture.js';
import { RECORDINGS } from './recordings.fixture.js';
import { endStory, tellStory } from './story.fixture.js';

/** One replica relays an outbox at a time. This takes that turn, as a replica that hangs would. */
async function holdOutboxes(url: string) {
  const client = new pg.Client(url).on('error', () => undefined); // It ends with the database.
  await client.connect();
  for (const table of await tablesNamed(url, 'outbox'))
    await client.query('select pg_advisory_lock($1::regclass::oid::bigint)', [table]);
}

/** Plain statements, which any client can run. LZ4 is left out, since not every PostgreSQL has it. */
function dump(url: string) {
  const flags = ['--inserts', '--no-owner', '--no-privileges', '--no-toast-compression'];
  const text = execFileSync('pg_dump', [...flags, url], { encoding: 'utf8', maxBuffer: 2 ** 26 });
  return text.replace(/^\\(un)?restrict \w+\n/gm, '');
}

async function recordData(build: Build, folder: string) {
  const installation = new Installation(build);
  const { dataDir } = installation;
  try {
    await installation.start();
    const url = embeddedUrl(dataDir);
    const story = await tellStory(installation);
    const cast = await castOf(story.people, dataDir);
    const quietSince = new Date().toISOString();
    await sleep(1000);
    await eventually(async () => assert.equal(await outboxRows(url), 0));
    await holdOutboxes(url);
    const unpublished = await endStory(cast);

    const answers = {};
    for (const [subject, questions] of Object.entries(await questionsAbout(story, cast, quietSince))) {
      answers[subject] = [];
      for (const question of questions) answers[subject].push({ ...question, answer: await answerTo(cast, question) });
    }
    for (const name of ['mira', 'omar']) await installation.command('pod', 'export', name, join(folder, `${name}.tar`));
    const audit = {};
    for (const tenant of ['default', 'library'])
      audit[tenant] = await installation.command('audit', 'verify', '--tenant', tenant);

    // As a backup is taken: the files first, so that no anchor is newer than the database.
    for (const entry of readdirSync(dataDir).filter((name) => !['postgres', 'server.json'].includes(name)))
      cpSync(join(dataDir, entry), join(folder, 'data-directory', entry), { recursive: true });
    assert.ok((await outboxRows(url)) > 0, 'No event waits in an outbox.');
    writeFileSync(join(folder, 'database.sql'), dump(url));
    const facts = { recordedAt: new Date(), cluster: await clusterOf(dataDir), ...story, unpublished, audit };
    writeFileSync(join(folder, 'story.json'), `${JSON.stringify(facts, null, 1)}\n`);
    writeFileSync(join(folder, 'answers.json'), `${JSON.stringify(answers, null, 1)}\n`);
  } finally {
    await installation.remove();
  }
}

/** Runs the build of a checkout, and keeps what it stored and what it offers. */
export async function recordRelease(name: string, checkout: string) {
  const folder = join(RECORDINGS, name);
  assert.ok(!existsSync(folder), `Release ${name} is recorded already, and a recording is never changed.`);
  const draft = join(RECORDINGS, `.${name}`);
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft, { recursive: true });
  try {
    const build = new Build(checkout);
    writeFileSync(join(draft, 'interfaces.json'), `${JSON.stringify(await interfacesOf(build), null, 1)}\n`);
    await recordData(build, draft);
    renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}
