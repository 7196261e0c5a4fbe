import { afterAll, beforeAll, it } from '@jest/globals';
import { startCommunityServer, type CommunityServer, type CommunityUser } from '@podstead/testing';
import { describeOnAnyServer } from './any-server.fixture.js';
import { useBrowserApp } from './browser-app.fixture.js';
import { loggedIn, type Users } from './users.fixture.js';

const system = process.env.COMMUNITY_SERVER_ACCESS_CONTROL === 'acp' ? 'acp' : 'wac';
const users = {} as Users;
let server: CommunityServer;

beforeAll(async () => {
  server = await startCommunityServer(system);
  for (const name of ['olga', 'ravi'] as const) users[name] = await loggedIn(await server.addUser(name));
}, 300_000);
afterAll(() => server.stop());

describeOnAnyServer(users, system);

// Here and not in the browser suite, which would have to start a second Community Solid Server.
it('logs in, works offline, follows changes and logs out in a browser', async () => {
  const { email, password } = users.ravi.credentials as CommunityUser;
  await useBrowserApp(users.ravi, {
    async logIn(page) {
      await page.locator('#email').fill(email);
      await page.locator('#password').fill(password);
      await page.locator('button[type=submit]').click();
      await page.getByText(users.ravi.webId).waitFor();
      await page.locator('#authorize').click();
    },
    logOut: (page) => page.getByRole('button', { name: /yes/i }).click(),
  });
});
