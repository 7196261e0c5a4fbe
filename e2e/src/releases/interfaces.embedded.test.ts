import { beforeAll, describe, expect, it } from '@jest/globals';
import { createDatabase } from '@podstead/testing';
import { Build } from './build.fixture.js';
import { interfacesOf } from './interfaces.fixture.js';
import { recordedReleases } from './recordings.fixture.js';

let today;
beforeAll(async () => void (today = await interfacesOf(new Build(), await createDatabase())));

describe.each(recordedReleases())('a program written against release $name', ({ read }) => {
  const released = read('interfaces.json');

  it.each([
    ['route', 'routes', 'PUT /pods/*'],
    ['command and flag', 'commands', 'podstead user add --access-control wac'],
    ['setting', 'settings', 'podQuota for a tenant'],
    ['name of the SDK', 'sdk', 'podstead/client: Grants.revoke'],
  ])('finds every %s', (_title, kind, example) => {
    // A list that was read badly would guard nothing.
    expect(released[kind]).toContain(example);
    const gone = released[kind].filter((line) => !today[kind].includes(line));
    expect({ gone }).toEqual({ gone: [] });
  });
});
