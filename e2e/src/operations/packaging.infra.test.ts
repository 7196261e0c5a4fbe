import { afterAll, expect, it } from '@jest/globals';
import { REPOSITORY, runIn, temporaryDirectory } from '@podstead/testing';
import { chmodSync, chownSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const work = temporaryDirectory();
afterAll(() => rmSync(work, { recursive: true }));

it('works when installed from its tarball, for this user and for an ordinary one', async () => {
  // The suite has built dist/ already, and other tests are running it.
  const packed = await runIn(REPOSITORY, 'npm', ['pack', '--json', '--ignore-scripts', '--pack-destination', work]);
  const [{ filename }] = JSON.parse(packed.slice(packed.indexOf('[')));
  writeFileSync(join(work, 'package.json'), '{"private":true,"type":"module"}');
  await runIn(work, 'npm', ['install', '--no-audit', '--prefer-offline', `./${filename}`]);
  const command = join(work, 'node_modules/.bin/podstead');
  const story = /refused[^]*request[^]*approve[^]*read[^]*revoke[^]*refused/i;

  expect(await runIn(work, command, ['demo'])).toMatch(story);
  const exported = await runIn(work, 'node', [
    '-e',
    'import("podstead/client").then((sdk) => console.log(Object.keys(sdk)))',
  ]);
  expect(exported).toContain('Authenticator');

  if (process.getuid() !== 0) return; // Then the run above was that of an ordinary user.
  const home = join(work, 'home');
  chmodSync(work, 0o755);
  mkdirSync(home);
  chownSync(home, 65534, 65534);
  const asUser = ['--reuid=65534', '--regid=65534', '--clear-groups', 'env', `HOME=${home}`, `TMPDIR=${home}`];
  expect(await runIn(home, 'setpriv', [...asUser, command, 'demo'])).toMatch(story);
}, 600_000);
