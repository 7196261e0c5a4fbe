import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { REPOSITORY, runIn, temporaryDirectory } from '@podstead/testing';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { sample } from './contacts.fixture.js';
import type { Users } from './users.fixture.js';

export function describeExamples(users: Users) {
  describe('examples', () => {
    const directory = temporaryDirectory();
    const run = (name: string, ...args: string[]) =>
      runIn(directory, process.execPath, [`${REPOSITORY}examples/${name}.mjs`, ...args]);

    beforeAll(() => {
      for (const [name, user] of Object.entries(users))
        writeFileSync(`${directory}/${name}.json`, JSON.stringify(user.credentials));
    });
    afterAll(() => rmSync(directory, { recursive: true }));

    it('first-grant, which is the program in the manual', async () => {
      expect(await run('first-grant', 'olga.json', 'ravi.json')).toBe(
        'With the grant: 8,214 steps\nAfter revoking: 403\n',
      );
      const program = readFileSync(`${REPOSITORY}examples/first-grant.mjs`, 'utf8').replace(/^\/\/.*\n/gm, '');
      expect(readFileSync(`${REPOSITORY}docs/sdk.md`, 'utf8')).toContain(program);
    });

    it('publish-note', async () => {
      expect(await run('publish-note', 'ravi.json')).toBe(
        `Anyone can read "Hello, world" at ${users.ravi.pod}notes/hello\n`,
      );
    });

    it('import-contacts', async () => {
      expect(await run('import-contacts', 'ravi.json', sample('android'))).toBe(
        'Added Jürgen Groß\nAdded +15550123\n0 were there already.\n',
      );
    });

    it('shopping-list', async () => {
      expect(await run('shopping-list', 'ravi.json', 'phone', 'tea')).toBe('tea\n');
      expect(await run('shopping-list', 'ravi.json', 'laptop', 'jam')).toBe('jam, tea\n');
    });
  });
}
