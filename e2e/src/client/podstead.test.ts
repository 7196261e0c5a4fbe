import { afterAll, beforeAll, describe } from '@jest/globals';
import { TestServer } from '@podstead/testing';
import { describeOnAnyServer } from './any-server.fixture.js';
import { describeExamples } from './examples.fixture.js';
import { describeGrants } from './grants.fixture.js';
import { loggedIn, type Users } from './users.fixture.js';

let server: TestServer;
beforeAll(async () => void (server = await TestServer.start()));
afterAll(() => server.stop());

function usersWith(accessControl: 'acp' | 'wac') {
  const users = {} as Users;
  beforeAll(async () => {
    for (const name of ['olga', 'ravi'] as const) users[name] = await loggedIn(await server.addUser({ accessControl }));
  });
  return users;
}

describe('the SDK on ACP pods', () => {
  const users = usersWith('acp');
  describeOnAnyServer(users, 'acp');
  describeGrants(users);
  describeExamples(users);
});

describe('the SDK on WAC pods', () => {
  const users = usersWith('wac');
  describeOnAnyServer(users, 'wac');
  describeGrants(users);
});
