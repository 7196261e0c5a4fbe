import { describe, expect, it } from '@jest/globals';
import { CommandRun, podstead, startMockServer, temporaryDirectory } from '@podstead/testing';
import { chmodSync, readdirSync, rmdirSync } from 'node:fs';
import { must, WebView } from './wallet.fixture.js';

/** Fails if the demo leaves anything in its temporary directory. */
async function inOwnDirectory(run) {
  const TMPDIR = temporaryDirectory();
  chmodSync(TMPDIR, 0o755);
  await run({ TMPDIR });
  expect(readdirSync(TMPDIR).filter((name) => name.startsWith('podstead-demo-'))).toEqual([]);
  rmdirSync(TMPDIR);
}

describe('podstead demo', () => {
  it('tells the story, whatever the environment says', () =>
    inOwnDirectory(async (environment) => {
      const { status, stdout, stderr } = await podstead(['demo'], {
        ...environment,
        PODSTEAD_DATABASE_URL: 'nonsense',
      });
      expect([status, stderr]).toEqual([0, '']);
      expect(stdout.match(/(?<=^ {2})\w+/gm)).toEqual([
        'refused',
        'requested',
        'approved',
        'read',
        'revoked',
        'refused',
      ]);
    }));

  it('fails with a reason when it cannot run', () =>
    inOwnDirectory(async (environment) => {
      const taken = await startMockServer(() => undefined);
      const { status, stderr } = await podstead(['demo', '--port', new URL(taken.url).port], environment);
      await taken.stop();
      expect([status, stderr]).toEqual([1, expect.stringMatching(/^The demo failed: .*port/i)]);
    }));

  it('keeps a server with samples to click through, until Ctrl-C', () =>
    inOwnDirectory(async (environment) => {
      const run = new CommandRun(['demo', '--keep'], environment);
      try {
        const [, url, name, password] = await run.printed(
          /is at (\S+)\/app\/\s+Sign in as (\w+), with the password (\w+)/,
        );
        const app = new WebView(url);
        await app.signIn({ name, password });
        expect((await must(app, 'GET', '/inbox')).map(({ ownerName }) => ownerName)).toEqual([
          'Northbank Mortgages',
          'Dr Ravi Menon',
        ]);
        const { items } = await must(app, 'GET', '/organizations/riverside/requests');
        expect(items).toMatchObject([
          { review: { mayVote: true, requirements: [{ needed: 2, approvedBy: [`${url}/id/amara`] }] } },
        ]);
      } finally {
        expect([await run.stop('SIGINT'), run.stderr]).toEqual([0, '']);
      }
    }));
});
