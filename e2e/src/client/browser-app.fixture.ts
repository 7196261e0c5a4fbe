import { expect } from '@jest/globals';
import { EntityStore } from '@podstead/client';
import { eventually, launchBrowser, REPOSITORY, startMockServer } from '@podstead/testing';
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import type { User } from './users.fixture.js';

/** The steps on the provider's own pages. */
interface ProviderPages {
  logIn(page: Page): Promise<void>;
  /** For a provider that asks before it ends its session. */
  logOut?(page: Page): Promise<void>;
}

async function serveExample() {
  const folder = `${REPOSITORY}examples/browser`;
  const { outputFiles } = await build({
    entryPoints: [`${folder}/app.mjs`],
    bundle: true,
    format: 'esm',
    write: false,
  });
  return startMockServer(({ url }, response) => {
    if (url === '/app.js') response.writeHead(200, { 'content-type': 'text/javascript' }).end(outputFiles[0].text);
    else response.writeHead(200, { 'content-type': 'text/html' }).end(readFileSync(`${folder}/index.html`));
  });
}

/** Runs in the page. */
function ageAccessToken() {
  return new Promise((resolve) => {
    const opening = indexedDB.open('podstead');
    opening.onsuccess = () => {
      const table = opening.result.transaction('values', 'readwrite').objectStore('values');
      const reading = table.get('logins');
      reading.onsuccess = () => table.put(reading.result.replace(/"renewAt":\d+/, '"renewAt":0'), 'logins');
      table.transaction.oncomplete = () => resolve(undefined);
    };
  });
}

/** Uses the example app from login to logout, while a program in Node plays the user's other device. */
export async function useBrowserApp(user: User, provider: ProviderPages) {
  const [app, browser] = await Promise.all([serveExample(), launchBrowser()]);
  try {
    const page = await browser.newPage();
    const faults: unknown[] = [];
    page.setDefaultTimeout(50_000);
    page.on('pageerror', (error) => page.url().startsWith(app.url) && faults.push(error));
    const other = await EntityStore.open({ graph: 'apps/notes', session: user, autoSync: false });

    await page.goto(app.url);
    await page.getByLabel('WebID').fill(user.webId);
    await page.getByRole('button', { name: 'Log in' }).click();
    await provider.logIn(page);
    await page.getByText(`Logged in as ${user.webId}`).waitFor();

    // With its access token due for renewal, a reload has to restore the key and use the refresh token.
    await page.evaluate(ageAccessToken);
    const renewed = page.waitForResponse(
      (response) => response.ok() && /grant_type=refresh_token/.test(response.request().postData() ?? ''),
    );
    await page.reload();
    await renewed;
    await page.getByText(`Logged in as ${user.webId}`).waitFor();

    await page.context().setOffline(true);
    await page.getByLabel('Note').fill('written offline');
    await page.getByRole('button', { name: 'Add' }).click();
    await page.getByRole('listitem').getByText('written offline').waitFor();
    await page.context().setOffline(false);
    await eventually(async () => {
      await other.sync().getOrThrow();
      expect(await other.getAll()).toMatchObject([{ text: 'written offline' }]);
    });

    await other.post({ text: 'from the other device' });
    await other.sync().getOrThrow();
    await page.getByText('from the other device').waitFor();

    await page.getByRole('button', { name: 'Log out' }).click();
    await provider.logOut?.(page);
    await page.getByLabel('WebID').waitFor();
    expect(faults).toEqual([]);
  } finally {
    await Promise.all([browser.close(), app.stop()]);
  }
}
