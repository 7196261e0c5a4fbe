import { afterAll, beforeAll, it } from '@jest/globals';
import { TestServer } from '@podstead/testing';
import { useBrowserApp } from './browser-app.fixture.js';
import { loggedIn } from './users.fixture.js';

let server: TestServer;
beforeAll(async () => void (server = await TestServer.start()));
afterAll(() => server.stop());

it('logs in, works offline, follows changes and logs out', async () => {
  const user = await server.addUser();
  await useBrowserApp(await loggedIn(user), {
    async logIn(page) {
      await page.getByLabel('Username').fill(user.name);
      await page.getByLabel('Password').fill(user.password);
      await page.getByRole('button', { name: 'Sign in' }).click();
      await page.getByRole('button', { name: 'Allow' }).click();
    },
  });
});
