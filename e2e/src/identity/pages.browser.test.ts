import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { launchBrowser, REPOSITORY, startMockServer, succeeded, TestServer } from '@podstead/testing';
import axe from 'axe-core';
import { build } from 'esbuild';

const APP_SCRIPT = `
  import { Session } from '@inrupt/solid-client-authn-browser';
  window.session = new Session();
  window.renewals = 0;
  session.events.on('sessionExtended', () => renewals++);
  session.handleIncomingRedirect({ restorePreviousSession: true }).then(() => (window.ready = true));`;

/** Tries what a planted script would, and leaves a mark as soon as it runs. */
const INTRUDER = `document.documentElement.setAttribute('data-ran', 'yes'); fetch('/account?by-script'); open('/account?by-script');`;

let server, browser, app, ada;

beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: { contents: APP_SCRIPT, resolveDir: REPOSITORY },
    bundle: true,
    write: false,
  });
  [server, browser] = await Promise.all([TestServer.start({ PODSTEAD_SIGN_UP: 'open' }), launchBrowser()]);
  app = await startMockServer(({ url }, response) => {
    const document = {
      client_id: `${app.url}/id`,
      client_name: 'Diary',
      redirect_uris: [`${app.url}/`],
      post_logout_redirect_uris: [`${app.url}/bye`],
    };
    if (url === '/id') response.setHeader('content-type', 'application/ld+json').end(JSON.stringify(document));
    else if (url === '/app.js') response.setHeader('content-type', 'text/javascript').end(outputFiles[0].text);
    else
      response
        .setHeader('content-type', 'text/html')
        .end('<!doctype html><meta charset="utf-8"><script src="/app.js"></script>');
  });
  ada = await server.addUser({ name: 'ada' });
});
afterAll(() => Promise.all([browser.close(), server.stop(), app.stop()]));

async function enter(page) {
  await page.fill('#signInFormUsername', ada.name);
  await page.fill('#signInFormPassword', ada.password);
  await page.click('[name=signInSubmitButton]');
}

async function beginLogin(page, options) {
  await page.goto(app.url);
  await page.waitForFunction('window.ready');
  await page.evaluate((all) => void window.session.login(all), {
    oidcIssuer: server.url,
    redirectUrl: `${app.url}/`,
    ...options,
  });
}

it.each([
  ['registers itself', () => ({ clientName: 'Diary' }), '/'],
  ['has a Client ID Document', () => ({ clientId: `${app.url}/id` }), '/bye'],
])('an app that %s signs in, writes, refreshes and logs out', async (_kind, options, afterLogout) => {
  const page = await browser.newPage();
  // The library sets a timer for when its token is about to expire. This keeps hold of it, to run it early.
  await page.addInitScript(() => {
    const { setTimeout } = window;
    window.setTimeout = (action, delay) => (delay > 3_000_000 && (window.refresh = action), setTimeout(action, delay));
  });
  await beginLogin(page, options());
  await enter(page);
  await page.click('button[data-testid="prompt-continue"]');
  await page.waitForFunction('window.session?.info.isLoggedIn');
  expect(await page.evaluate('session.info.webId')).toBe(ada.webId);

  const note = `${ada.pod}diary/today.txt`;
  async function write(body) {
    await page.evaluate(([url, init]) => window.session.fetch(url, init), [note, { method: 'PUT', body }]);
    expect(await (await ada.fetch(note)).text()).toBe(body);
  }
  await write('after signing in');
  await page.evaluate('refresh()');
  await page.waitForFunction('window.renewals > 0');
  await write('after a refresh');
  await page.reload({ waitUntil: 'commit' });
  await page.waitForFunction('window.session?.info.isLoggedIn');
  await write('after a reload');

  await page.evaluate(
    (postLogoutUrl) => void window.session.logout({ logoutType: 'idp', postLogoutUrl, state: 'bye' }),
    app.url + afterLogout,
  );
  await page.waitForURL(`${app.url}${afterLogout}?state=bye`);
  await page.goto(`${server.url}/account`);
  expect(page.url()).toContain('/account/login');
  await page.close();
});

it('a stored HTML or SVG file cannot reach the account pages', async () => {
  const page = await browser.newPage();
  await page.goto(`${server.url}/account`);
  await enter(page);
  await page.getByRole('heading', { name: 'Your account', exact: true }).waitFor();
  const requests = [];
  page.context().on('request', (request) => requests.push(request.url()));

  const files = {
    'page.html': [
      'text/html',
      `<h1>Hello</h1><script>${INTRUDER}</script><iframe src="/account"></iframe>
      <form method="post" action="/account/credentials?by-form"><button>Win</button></form>`,
    ],
    'picture.svg': ['image/svg+xml', `<svg xmlns="http://www.w3.org/2000/svg"><script>${INTRUDER}</script></svg>`],
  };
  // A browser sends no token when it navigates, so the owner's is added here, as if the files were public.
  await page.route(`${ada.pod}**`, async (route) => {
    const response = await succeeded(ada.fetch(route.request().url()));
    await route.fulfill({ headers: Object.fromEntries(response.headers), body: await response.text() });
  });
  for (const [name, [type, body]] of Object.entries(files)) {
    await succeeded(ada.fetch(ada.pod + name, { method: 'PUT', headers: { 'content-type': type }, body }));
    await page.goto(ada.pod + name);
    expect(await page.evaluate("[window.origin, document.documentElement.getAttribute('data-ran')]")).toEqual([
      'null',
      null,
    ]);
    expect(
      await page.evaluate("fetch('/account', { credentials: 'include' }).then(() => 'read', () => 'refused')"),
    ).toBe('refused');
    for (const frame of page.mainFrame().childFrames()) expect(await frame.content()).not.toContain(ada.webId);
    if (type === 'text/html') await page.getByRole('button', { name: 'Win' }).click();
  }
  expect(requests.filter((url) => url.includes('?by-'))).toEqual([]);
  await page.close();
});

it.each([
  ['en', 'light', 1000],
  ['fr', 'dark', 360],
])('the pages are accessible and keep to their own policy (%s, %s, %d px)', async (locale, colorScheme, width) => {
  const page = await browser.newPage({ locale, colorScheme, viewport: { width, height: 800 } });
  const complaints = [];
  page.on(
    'console',
    (message) => message.text().includes('Content Security Policy') && complaints.push(message.text()),
  );
  async function audit(selector) {
    await page.waitForSelector(selector);
    await page.waitForLoadState();
    expect(complaints).toEqual([]);
    expect(await page.evaluate('[document.documentElement.lang, document.documentElement.scrollWidth]')).toEqual([
      locale,
      width,
    ]);
    const { violations } = await page.evaluate(`${axe.source}; axe.run({ preload: false })`);
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }

  await beginLogin(page, { clientId: `${app.url}/id` });
  await audit('#signInFormUsername');
  await page.click('a[href^="/account/signup"]');
  await page.fill('#username', 'ada');
  await page.fill('#password', 'long enough');
  await page.keyboard.press('Enter');
  await audit('[aria-invalid]');
  await page.fill('#username', `new-${locale}`);
  await page.fill('#password', 'long enough');
  await page.keyboard.press('Enter');
  await audit('[data-testid=prompt-continue]');
  await page.click('[data-testid=prompt-continue]');
  await page.waitForFunction('window.session?.info.isLoggedIn');

  await page.goto(`${server.url}/account`);
  await page.fill('#label', 'Backups');
  await page.keyboard.press('Enter');
  await audit('.alert.warning');
  await page.click('a[href="/account"]');
  await audit('#current');
  await page.click('a[href="/account/delete"]');
  await audit('#confirmation');
  await page.close();
});
